package org.hubwright.networks.internal.almassalkhi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hubwright.formulation.Linear;

/** One hub's block of a matrix. It is sparse, and an entry has a value for each index of the timeline. */
final class Block {
    private final List<Map<Integer, double[]>> rows = new ArrayList<>();

    Block(int rowCount) {
        while (rows.size() < rowCount) {
            rows.add(new TreeMap<>());
        }
    }

    /** Adds to an entry. */
    void add(int row, int column, double[] values) {
        double[] entry = rows.get(row).computeIfAbsent(column, unused -> new double[values.length]);
        Arrays.setAll(entry, index -> entry[index] + values[index]);
    }

    List<Linear> times(List<Linear> vector) {
        List<Linear> product = new ArrayList<>();
        for (Map<Integer, double[]> row : rows) {
            List<Linear> terms = new ArrayList<>();
            row.forEach((column, entry) -> terms.add(vector.get(column).times(entry)));
            product.add(Linear.sum(terms));
        }
        return product;
    }
}
