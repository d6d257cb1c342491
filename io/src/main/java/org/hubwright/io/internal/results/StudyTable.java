package org.hubwright.io.internal.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubwright.core.result.Status;
import org.hubwright.core.study.StudyResult;
import org.hubwright.core.study.StudyRow;
import org.hubwright.io.internal.FormatVersion;

/** A study's rows as CSV and JSON. Neither holds times, so that equal studies give equal files. */
public final class StudyTable {
    private static final String FAILED = "failed";

    private StudyTable() {}

    public static String csv(StudyResult result) {
        List<String> parameters = result.parameters();
        List<String> figures = result.figures();
        String header = Stream.of(List.of("run"), parameters, List.of("status"), figures, List.of("message"))
                .flatMap(List::stream)
                .map(StudyTable::cell)
                .collect(Collectors.joining(","));
        StringBuilder text = new StringBuilder(header).append('\n');
        for (StudyRow row : result.rows()) {
            text.append(row.run());
            parameters.forEach(
                    name -> text.append(',').append(cell(row.parameters().getOrDefault(name, ""))));
            text.append(',').append(row.statusKey());
            for (String name : figures) {
                Csv.append(text.append(','), Double.isFinite(row.figure(name)) ? row.figure(name) : Double.NaN);
            }
            text.append(',').append(cell(row.message())).append('\n');
        }
        return Csv.isAscii(text) ? text.toString() : Csv.BYTE_ORDER_MARK + text.toString();
    }

    /** A negative number stays a number, although it starts as a formula could. */
    private static String cell(String text) {
        return text.matches("[-+]?\\d*\\.?\\d+([eE][-+]?\\d+)?") ? text : Csv.cell(Csv.asText(text));
    }

    public static String json(StudyResult result) {
        return Json.object(true, json -> {
            json.writeNumberField("format", FormatVersion.CURRENT);
            json.writeStringField("name", result.study().name());
            json.writeNumberField("planned", result.planned());
            json.writeArrayFieldStart("rows");
            for (StudyRow row : result.rows()) {
                json.writeStartObject();
                write(json, row);
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    static void write(JsonGenerator json, StudyRow row) throws IOException {
        json.writeNumberField("run", row.run());
        writeTexts(json, "parameters", row.parameters());
        json.writeStringField("status", row.statusKey());
        json.writeObjectFieldStart("figures");
        for (Map.Entry<String, Double> figure : row.figures().entrySet()) {
            Json.writeNumber(json, figure.getKey(), figure.getValue());
        }
        json.writeEndObject();
        json.writeStringField("message", row.message());
    }

    static void writeTexts(JsonGenerator json, String field, Map<String, String> texts) throws IOException {
        json.writeObjectFieldStart(field);
        for (Map.Entry<String, String> text : texts.entrySet()) {
            json.writeStringField(text.getKey(), text.getValue());
        }
        json.writeEndObject();
    }

    static StudyRow row(Json json) {
        Map<String, String> parameters = new LinkedHashMap<>();
        json.get("parameters").items().forEach(item -> parameters.put(item.name(), item.text()));
        Map<String, Double> figures = new LinkedHashMap<>();
        json.get("figures").items().forEach(item -> figures.put(item.name(), item.number()));
        Json status = json.get("status");
        return new StudyRow(
                json.get("run").integer(),
                parameters,
                status.text().equals(FAILED) ? null : status.constant(Status.class),
                figures,
                json.get("message").text());
    }
}
