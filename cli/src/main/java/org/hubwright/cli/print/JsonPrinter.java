package org.hubwright.cli.print;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Prints items as one JSON object in ASCII. A matrix has its non-zero entries by the names of row and column. */
public final class JsonPrinter {
    private final JsonGenerator json;

    private JsonPrinter(JsonGenerator json) {
        this.json = json;
    }

    public static String print(List<Item> items) {
        StringWriter text = new StringWriter();
        JsonFactory factory =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        try (JsonGenerator json = factory.createGenerator(text)) {
            new JsonPrinter(json).object(items);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private void object(List<Item> items) throws IOException {
        json.writeStartObject();
        for (Item item : items) {
            json.writeFieldName(item.key());
            if (item instanceof Item.Group group) {
                object(group.items());
            } else if (item instanceof Item.Fact fact) {
                value(fact.value());
            } else if (item instanceof Item.Lines lines) {
                value(lines.lines());
            } else if (item instanceof Item.Table table) {
                table(table);
            } else {
                matrix(((Item.Grid) item).cells());
            }
        }
        json.writeEndObject();
    }

    private void table(Item.Table table) throws IOException {
        json.writeStartArray();
        for (List<Object> row : table.rows()) {
            json.writeStartObject();
            for (int column = 0; column < row.size(); column++) {
                json.writeFieldName(table.columns().get(column));
                value(row.get(column));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void matrix(Cells matrix) throws IOException {
        json.writeStartObject();
        json.writeFieldName("rows");
        value(matrix.rows());
        json.writeFieldName("columns");
        value(matrix.columns());
        json.writeObjectFieldStart("entries");
        for (int row = 0; row < matrix.rows().size(); row++) {
            json.writeObjectFieldStart(matrix.rows().get(row));
            for (int column : matrix.nonZeros().apply(row)) {
                json.writeFieldName(matrix.columns().get(column));
                value(matrix.value().apply(row, column));
            }
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void value(Object value) throws IOException {
        if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object entry : list) {
                json.writeObject(entry);
            }
            json.writeEndArray();
        } else {
            boolean unknown = (value instanceof Double number && !Double.isFinite(number)) || value.equals("");
            json.writeObject(unknown ? null : value);
        }
    }
}
