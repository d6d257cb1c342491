package org.hubwright.matrix;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.hubwright.matrix.internal.Combination;
import org.hubwright.matrix.internal.Formula;
import org.hubwright.matrix.internal.Symbol;

/**
 * An immutable matrix of formulas. η is an efficiency, α a branch's share of the flow at its source (ᾱ for a backward
 * branch), and β an adjustable output's share of its converter's throughput or, for a converter with operating
 * points, an output over the sum of the inputs.
 */
public final class SymbolicMatrix {
    /** The most symbols that are worked out for one matrix; their number can grow exponentially. */
    static final long LONGEST = 200_000;

    private final List<String> rows;
    private final List<String> columns;
    private final List<Map<Integer, Formula>> entries;

    SymbolicMatrix(List<String> rows, List<String> columns, List<Map<Integer, Formula>> entries) {
        this.rows = List.copyOf(rows);
        this.columns = List.copyOf(columns);
        this.entries = List.copyOf(entries);
    }

    /** Returns the names of the rows. */
    public List<String> rows() {
        return rows;
    }

    /** Returns the names of the columns. */
    public List<String> columns() {
        return columns;
    }

    /** Returns the columns in which a row is not 0, rising. */
    public int[] nonZeros(int row) {
        return entries.get(row).entrySet().stream()
                .filter(entry -> !entry.getValue().isZero())
                .mapToInt(Map.Entry::getKey)
                .sorted()
                .toArray();
    }

    /** Returns an entry as text, such as {@code η[chp,heat]·α[chp→warg]·η[warg]}. */
    public String text(int row, int column) {
        return get(row, column).toString();
    }

    /** Returns an entry as LaTeX mathematics, which needs the amsmath package. */
    public String latex(int row, int column) {
        return get(row, column).latex();
    }

    Matrix evaluate(ToDoubleFunction<Symbol> values) {
        return new Matrix(
                rows,
                columns,
                entries.stream().map(row -> Combination.evaluate(row, values)).toList());
    }

    List<Map<Integer, Formula>> entries() {
        return entries;
    }

    private Formula get(int row, int column) {
        return entries.get(row).getOrDefault(Objects.checkIndex(column, columns.size()), Formula.ZERO);
    }
}
