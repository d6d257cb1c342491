package org.hubwright.io.internal.yaml.tree;

import java.util.Map;

/** A part of a YAML or JSON file. It does not change once the file is parsed, so that aliases can share it. */
public sealed interface Value permits Value.Scalar, Value.Mapping, Sequence {
    /** Returns the line from 1, or 0 for a value that an override set. */
    int line();

    /**
     * A single value, kept as text because only its place tells whether it is a name or a number.
     *
     * @param plain whether it has no quotes
     */
    record Scalar(int line, String text, boolean plain) implements Value {
        public boolean isNull() {
            return plain
                    && (text.isEmpty()
                            || text.equals("~")
                            || text.equals("null")
                            || text.equals("Null")
                            || text.equals("NULL"));
        }
    }

    /** Keys and their values, in the file's order. */
    record Mapping(int line, Map<String, Entry> entries) implements Value {}

    /** A value and the line of its key. */
    record Entry(int line, Value value) {}
}
