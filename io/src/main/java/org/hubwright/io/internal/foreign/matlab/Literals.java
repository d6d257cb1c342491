package org.hubwright.io.internal.foreign.matlab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.io.internal.foreign.common.LineMistakes;
import org.hubwright.io.internal.foreign.common.Words;
import org.jspecify.annotations.Nullable;

/** Reads values that are written out: numbers, texts, matrices and cell arrays. */
final class Literals {
    private static final int MOST_CELLS = 8_000_000;
    private static final int MOST_ROWS = 400_000;
    private static final int MOST_WORDS = 1_000_000;

    private final MatlabCursor cursor;
    private final LineMistakes mistakes;
    private final Map<Integer, String> words = new HashMap<>();
    private double[] numbers = new double[32];
    private int size;
    private int rowLine;
    private boolean blankBetweenCells;
    private boolean commaBetweenDigits;
    private int allCells;
    private int allRows;
    private int allWords;

    Literals(MatlabCursor cursor, LineMistakes mistakes) {
        this.cursor = cursor;
        this.mistakes = mistakes;
    }

    /** Reads the value that ends a statement; null if it is an expression. */
    @Nullable
    List<MatrixRow> value() {
        startRow();
        List<MatrixRow> rows = new ArrayList<>();
        boolean read;
        if (cursor.at("[{")) {
            read = matrix(rows);
        } else {
            read = (cursor.at("'\"") ? cell() : cell() && words.isEmpty());
            endRow(rows);
        }
        cursor.skipBlanks();
        return read && cursor.at("\n;,") ? rows : null;
    }

    private boolean matrix(List<MatrixRow> rows) {
        char closing = cursor.peek() == '[' ? ']' : '}';
        cursor.advance();
        boolean afterComma = false;
        for (cursor.skipBlanks(); cursor.peek() != closing; cursor.skipBlanks()) {
            if (cursor.atEnd()) {
                return false;
            } else if (cursor.at("\n;")) {
                endRow(rows);
                cursor.advance();
                afterComma = false;
            } else if (cursor.peek() == ',') {
                if (afterComma) {
                    mistakes.add(cursor.line(), "a value is missing between two commas");
                }
                cursor.advance();
                commaBetweenDigits |= size > 0 && !words.containsKey(size - 1) && Character.isDigit(cursor.peek());
                afterComma = true;
            } else {
                blankBetweenCells |= size > 0 && !afterComma;
                afterComma = false;
                if (!cell()) {
                    return false;
                }
            }
        }
        cursor.advance();
        endRow(rows);
        return true;
    }

    private boolean cell() {
        if (size == 0) {
            rowLine = cursor.line();
        }
        boolean quoted = cursor.at("'\"");
        String word = quoted ? cursor.quoted() : cursor.word();
        if (word == null || (!quoted && word.isEmpty())) {
            return false;
        }
        double number = quoted ? Double.NaN : Words.numberOrNan(word);
        if (Double.isNaN(number) && (quoted || !word.equalsIgnoreCase("nan"))) {
            words.put(size, word);
            count(++allWords, MOST_WORDS, "texts");
        }
        count(++allCells, MOST_CELLS, "values");
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * size);
        }
        numbers[size++] = number;
        return true;
    }

    private void endRow(List<MatrixRow> rows) {
        if (size > 0) {
            if (blankBetweenCells && commaBetweenDigits) {
                mistakes.add(rowLine, "the row seems to have decimal commas; write 0.5, not 0,5");
            }
            count(++allRows, MOST_ROWS, "rows");
            rows.add(new MatrixRow(rowLine, Arrays.copyOf(numbers, size), words));
        }
        startRow();
    }

    private void startRow() {
        size = 0;
        words.clear();
        blankBetweenCells = false;
        commaBetweenDigits = false;
    }

    private void count(int count, int most, String what) {
        if (count > most) {
            throw mistakes.fatal(cursor.line(), "the file has more than " + most + " " + what + ", which is the limit");
        }
    }
}
