package org.hubwright.report;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every array over time, each held once: as one number if it is constant, else as 32-bit floats in Base64. */
final class SeriesTable {
    private final Map<Object, Integer> numbers = new LinkedHashMap<>();

    /** Returns the number under which the script finds these values. */
    int add(double[] values) {
        return numbers.computeIfAbsent(encode(values), unused -> numbers.size());
    }

    List<Object> entries() {
        return new ArrayList<>(numbers.keySet());
    }

    private static Object encode(double[] values) {
        int same = 1;
        while (same < values.length && values[same] == values[0]) {
            same++;
        }
        if (same == values.length) {
            return values[0];
        }
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        for (double value : values) {
            bytes.putFloat((float) value);
        }
        return Base64.getEncoder().encodeToString(bytes.array());
    }
}
