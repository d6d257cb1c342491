package org.hubwright.io.internal.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Place;
import org.hubwright.core.result.Finding;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Schedule;
import org.hubwright.io.internal.FormatVersion;
import org.jspecify.annotations.Nullable;

/** The index of a result: which files are its own, which column is which array, and the numbers in no table. */
final class Index {
    private Index() {}

    static String json(Result result, ScheduleTables tables, Map<String, String> checksums) {
        return Json.object(false, json -> {
            json.writeNumberField("format", FormatVersion.CURRENT);
            json.writeObjectFieldStart("files");
            for (Map.Entry<String, String> file : checksums.entrySet()) {
                json.writeStringField(file.getKey(), file.getValue());
            }
            json.writeEndObject();
            json.writeNumberField("bound", result.bound());
            json.writeArrayFieldStart("finding_amounts");
            for (Finding finding : result.findings()) {
                json.writeArray(
                        finding.amounts().toArray(), 0, finding.amounts().size());
            }
            json.writeEndArray();
            json.writeArrayFieldStart("arrays");
            if (result.checked() != null) {
                for (Key key : result.schedule().keys()) {
                    writeArray(json, key, tables.column(key), result.schedule());
                }
            }
            json.writeEndArray();
        });
    }

    /** Returns the checksum of each of the result's files by name. */
    static Map<String, String> files(Json index) {
        Map<String, String> files = new LinkedHashMap<>();
        for (Json file : index.get("files").items()) {
            if (!ResultNames.isPlain(file.name())) {
                throw new IllegalArgumentException("'" + file.name() + "' is not the name of a file in the folder");
            }
            files.put(file.name(), file.text());
        }
        return files;
    }

    static Key key(Json array) {
        List<Json> parts = array.get("key").items();
        if (parts.size() != 8) {
            throw new IllegalArgumentException("a key has " + parts.size() + " parts, not 8");
        }
        return new Key(
                parts.get(0).constant(Quantity.class),
                new Place(
                        parts.get(1).constant(Place.Kind.class),
                        parts.get(2).text(),
                        parts.get(3).text()),
                parts.get(4).text(),
                parts.get(5).text(),
                parts.get(6).text(),
                parts.get(7).integer());
    }

    private static void writeArray(
            JsonGenerator json, Key key, ScheduleTables.@Nullable Column column, Schedule schedule) throws IOException {
        Place place = key.place();
        json.writeStartObject();
        json.writeArrayFieldStart("key");
        json.writeString(ResultNames.of(key.quantity()));
        json.writeString(ResultNames.of(place.kind()));
        for (String part : List.of(place.name(), place.node(), key.name(), key.carrier(), key.target())) {
            json.writeString(part);
        }
        json.writeNumber(key.unit());
        json.writeEndArray();
        if (column == null) {
            double[] values = schedule.get(key);
            json.writeFieldName("values");
            json.writeArray(values, 0, values.length);
        } else {
            json.writeStringField("file", column.file());
            json.writeStringField("column", column.header());
        }
        json.writeEndObject();
    }
}
