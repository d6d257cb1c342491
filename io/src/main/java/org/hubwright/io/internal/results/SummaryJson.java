package org.hubwright.io.internal.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Finding;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Schedule;
import org.hubwright.core.result.Totals;
import org.hubwright.core.result.UsedBranch;
import org.hubwright.core.result.Verification;
import org.hubwright.io.internal.FormatVersion;
import org.jspecify.annotations.Nullable;

/** Writes summary.json. */
public final class SummaryJson {

    private final JsonGenerator json;
    private final Result result;

    private SummaryJson(JsonGenerator json, Result result) {
        this.json = json;
        this.result = result;
    }

    public static String json(Result result) {
        return Json.object(true, json -> new SummaryJson(json, result).write());
    }

    private void write() throws IOException {
        Case input = result.input();
        Result.Checked checked = result.checked();
        json.writeNumberField("format", FormatVersion.CURRENT);
        json.writeStringField("case", input.name());
        json.writeStringField("status", result.status().key());
        json.writeStringField("minimised", input.objective().key());
        number("objective", result.objective());
        number("bound", result.bound());
        number("gap", result.gap());
        json.writeBooleanField(
                "verified", checked != null && checked.verification().passed());
        json.writeStringField("formulation", result.run().formulation());
        json.writeArrayFieldStart("extensions");
        for (String name : result.run().extensions()) {
            json.writeString(name);
        }
        json.writeEndArray();
        json.writeStringField("solver", result.run().solver());
        json.writeStringField("strategy", result.run().strategy());
        json.writeStringField("power_unit", input.units().power().symbol());
        json.writeStringField("currency", input.units().currency());
        writeTotals(checked == null ? null : checked.verification().totals());
        writePlan(checked == null ? Schedule.builder().build() : checked.schedule());
        Estimates.write(json, result.estimate());
        writeVerdict(checked == null ? null : checked.verification());
        json.writeArrayFieldStart("findings");
        for (Finding finding : result.findings()) {
            json.writeStartObject();
            json.writeStringField("kind", ResultNames.of(finding.kind()));
            json.writeStringField("owner", finding.owner());
            json.writeStringField("message", finding.message());
            json.writeStringField("unit", finding.unit());
            json.writeEndObject();
        }
        json.writeEndArray();
        texts("warnings", result.warnings());
        writeEffort(result.run().size(), result.run().seconds());
    }

    private void writeTotals(@Nullable Totals totals) throws IOException {
        if (totals == null) {
            json.writeNullField("totals");
        } else {
            json.writeObjectFieldStart("totals");
            number("cost", totals.cost());
            number("investment", totals.investment());
            number("operation", totals.operation());
            number("emissions", totals.emissions());
            number("primary_energy", totals.primaryEnergy());
            number("unserved", totals.unserved());
            json.writeEndObject();
        }
        json.writeArrayFieldStart("costs");
        for (Totals.Cost cost : totals == null ? List.<Totals.Cost>of() : totals.costs()) {
            json.writeStartObject();
            json.writeStringField("owner", cost.owner());
            json.writeStringField("kind", ResultNames.of(cost.kind()));
            number("amount", cost.amount());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writePlan(Schedule schedule) throws IOException {
        Set<String> names = new HashSet<>();
        json.writeObjectFieldStart("units");
        for (Key key : schedule.keys()) {
            if (key.quantity() == Quantity.UNITS && schedule.get(key).length == 1) {
                double units = schedule.get(key)[0];
                String name = ResultNames.unique(key.column(), names);
                if (units == (int) units) {
                    json.writeNumberField(name, (int) units);
                } else {
                    number(name, units);
                }
            }
        }
        json.writeEndObject();
        json.writeArrayFieldStart("used_branches");
        for (UsedBranch branch : UsedBranch.of(result)) {
            json.writeStartObject();
            json.writeStringField("hub", branch.hub());
            json.writeStringField("from", branch.link().from().component());
            json.writeStringField("to", branch.link().to().component());
            json.writeStringField("carrier", branch.link().carrier());
            number("energy", branch.energy());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeVerdict(@Nullable Verification verification) throws IOException {
        if (verification == null) {
            json.writeNullField("checker");
            return;
        }
        json.writeObjectFieldStart("checker");
        json.writeNumberField("checks", verification.checks());
        number("largest_residual", verification.largestResidual());
        number("largest_gas_residual", verification.largestGasResidual());
        texts("violations", verification.violations());
        json.writeEndObject();
    }

    private void writeEffort(Result.Size size, Result.Seconds seconds) throws IOException {
        json.writeObjectFieldStart("size");
        json.writeNumberField("columns", size.columns());
        json.writeNumberField("rows", size.rows());
        json.writeNumberField("integers", size.integers());
        json.writeNumberField("non_zeros", size.nonZeros());
        json.writeEndObject();
        json.writeObjectFieldStart("seconds");
        number("read", seconds.read());
        number("build", seconds.build());
        number("solve", seconds.solve());
        number("verify", seconds.verify());
        json.writeEndObject();
    }

    private void texts(String name, List<String> texts) throws IOException {
        json.writeArrayFieldStart(name);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }

    private void number(String name, double value) throws IOException {
        Json.writeNumber(json, name, value);
    }
}
