package org.hubwright.io.internal.yaml.study;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.stream.Collectors;
import org.hubwright.core.internal.Spelling;
import org.hubwright.io.internal.yaml.field.Amounts;
import org.hubwright.io.internal.yaml.field.Field;
import org.hubwright.io.internal.yaml.tree.Value;

/** The single values of a study file. */
final class StudyValues {
    private StudyValues() {}

    /** Reports the keys of a map that are not among these, which spaces separate, and returns the map. */
    static Field allow(Field field, String keys) {
        List<String> known = List.of(keys.split(" ", -1));
        if (!field.isMap()) {
            if (!field.isNull()) {
                field.expected("a map with the keys " + String.join(", ", known));
            }
            return field;
        }
        for (Field entry : field.entries()) {
            if (!known.contains(entry.key()) && !entry.key().startsWith("x-")) {
                entry.fail("unknown key; " + entry.hint(entry.key(), known));
                String meant = Spelling.closest(entry.key(), known);
                if (meant != null && !field.get(meant).isGiven()) {
                    field.get(meant).skip();
                }
            }
        }
        return field;
    }

    static double number(Field field, double fallback) {
        Double number = field.value() instanceof Value.Scalar scalar ? Amounts.plainNumber(scalar.text()) : null;
        if (number != null && Double.isFinite(number)) {
            return number;
        }
        if (field.isGiven()) {
            field.expected("a finite number without a unit");
        }
        return fallback;
    }

    static long whole(Field field, long fallback) {
        if (field.value() instanceof Value.Scalar scalar && scalar.text().matches("-?\\d{1,18}")) {
            return Long.parseLong(scalar.text());
        }
        if (field.isGiven()) {
            field.expected("a whole number");
        }
        return fallback;
    }

    /** Returns a value as the YAML text of an override. */
    static String yaml(Field field) {
        if (field.value() instanceof Value.Scalar scalar && scalar.text().isEmpty()) {
            field.expected("a value, or null to remove the key from the case");
        }
        return yaml(field, false);
    }

    private static String yaml(Field field, boolean nested) {
        if (field.value() instanceof Value.Scalar scalar) {
            boolean bare = scalar.plain() && !(nested && scalar.text().matches("(?s).*[,\\[\\]{}].*"));
            return bare ? scalar.text() : quoted(scalar.text());
        }
        if (field.isList()) {
            return field.oneOrMany().stream().map(item -> yaml(item, true)).collect(Collectors.joining(", ", "[", "]"));
        }
        return field.entries().stream()
                .map(entry ->
                        (entry.key().matches("\\w+") ? entry.key() : quoted(entry.key())) + ": " + yaml(entry, true))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
