package org.hubwright.cli.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.SeriesSource;

/** What {@code validate --json} prints. */
final class InspectionJson {
    private interface Body {
        void write(JsonGenerator json) throws IOException;
    }

    private InspectionJson() {}

    static String of(List<Problem> problems) {
        return object(false, json -> {
            json.writeArrayFieldStart("problems");
            for (Problem problem : problems) {
                json.writeStartObject();
                json.writeStringField("file", problem.file());
                json.writeNumberField("line", problem.line());
                texts(json, "path", problem.path());
                json.writeStringField("message", problem.message());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    static String of(Inspection inspection, List<String> warnings) {
        return object(true, json -> {
            json.writeNumberField("steps", inspection.input().time().steps());
            texts(json, "warnings", warnings);
            json.writeArrayFieldStart("series");
            for (SeriesSource source : inspection.series()) {
                series(json, source);
            }
            json.writeEndArray();
        });
    }

    private static void series(JsonGenerator json, SeriesSource source) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", source.series());
        if (!source.scenario().isEmpty()) {
            json.writeStringField("scenario", source.scenario());
        }
        json.writeNumberField("rows", source.rows());
        json.writeNumberField("min", source.min());
        json.writeNumberField("max", source.max());
        if (!source.file().isEmpty()) {
            json.writeStringField("file", source.file());
            json.writeStringField("column", source.column());
            json.writeStringField("format", source.format());
            json.writeNumberField("first_line", source.firstLine());
            json.writeNumberField("last_line", source.lastLine());
            json.writeNumberField("filled", source.filled());
            json.writeStringField("first_stamp", Objects.toString(source.firstStamp(), null));
        }
        json.writeEndObject();
    }

    private static void texts(JsonGenerator json, String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    private static String object(boolean valid, Body body) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeBooleanField("valid", valid);
            body.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
