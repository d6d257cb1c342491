package org.hubwright.io.internal.yaml.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.internal.text.Excerpts;
import org.hubwright.io.internal.yaml.field.Mistakes;
import org.jspecify.annotations.Nullable;

/** Builds values from a parser's events. It resolves aliases and merges, and holds the limits on a file's size. */
public final class TreeBuilder {
    public static final int DEEPEST = 50;
    static final long MOST_VALUES = 8_000_000;
    static final long MOST_PARTS = 1_000_000;
    static final int LONGEST_KEY = 2000;

    /** An anchor's value, and what each alias of it adds to the counts. */
    private record Anchored(Value value, long values, long parts) {}

    private final class Open {
        final Value container;
        final @Nullable String anchor;
        final long valuesBefore = values;
        final long partsBefore = parts;
        Value.@Nullable Scalar key;
        Value.@Nullable Entry merge;

        Open(Value container, @Nullable String anchor) {
            this.container = container;
            this.anchor = anchor;
        }
    }

    private final String file;
    private final List<Open> open = new ArrayList<>();
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final Map<String, String> keyTexts = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private @Nullable Value root;
    private long values;
    private long parts;

    TreeBuilder(String file) {
        this.file = file;
    }

    Document finish() {
        return new Document(file, root == null ? new Value.Scalar(1, "", true) : root, List.copyOf(problems));
    }

    InvalidInputException stop(int line, String message) {
        List<Problem> all = new ArrayList<>(problems);
        all.add(new Problem(file, line, List.of(), message));
        return new InvalidInputException(all);
    }

    void startMapping(int line, @Nullable String anchor) {
        start(new Value.Mapping(line, new LinkedHashMap<>(8)), anchor);
    }

    void startSequence(int line, @Nullable String anchor) {
        start(new Sequence(line), anchor);
    }

    void end() {
        Open done = open.remove(open.size() - 1);
        Value value = done.merge == null ? done.container : merged((Value.Mapping) done.container, done.merge);
        if (done.anchor != null) {
            anchors.put(done.anchor, new Anchored(value, values - done.valuesBefore, parts - done.partsBefore));
        }
        add(value);
    }

    void scalar(Value.Scalar scalar, @Nullable String anchor) {
        if (anchor != null) {
            anchors.put(anchor, new Anchored(scalar, scalar.text().length() / 8, 0));
            parts++;
        }
        add(scalar);
    }

    void alias(int line, String name) {
        Anchored target = anchors.get(name);
        if (target == null) {
            throw stop(
                    line,
                    "the alias *" + name + " has no finished anchor &" + name
                            + " above it; put a name that starts with * in quotes");
        }
        values += target.values();
        parts += target.parts();
        checkSize(line);
        add(target.value());
    }

    private void start(Value container, @Nullable String anchor) {
        if (open.size() == DEEPEST) {
            throw stop(container.line(), "is nested more than " + DEEPEST + " levels deep, which no case needs");
        }
        if (anchor != null) {
            anchors.remove(anchor);
        }
        open.add(new Open(container, anchor));
        parts++;
    }

    private void add(Value value) {
        Open parent = open.isEmpty() ? null : open.get(open.size() - 1);
        if (parent == null) {
            if (root != null && !(value instanceof Value.Scalar scalar && scalar.isNull())) {
                throw stop(
                        value.line(),
                        "a second document starts here, but a file holds one case; remove it or the '---' before it");
            }
            root = root == null ? value : root;
        } else if (parent.container instanceof Sequence sequence) {
            values++;
            parts += sequence.add(value) ? 0 : 1;
        } else if (parent.key != null) {
            put(parent, parent.key, value);
            parent.key = null;
        } else if (value instanceof Value.Scalar key) {
            parent.key = key;
        } else {
            throw stop(
                    value.line(), "a key must be a name, not a list or map; put a name that holds brackets in quotes");
        }
        checkSize(open.isEmpty() ? 0 : value.line());
    }

    private void put(Open parent, Value.Scalar key, Value value) {
        if (key.text().length() > LONGEST_KEY) {
            throw stop(
                    key.line(),
                    "the key " + Excerpts.quote(key.text()) + " passes the limit of " + LONGEST_KEY + " characters");
        }
        parts++;
        Value.Entry entry = new Value.Entry(key.line(), value);
        Value.Entry earlier;
        if (key.plain() && key.text().equals("<<")) {
            earlier = parent.merge;
            parent.merge = earlier == null ? entry : earlier;
        } else {
            String known = keyTexts.putIfAbsent(key.text(), key.text());
            earlier =
                    ((Value.Mapping) parent.container).entries().putIfAbsent(known == null ? key.text() : known, entry);
        }
        if (earlier != null && problems.size() <= Mistakes.MOST_SHOWN) {
            problems.add(new Problem(
                    file,
                    key.line(),
                    path(),
                    Excerpts.quote(key.text()) + " is given twice, first on line " + earlier.line()
                            + "; rename or remove one of the two"));
        }
    }

    /** A map's own keys win over merged ones, and earlier sources over later ones. */
    private Value merged(Value.Mapping own, Value.Entry merge) {
        Map<String, Value.Entry> entries = new LinkedHashMap<>();
        int count = merge.value() instanceof Sequence list ? list.size() : 1;
        for (int index = 0; index < count; index++) {
            Value source = merge.value() instanceof Sequence list ? list.get(index) : merge.value();
            if (!(source instanceof Value.Mapping mapping)) {
                throw stop(merge.line(), "'<<' merges a map or a list of maps, as in '<<: *defaults'");
            }
            for (Map.Entry<String, Value.Entry> entry : mapping.entries().entrySet()) {
                entries.putIfAbsent(entry.getKey(), entry.getValue());
            }
        }
        entries.putAll(own.entries());
        return new Value.Mapping(own.line(), entries);
    }

    private List<String> path() {
        List<String> path = new ArrayList<>();
        for (Open level : open) {
            if (level.container instanceof Sequence list) {
                path.add(Integer.toString(list.size() + 1));
            } else if (level.key != null) {
                path.add(Excerpts.clip(level.key.text()));
            }
        }
        return path;
    }

    private void checkSize(int line) {
        if (values > MOST_VALUES) {
            throw stop(
                    line,
                    "passes the limit of " + MOST_VALUES
                            + " list entries, counting what aliases repeat; move long series to a data file");
        }
        if (parts > MOST_PARTS) {
            throw stop(
                    line, "passes the limit of " + MOST_PARTS + " keys, maps and lists, counting what aliases repeat");
        }
    }
}
