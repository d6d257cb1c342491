package org.hubwright.io.internal.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hubwright.core.result.Estimate;
import org.jspecify.annotations.Nullable;

/** The part of summary.json that a result has if its design was chosen on typical days. */
final class Estimates {
    private static final String FIELD = "typical_days";

    private Estimates() {}

    static void write(JsonGenerator json, @Nullable Estimate estimate) throws IOException {
        if (estimate == null) {
            return;
        }
        json.writeObjectFieldStart(FIELD);
        json.writeStringField("method", estimate.method());
        json.writeNumberField("seed", estimate.seed());
        json.writeNumberField("days", estimate.typicalDays());
        json.writeArrayFieldStart("extreme_days");
        for (int day : estimate.extremeDays()) {
            json.writeNumber(day);
        }
        json.writeEndArray();
        json.writeObjectFieldStart("units");
        for (Map.Entry<String, Double> built : estimate.units().entrySet()) {
            json.writeNumberField(built.getKey(), built.getValue());
        }
        json.writeEndObject();
        write(json, "estimate", estimate.estimated());
        write(json, "full", estimate.full());
        json.writeEndObject();
    }

    static @Nullable Estimate read(Json summary) {
        if (!summary.has(FIELD)) {
            return null;
        }
        Json saved = summary.get(FIELD);
        Map<String, Double> units = new LinkedHashMap<>();
        saved.get("units").items().forEach(built -> units.put(built.name(), built.number()));
        return new Estimate(
                saved.get("method").text(),
                saved.get("seed").longInteger(),
                saved.get("days").integer(),
                saved.get("extreme_days").items().stream().map(Json::integer).toList(),
                units,
                figures(saved.get("estimate")),
                figures(saved.get("full")));
    }

    private static void write(JsonGenerator json, String name, Estimate.Figures figures) throws IOException {
        json.writeObjectFieldStart(name);
        Json.writeNumber(json, "cost", figures.cost());
        Json.writeNumber(json, "emissions", figures.emissions());
        Json.writeNumber(json, "primary_energy", figures.primaryEnergy());
        Json.writeNumber(json, "unserved", figures.unserved());
        json.writeEndObject();
    }

    private static Estimate.Figures figures(Json saved) {
        return new Estimate.Figures(
                saved.get("cost").number(),
                saved.get("emissions").number(),
                saved.get("primary_energy").number(),
                saved.get("unserved").number());
    }
}
