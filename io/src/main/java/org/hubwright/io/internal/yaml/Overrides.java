package org.hubwright.io.internal.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.internal.text.Excerpts;
import org.hubwright.io.internal.yaml.field.Amounts;
import org.hubwright.io.internal.yaml.field.Section;
import org.hubwright.io.internal.yaml.tree.Document;
import org.hubwright.io.internal.yaml.tree.Sequence;
import org.hubwright.io.internal.yaml.tree.TreeBuilder;
import org.hubwright.io.internal.yaml.tree.Value;
import org.hubwright.io.internal.yaml.tree.YamlParser;

/** Replaces values by their key paths. It copies the maps on the way, so that aliases and the original keep theirs. */
final class Overrides {
    /** What a map's keys are. */
    private enum Level {
        KEYS,
        NAMES,
        CARRIERS
    }

    private final Value replacement;

    private Overrides(Value replacement) {
        this.replacement = replacement;
    }

    static Document apply(Document document, Map<String, String> overrides) {
        Value root = document.root();
        List<Problem> problems = new ArrayList<>();
        // In sorted order a block is replaced before a value in it, whatever the map's own order.
        for (Map.Entry<String, String> override : new TreeMap<>(overrides).entrySet()) {
            try {
                if (override.getKey().startsWith("x-")) {
                    throw new InvalidInputException(
                            "an anchor's aliases would not follow; name each place that uses it");
                }
                Document parsed = YamlParser.parse("", override.getValue(), false);
                if (!parsed.problems().isEmpty()) {
                    throw new InvalidInputException(parsed.problems());
                }
                root = new Overrides(parsed.root()).set(root, override.getKey(), List.of(), Level.KEYS);
            } catch (InvalidInputException e) {
                problems.add(new Problem(
                        document.file(),
                        0,
                        List.of(override.getKey()),
                        "cannot be set: " + e.problems().get(0).message()));
            }
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return new Document(document.file(), root, document.problems());
    }

    private Value set(Value value, String rest, List<String> above, Level level) {
        if (above.size() > TreeBuilder.DEEPEST) {
            throw new InvalidInputException("the path has too many keys");
        }
        if (value instanceof Sequence list && level != Level.CARRIERS) {
            return setItem(list, rest, above);
        }
        Map<String, Value.Entry> entries = new LinkedHashMap<>(expanded(value, rest, above, level));
        String key = key(entries.keySet(), rest, above, level);
        Value.Entry old = entries.get(key);
        if (key.length() < rest.length()) {
            List<String> here = with(above, key);
            Value child = old == null ? new Value.Mapping(0, Map.of()) : old.value();
            Value changed = set(child, rest.substring(key.length() + 1), here, below(here, level));
            entries.put(key, new Value.Entry(old == null ? 0 : old.line(), changed));
        } else if (replacement instanceof Value.Scalar scalar
                && scalar.isNull()
                && !scalar.text().isEmpty()) {
            if (entries.remove(key) == null) {
                throw new InvalidInputException(
                        "there is no '" + key + "' to remove; " + Spelling.hint(key, entries.keySet()));
            }
        } else {
            entries.put(key, new Value.Entry(0, replacement));
        }
        return new Value.Mapping(value.line(), entries);
    }

    /** Finds the longest key that starts the path, since names may hold dots. */
    private String key(Set<String> keys, String rest, List<String> above, Level level) {
        for (int end = rest.length(); end > 0; end = rest.lastIndexOf('.', end - 1)) {
            if (keys.contains(rest.substring(0, end))) {
                return rest.substring(0, end);
            }
        }
        String first = rest.indexOf('.') < 0 ? rest : rest.substring(0, rest.indexOf('.'));
        boolean addsWhole = first.equals(rest) && replacement instanceof Value.Mapping;
        if (level != Level.KEYS && !addsWhole) {
            throw new InvalidInputException(
                    String.join(".", above) + " has no '" + first + "'; " + Spelling.hint(first, keys));
        }
        return first;
    }

    private Value setItem(Sequence list, String rest, List<String> above) {
        String first = rest.indexOf('.') < 0 ? rest : rest.substring(0, rest.indexOf('.'));
        int number = first.matches("\\d{1,9}") ? Integer.parseInt(first) : 0;
        if (number < 1 || number > list.size()) {
            throw new InvalidInputException(String.join(".", above) + " is a list; name an entry from 1 to "
                    + list.size() + ", or replace it whole");
        }
        Sequence copy = new Sequence(list.line());
        for (int index = 0; index < list.size(); index++) {
            if (index + 1 != number) {
                copy.add(list.get(index));
            } else {
                copy.add(
                        first.equals(rest)
                                ? replacement
                                : set(
                                        list.get(index),
                                        rest.substring(first.length() + 1),
                                        with(above, first),
                                        Level.KEYS));
            }
        }
        return copy;
    }

    /** Returns a map's entries, or those of the long form of a short one. */
    private static Map<String, Value.Entry> expanded(Value value, String rest, List<String> above, Level level) {
        boolean isPort = above.size() == 6
                && above.get(2).equals("converters")
                && (above.get(4).equals("in") || above.get(4).equals("out"));
        boolean intoReference =
                rest.equals("scale") || rest.equals("offset") || rest.equals("series") || rest.equals("unit");
        if (value instanceof Value.Mapping mapping
                && !(isPort && !intoReference && mapping.entries().containsKey("series"))) {
            return mapping.entries();
        }
        Map<String, Value.Entry> entries = new LinkedHashMap<>();
        String text = value instanceof Value.Scalar scalar ? scalar.text() : "";
        if (value instanceof Value.Scalar scalar && scalar.isNull()) {
            return entries;
        } else if (level == Level.CARRIERS) {
            for (int index = 0; index < (value instanceof Sequence list ? list.size() : 1); index++) {
                String carrier = value instanceof Sequence list && list.get(index) instanceof Value.Scalar item
                        ? item.text()
                        : text;
                entries.put(carrier, new Value.Entry(value.line(), new Value.Mapping(value.line(), Map.of())));
            }
        } else if (isPort && !intoReference) {
            entries.put("efficiency", new Value.Entry(value.line(), value));
        } else if (intoReference && Amounts.plainNumber(text) == null) {
            entries.put("series", new Value.Entry(value.line(), value));
        } else if (above.subList(Math.max(0, above.size() - 2), above.size()).contains("data")) {
            entries.put("file", new Value.Entry(value.line(), value));
        } else if (above.size() == 4 && above.get(2).startsWith("branch") && text.contains("->")) {
            int cut = text.indexOf("->");
            entries.put(
                    "from",
                    new Value.Entry(
                            value.line(),
                            new Value.Scalar(
                                    value.line(), text.substring(0, cut).strip(), false)));
            entries.put(
                    "to",
                    new Value.Entry(
                            value.line(),
                            new Value.Scalar(
                                    value.line(), text.substring(cut + 2).strip(), false)));
        } else {
            throw new InvalidInputException(String.join(".", above) + " is the single value " + Excerpts.quote(text)
                    + ", which has no '" + rest + "'; replace it whole");
        }
        return entries;
    }

    private static Level below(List<String> here, Level level) {
        String key = here.get(here.size() - 1);
        if (level != Level.KEYS) {
            return Level.KEYS;
        }
        if (here.size() == 5 && here.get(2).equals("converters") && (key.equals("in") || key.equals("out"))) {
            return Level.CARRIERS;
        }
        return Section.BY_NAME.contains(key) ? Level.NAMES : Level.KEYS;
    }

    private static List<String> with(List<String> keys, String key) {
        List<String> longer = new ArrayList<>(keys);
        longer.add(key);
        return longer;
    }
}
