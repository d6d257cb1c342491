package org.hubwright.io.internal.foreign.matlab;

import java.util.List;
import org.hubwright.io.internal.foreign.common.Mistake;
import org.jspecify.annotations.Nullable;

/**
 * The last statement that sets or changes a variable or field.
 *
 * @param name the variable or field as written, such as mpc.bus
 * @param line the statement's first line
 * @param rows the value, of which a number or a text is one row of one cell
 * @param code the statement, if it takes MATLAB to work out the value
 */
public record Assignment(
        String name,
        int line,
        List<MatrixRow> rows,
        @Nullable String code) {
    /** Returns the rows of a value that must be written out. */
    public List<MatrixRow> table() {
        if (code != null) {
            throw new Mistake(MatlabFile.notRun(code));
        }
        return rows;
    }

    /** Returns the row of a value that must be one number or text. */
    public MatrixRow single() {
        Mistake.unless(table().size() == 1 && rows.get(0).size() == 1, name + " must be a single value");
        return rows.get(0);
    }

    /** Returns a value that must be one text. */
    public String text() {
        String word = single().word(0);
        if (word == null) {
            throw new Mistake(name + " must be a text in quotes");
        }
        return word;
    }
}
