package org.hubwright.io.internal.foreign.matlab;

import java.util.Collections;
import java.util.Map;
import org.hubwright.io.internal.foreign.common.Mistake;
import org.hubwright.io.internal.foreign.common.Words;
import org.hubwright.io.internal.text.Excerpts;
import org.jspecify.annotations.Nullable;

/** One row of a matrix or cell array. */
public final class MatrixRow {
    private final int line;
    private final double[] numbers;
    private final Map<Integer, String> words;

    MatrixRow(int line, double[] numbers, Map<Integer, String> words) {
        this.line = line;
        this.numbers = numbers;
        this.words = Map.copyOf(words);
    }

    /** Returns a row that stands in no file. */
    public static MatrixRow of(double... numbers) {
        return new MatrixRow(0, numbers.clone(), Map.of());
    }

    /** Returns the line on which it begins. */
    public int line() {
        return line;
    }

    /** Returns the number of its cells. */
    public int size() {
        return numbers.length;
    }

    /** Returns a cell's text, or null if the cell is a number or absent. Columns count from 0. */
    public @Nullable String word(int column) {
        return words.get(column);
    }

    /** Returns a cell that must be a number, perhaps an infinite one. */
    public double limit(int column, String what) {
        if (column >= numbers.length) {
            throw new Mistake("the row has " + numbers.length + " values, and lacks " + what);
        }
        if (Double.isNaN(numbers[column])) {
            throw new Mistake(what + " is " + Excerpts.quote(words.getOrDefault(column, "NaN")) + ", not a number");
        }
        return numbers[column];
    }

    /** Returns a cell that must be a finite number. */
    public double number(int column, String what) {
        double value = limit(column, what);
        if (Double.isInfinite(value)) {
            throw new Mistake(what + " is " + Words.spell(value) + "; it must be finite");
        }
        return value;
    }

    /** Returns a cell that must be a whole number in a range. */
    public int whole(int column, String what, int least, int most) {
        return Words.whole(limit(column, what), what, least, most);
    }

    /** Throws a mistake if a cell is a word, such as a variable or a part of a sum. */
    public void requireNumbers() {
        if (!words.isEmpty()) {
            int column = Collections.min(words.keySet());
            limit(column, "column " + (column + 1));
        }
    }
}
