package org.hubwright.io.internal.yaml.field;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hubwright.core.internal.Spelling;
import org.hubwright.io.internal.text.Excerpts;
import org.hubwright.io.internal.yaml.tree.Sequence;
import org.hubwright.io.internal.yaml.tree.Value;
import org.jspecify.annotations.Nullable;

/**
 * A place in a case file, which may be empty. Each way to read it reports a wrong value and returns a stand-in, so
 * that one run finds every mistake.
 */
public final class Field {
    private final Mistakes mistakes;
    private final @Nullable Field parent;
    private final String key;
    private final int line;
    private final @Nullable Value value;

    private Field(Mistakes mistakes, @Nullable Field parent, String key, int line, @Nullable Value value) {
        this.mistakes = mistakes;
        this.parent = parent;
        this.key = key;
        this.line = line;
        this.value = value;
    }

    public static Field root(Mistakes mistakes, Value value) {
        return new Field(mistakes, null, "", value.line(), value);
    }

    public String key() {
        return key;
    }

    public @Nullable Value value() {
        return value;
    }

    public boolean isGiven() {
        return value != null;
    }

    public boolean isMap() {
        return value instanceof Value.Mapping;
    }

    public boolean isList() {
        return value instanceof Sequence;
    }

    public boolean isNull() {
        return value instanceof Value.Scalar scalar && scalar.isNull();
    }

    /** Returns whether an optional block is there: {@code null} takes back one that a merge brought. */
    public boolean isSet() {
        return value != null
                && !(value instanceof Value.Scalar scalar
                        && scalar.isNull()
                        && !scalar.text().isEmpty());
    }

    public List<String> path() {
        List<String> path = parent == null ? new ArrayList<>() : parent.path();
        if (parent != null) {
            path.add(key);
        }
        return path;
    }

    public void fail(String message) {
        mistakes.report(line, path(), message);
    }

    /** Keeps the validator from reporting on this value, for a fault that has been reported elsewhere. */
    public void skip() {
        mistakes.skip(path());
    }

    public String hint(String given, Collection<String> choices) {
        return mistakes.hint(given, choices);
    }

    /** Reports that the value is not of the kind needed. */
    public void expected(String kind) {
        String found = "is a " + (isMap() ? "map" : "list");
        if (value instanceof Value.Scalar scalar) {
            found = scalar.isNull() ? "has no value" : "is " + Excerpts.quote(scalar.text());
        }
        fail(found + ", but must be " + kind);
    }

    /** Reports a key that is missing from a map. */
    public Field required(String advice) {
        if (value == null && parent != null && (parent.isMap() || parent.isNull())) {
            fail("is missing; " + advice);
        } else if (value == null) {
            skip();
        }
        return this;
    }

    public void forbid(String reason) {
        if (value != null) {
            fail(reason);
        }
    }

    public Field get(String child) {
        Value.Entry entry =
                value instanceof Value.Mapping mapping ? mapping.entries().get(child) : null;
        return entry == null
                ? new Field(mistakes, this, child, line, null)
                : new Field(mistakes, this, child, entry.line(), entry.value());
    }

    /** Checks the keys of a map. In the field returned, a misspelt key stands for the one that was meant. */
    public Field as(Section section) {
        if (!(value instanceof Value.Mapping mapping)) {
            if (value != null && !isNull()) {
                expected("a map with keys such as "
                        + String.join(", ", section.keys().subList(0, 2)) + spaceHint());
            }
            return this;
        }
        Map<String, Value.Entry> mended = null;
        for (Map.Entry<String, Value.Entry> entry : mapping.entries().entrySet()) {
            if (!section.keys().contains(entry.getKey())
                    && !(section == Section.CASE && entry.getKey().startsWith("x-"))) {
                mended = mended == null ? new LinkedHashMap<>(mapping.entries()) : mended;
                mended.remove(entry.getKey());
                String meant = unknown(get(entry.getKey()), section);
                if (meant != null && mended.putIfAbsent(meant, entry.getValue()) == null) {
                    mistakes.noteMisspelt(get(meant).path(), entry.getValue());
                }
            }
        }
        return mended == null
                ? this
                : new Field(mistakes, parent, key, line, new Value.Mapping(mapping.line(), mended));
    }

    /** Returns the entries of a map whose keys are names. */
    public List<Field> entries() {
        List<Field> entries = new ArrayList<>();
        if (value instanceof Value.Mapping mapping) {
            for (Map.Entry<String, Value.Entry> entry : mapping.entries().entrySet()) {
                entries.add(new Field(
                        mistakes,
                        this,
                        entry.getKey(),
                        entry.getValue().line(),
                        entry.getValue().value()));
            }
        } else if (value != null && !isNull()) {
            expected("a map of names, as in '" + key + ": {first: …, second: …}'"
                    + (isList() ? "; remove the dashes or square brackets" : spaceHint()));
        }
        return entries;
    }

    /** Returns the length of a list, and reports anything else. */
    public int size() {
        if (value instanceof Sequence list) {
            return list.size();
        }
        if (value != null) {
            expected("a list, as in [a, b]");
        }
        return 0;
    }

    public Field item(int index) {
        Value item = ((Sequence) Objects.requireNonNull(value)).get(index);
        return new Field(mistakes, this, Integer.toString(index + 1), item.line(), item);
    }

    /** Returns the entries of a list, or else this field alone if it is given. */
    public List<Field> oneOrMany() {
        if (!isList()) {
            return isGiven() ? List.of(this) : List.of();
        }
        List<Field> items = new ArrayList<>();
        for (int index = 0; index < size(); index++) {
            items.add(item(index));
        }
        return items;
    }

    /** Returns a name, whatever it looks like; null if it is absent or wrong. */
    public @Nullable String text() {
        if (value instanceof Value.Scalar scalar
                && !scalar.text().isEmpty()
                && !(scalar.plain() && scalar.text().equals("~"))) {
            return scalar.text();
        }
        if (value != null) {
            expected("a name" + (isList() ? "; put one that holds brackets in quotes" : ""));
        }
        return null;
    }

    public String text(String fallback) {
        String text = text();
        return text == null ? fallback : text;
    }

    public boolean flag(boolean fallback) {
        if (value == null) {
            return fallback;
        }
        String text = value instanceof Value.Scalar scalar ? scalar.text().toLowerCase(Locale.ROOT) : "";
        if (!Set.of("true", "yes", "false", "no").contains(text)) {
            expected("true or false");
            return fallback;
        }
        return text.equals("true") || text.equals("yes");
    }

    /** Returns the constant whose name, in lower case, is given. */
    public <E extends Enum<E>> E choice(E[] constants, E fallback) {
        if (value == null) {
            return fallback;
        }
        List<String> names = new ArrayList<>();
        for (E constant : constants) {
            names.add(constant.name().toLowerCase(Locale.ROOT));
        }
        int index = value instanceof Value.Scalar scalar
                ? names.indexOf(scalar.text().toLowerCase(Locale.ROOT))
                : -1;
        if (index < 0) {
            String closest = value instanceof Value.Scalar scalar ? Spelling.closest(scalar.text(), names) : null;
            expected("one of " + String.join(", ", names) + suggestion(closest));
            return closest == null ? fallback : constants[names.indexOf(closest)];
        }
        return constants[index];
    }

    /** Returns the end of a message that names what was probably meant, if anything is. */
    static String suggestion(@Nullable String meant) {
        return meant == null ? "" : "; did you mean '" + meant + "'?";
    }

    private String spaceHint() {
        return value instanceof Value.Scalar scalar && scalar.text().contains(":")
                ? "; put a space after each colon"
                : "";
    }

    /** Reports an unknown key, and returns the one that was probably meant. */
    private static @Nullable String unknown(Field field, Section section) {
        String name = field.key;
        String home = section.home(name);
        if (home != null) {
            field.fail("does not apply here; " + home);
            return null;
        }
        if (field.isNull() && name.indexOf(':') > 0) {
            field.fail("unknown key; put a space after the colon");
            field.skipSibling(name.substring(0, name.indexOf(':')));
            return null;
        }
        if (field.isNull() && name.matches("\\d+( .*)?")) {
            field.fail("unknown key; a comma ends a value here, so write 0.5 for 0,5 and 1000 for 1,000");
            return null;
        }
        String meant = Spelling.closest(name, section.keys());
        List<String> choices = new ArrayList<>(section.keys());
        choices.remove("$schema");
        field.fail("unknown key; "
                + (meant == null ? "choose from " + String.join(", ", choices) : "did you mean '" + meant + "'?"));
        return meant;
    }

    private void skipSibling(String sibling) {
        Field other = Objects.requireNonNull(parent).get(sibling);
        mistakes.noteIncomplete(other.path());
        other.skip();
    }
}
