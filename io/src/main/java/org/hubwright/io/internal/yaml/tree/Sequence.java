package org.hubwright.io.internal.yaml.tree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** A list. Its plain scalars are packed into one text, which takes a tenth of the memory for a year of numbers. */
public final class Sequence implements Value {
    private final int line;
    private final StringBuilder packed = new StringBuilder();
    private final Map<Integer, Value> others = new HashMap<>();
    private int[] ends = new int[4];
    private int[] lines = new int[4];
    private int size;

    public Sequence(int line) {
        this.line = line;
    }

    /** Adds an entry, and returns whether it could be packed. */
    public boolean add(Value value) {
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, size + size / 2);
            lines = Arrays.copyOf(lines, ends.length);
        }
        boolean packs = false;
        if (value instanceof Scalar scalar && scalar.plain() && scalar.text().length() <= 32) {
            packed.append(scalar.text());
            packs = true;
        } else {
            others.put(size, value);
        }
        lines[size] = value.line();
        ends[size++] = packed.length();
        return packs;
    }

    public int size() {
        return size;
    }

    public Value get(int index) {
        Value other = others.isEmpty() ? null : others.get(index);
        return other != null
                ? other
                : new Scalar(lines[index], packed.substring(index == 0 ? 0 : ends[index - 1], ends[index]), true);
    }

    @Override
    public int line() {
        return line;
    }
}
