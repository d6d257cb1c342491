package org.hubwright.io.internal.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hubwright.io.internal.FormatVersion;
import org.hubwright.io.internal.text.FileErrors;

/** A parsed JSON value. Asking it for what it is not throws an {@link IllegalArgumentException}. */
final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final String name;
    private final JsonToken kind;
    private final String text;
    private final List<Json> children = new ArrayList<>(0);

    private Json(String name, JsonParser parser) throws IOException {
        this.name = name;
        kind = parser.currentToken();
        text = parser.getText();
        while (kind.isStructStart() && !parser.nextToken().isStructEnd()) {
            String child = name;
            if (kind == JsonToken.START_OBJECT) {
                child = parser.currentName();
                parser.nextToken();
            }
            children.add(new Json(child, parser));
        }
    }

    /** The fields of an object that is being written. */
    interface Fields {
        void writeTo(JsonGenerator json) throws IOException;
    }

    static Json read(Path file) throws IOException {
        return parse(Files.readAllBytes(file));
    }

    static Json parse(byte[] text) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new IllegalArgumentException("it holds no JSON object");
            }
            return new Json("", parser);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e.getOriginalMessage(), e);
        }
    }

    static String object(boolean indented, Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            if (indented) {
                DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
                Separators separators = Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator("");
                json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
            }
            json.writeStartObject();
            fields.writeTo(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Writes a field, as null if it is not finite. */
    static void writeNumber(JsonGenerator json, String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(name, value);
        } else {
            json.writeNullField(name);
        }
    }

    /**
     * Checks the format of a file's first object.
     *
     * @throws InvalidInputException if it is a newer one, which is no damage
     */
    void requireFormat(Path file) {
        Json format = get("format");
        if (format.number() > FormatVersion.CURRENT) {
            throw FileErrors.in(file, "it " + FormatVersion.newer(format.text));
        }
        format.require(format.number() == FormatVersion.CURRENT, Integer.toString(FormatVersion.CURRENT));
    }

    boolean has(String field) {
        for (Json child : children) {
            if (child.name.equals(field)) {
                return child.kind != JsonToken.VALUE_NULL;
            }
        }
        return false;
    }

    Json get(String field) {
        for (Json child : children) {
            if (child.name.equals(field)) {
                return child;
            }
        }
        throw new IllegalArgumentException("'" + field + "' is missing");
    }

    /** Returns the name of the field that holds this value. */
    String name() {
        return name;
    }

    /** Returns the items of an array or the values of an object. */
    List<Json> items() {
        require(kind.isStructStart(), "a list");
        return children;
    }

    String text() {
        require(kind == JsonToken.VALUE_STRING, "text");
        return text;
    }

    List<String> texts() {
        return items().stream().map(Json::text).toList();
    }

    /** Returns a number, which is NaN for null. Infinities are written as text. */
    double number() {
        require(kind.isScalarValue() && !kind.isBoolean(), "a number");
        return kind == JsonToken.VALUE_NULL ? Double.NaN : Double.parseDouble(text);
    }

    double[] numbers() {
        return items().stream().mapToDouble(Json::number).toArray();
    }

    int integer() {
        require(longInteger() == (int) longInteger(), "a smaller number");
        return (int) longInteger();
    }

    long longInteger() {
        require(kind == JsonToken.VALUE_NUMBER_INT, "a whole number");
        return Long.parseLong(text);
    }

    <E extends Enum<E>> E constant(Class<E> type) {
        return Enum.valueOf(type, text().toUpperCase(Locale.ROOT));
    }

    private void require(boolean condition, String what) {
        if (!condition) {
            throw new IllegalArgumentException("'" + name + "' is not " + what);
        }
    }
}
