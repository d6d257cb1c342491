package org.hubwright.cli.print;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.hubwright.matrix.Matrix;
import org.hubwright.matrix.SymbolicMatrix;
import org.hubwright.matrix.internal.Latex;

/** A matrix of numbers or of formulas, as the printers need it. */
public record Cells(
        List<String> rows,
        List<String> columns,
        IntFunction<int[]> nonZeros,
        BiFunction<Integer, Integer, Object> value,
        BiFunction<Integer, Integer, String> latex) {
    public static Cells of(Matrix matrix) {
        return new Cells(
                matrix.rows(),
                matrix.columns(),
                matrix::nonZeros,
                matrix::get,
                (row, column) -> Latex.number(matrix.get(row, column)));
    }

    public static Cells of(SymbolicMatrix matrix) {
        return new Cells(matrix.rows(), matrix.columns(), matrix::nonZeros, matrix::text, matrix::latex);
    }
}
