package org.hubwright.io.internal.yaml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Supply;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.Cases;
import org.hubwright.io.internal.yaml.tree.Document;
import org.hubwright.io.internal.yaml.tree.Sequence;
import org.hubwright.io.internal.yaml.tree.Value;

/** Cases for the tests of the reader. */
final class Samples {
    static final Path ROOT = Path.of(System.getProperty("hubwright.root"));

    private Samples() {}

    static String everyKey() {
        try {
            return Files.readString(ROOT.resolve("fixtures/format-1/every-key.yaml"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a case of two steps whose hub holds a supply of gas and these further keys, on line 6. */
    static String hub(String keys) {
        return "format: 1\ntime: {steps: 2}\nhubs:\n  site: {\n    supplies: {gas: {carrier: gas}},\n    " + keys
                + "\n    }\n";
    }

    /** Returns a case of two steps whose only supply has these keys, on line 3. */
    static String supply(String keys) {
        return "format: 1\ntime: {steps: 2}\nhubs: {site: {supplies: {grid: {carrier: power, " + keys + "}}}}\n";
    }

    static <T extends Component> T component(Case input, String name, Class<T> kind) {
        return input.sites().stream()
                .flatMap(site -> site.components().stream())
                .filter(component -> component.name().equals(name))
                .map(kind::cast)
                .findFirst()
                .orElseThrow();
    }

    static Supply grid(Case input) {
        return component(input, "grid", Supply.class);
    }

    /** Returns the messages for a case, which are none if it is valid. */
    static List<String> problems(String text) {
        try {
            Cases.parse(text);
            return List.of();
        } catch (InvalidInputException e) {
            return e.problems().stream().map(Problem::toString).toList();
        }
    }

    /** Writes a parsed file as JSON, indented with tabs. */
    static String json(Value value) {
        if (value instanceof Value.Mapping mapping) {
            return mapping.entries().entrySet().stream()
                    .map(entry -> "\n\t" + quoted(entry.getKey()) + ":\t"
                            + json(entry.getValue().value()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        if (value instanceof Sequence list) {
            return Stream.iterate(0, index -> index + 1)
                    .limit(list.size())
                    .map(index -> json(list.get(index)))
                    .collect(Collectors.joining(",", "[", "]"));
        }
        Value.Scalar scalar = (Value.Scalar) value;
        boolean bare = scalar.plain() && scalar.text().matches("true|false|-?(0|[1-9]\\d*)(\\.\\d+)?(e[-+]?\\d+)?");
        return scalar.isNull() ? "null" : bare ? scalar.text() : quoted(scalar.text());
    }

    static String json(String yaml) {
        return json(Document.parse("case.yaml", yaml).root());
    }

    private static String quoted(String text) {
        return text.chars()
                .mapToObj(c -> c < ' ' || c > '~' || c == '"' || c == '\\'
                        ? String.format("\\u%04x", c)
                        : Character.toString(c))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
