package org.hubwright.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Lines up cells for a terminal. */
public final class Columns {
    private Columns() {}

    /** Returns a line for each row, with two spaces between columns. */
    public static List<String> align(List<List<String>> rows, IntPredicate toTheRight) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.append(toTheRight.test(column) ? padding + row.get(column) : row.get(column) + padding)
                        .append("  ");
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
