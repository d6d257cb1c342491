package org.hubwright.io.internal.table.body;

import org.hubwright.io.internal.table.cell.NumberText;
import org.hubwright.io.internal.table.file.DataFile;
import org.hubwright.io.internal.table.grid.Grid;
import org.jspecify.annotations.Nullable;

/** Decides whether 1,234 is about one or about a thousand: by the options, the column, or the rest of the file. */
public final class DecimalMarks {
    /** The mark of a column in which nothing decides. */
    static final char UNDECIDED = '?';

    /** A column's vote ends once a mark is this far ahead. */
    private static final int CLEAR_LEAD = 20;

    private static final int MOST_CELLS_ASKED = 12_000_000;

    private final Body body;
    private final Grid grid;
    private @Nullable String marksOfFile;

    public DecimalMarks(Body body) {
        this.body = body;
        grid = body.table().grid();
    }

    /** Returns a column's decimal mark, or {@link #UNDECIDED}. */
    char of(int column) {
        DataFile file = body.table().file();
        if (file.has("decimal")) {
            return file.option("decimal").charAt(0);
        }
        if (file.is("thousands", ".") || file.is("thousands", ",")) {
            return file.is("thousands", ".") ? ',' : '.';
        }
        char own = vote(column, body.rows().length);
        if (own != UNDECIDED || !(hasAmbiguous(column, '.') || hasAmbiguous(column, ','))) {
            return own;
        }
        String marks = marksOfFile();
        char separator = grid.source().separator();
        boolean commas = hasAmbiguous(column, ',');
        if (separator == ',' && !commas) {
            // Commas as separators speak for a decimal point, so quoted decimal commas elsewhere leave a doubt.
            return marks.equals(",") ? UNDECIDED : '.';
        }
        if (marks.length() == 1) {
            return marks.charAt(0);
        }
        // One column of 1.234 and the like is an ordinary CSV file, unless 987 stands beside them.
        boolean plainCsv = separator == Grid.NO_SEPARATOR && !grid.source().isSheet() && !commas;
        return plainCsv && marks.isEmpty() && !hasWholeHundreds(column) ? '.' : UNDECIDED;
    }

    /** Returns whether the mark that is not the decimal one may stand between thousands. */
    boolean otherMarkGroups() {
        DataFile file = body.table().file();
        return !file.has("thousands") || file.is("thousands", ".") || file.is("thousands", ",");
    }

    /** Counts the cells that are numbers with one mark only, such as 0,5 and 1.234.567. */
    private char vote(int column, int rows) {
        int lead = 0;
        for (int i = 0; i < rows && Math.abs(lead) < CLEAR_LEAD; i++) {
            int row = body.rows()[i];
            String cell = grid.isTyped(row, column) ? "" : grid.cell(row, column);
            if (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0) {
                lead += Double.isNaN(NumberText.parse(cell, '.', otherMarkGroups())) ? 0 : 1;
                lead -= Double.isNaN(NumberText.parse(cell, ',', otherMarkGroups())) ? 0 : 1;
            }
        }
        return lead > 0 ? '.' : lead < 0 ? ',' : UNDECIDED;
    }

    private boolean hasAmbiguous(int column, char mark) {
        for (int row : body.rows()) {
            String cell = grid.cell(row, column);
            if (cell.indexOf(mark) >= 0
                    && !grid.isTyped(row, column)
                    && !Double.isNaN(NumberText.parse(cell, '.', true) + NumberText.parse(cell, ',', true))) {
                return true;
            }
        }
        return false;
    }

    private boolean hasWholeHundreds(int column) {
        for (int row : body.rows()) {
            String cell = grid.cell(row, column);
            double size = Math.abs(NumberText.parse(cell, '.', false));
            if (cell.indexOf('.') < 0 && size >= 100 && size < 1000) {
                return true;
            }
        }
        return false;
    }

    /** Returns the marks that the file's columns decide on: none, one or both. */
    private String marksOfFile() {
        if (marksOfFile == null) {
            String marks = "";
            int width = grid.width(body.rows()[0]);
            int rows = Math.min(body.rows().length, MOST_CELLS_ASKED / width);
            for (int column = 0; column < width; column++) {
                char mark = body.isTime(column) ? UNDECIDED : vote(column, rows);
                marks += mark == UNDECIDED || marks.indexOf(mark) >= 0 ? "" : String.valueOf(mark);
            }
            marksOfFile = marks;
        }
        return marksOfFile;
    }
}
