package org.hubwright.io.internal.table.body;

import java.util.DoubleSummaryStatistics;
import org.hubwright.io.internal.table.cell.CellKind;
import org.hubwright.io.internal.table.cell.CellText;
import org.hubwright.io.internal.table.cell.NumberText;
import org.hubwright.io.internal.table.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Tells a row that sums up others from a step whose label merely reads so, as in low, high, average. Rows are given by
 * their index among the rows of data.
 */
final class SummaryRows {
    /** With fewer rows above it, a step may well equal their mean or an extreme by chance. */
    static final int FEWEST_SUMMED = 6;

    /** How far rounding may have moved a figure, as a share of it. */
    static final double ROUNDING = 1e-3;

    private static final double ROUNDING_OF_MEAN = 1e-2;

    /** A longer run of labels is no footer. */
    private static final int MOST_SUMMARIES = 20;

    enum Verdict {
        STEP,
        SUMMARY,
        DOUBTFUL
    }

    private final Grid grid;
    private final int[] rows;

    SummaryRows(Grid grid, int[] rows) {
        this.grid = grid;
        this.rows = rows;
    }

    /** Returns the column of a row's first words, or -1. */
    int labelColumn(int index) {
        for (int column = 0; column < grid.width(rows[index]); column++) {
            if (grid.kind(rows[index], column) == CellKind.TEXT) {
                return column;
            }
        }
        return -1;
    }

    /** Returns whether a row has a label before its values, or calls itself a total after them. */
    boolean isLabelled(int index) {
        SummaryLabel label = label(index);
        return label != null && (label.isTotal() || !isRemark(index));
    }

    /** Judges a row near the table's end by its label. */
    Verdict judge(int index) {
        SummaryLabel label = label(index);
        int column = labelColumn(index);
        if (label == null || hasSameWords(0, index, column)) {
            return Verdict.STEP;
        }
        if (!grid.hasValue(rows[index])) {
            return Verdict.SUMMARY;
        }
        if (isRemark(index)) {
            return judgeRemark(index, label);
        }
        if (isSetOff(index) || !hasWordsAbove(index, column)) {
            return Verdict.SUMMARY;
        }
        if (isRepeated(index, column)) {
            return label.isTotal() && agreesWithLabel(index) ? Verdict.DOUBTFUL : Verdict.STEP;
        }
        boolean proven = (label.isTotal() || index >= FEWEST_SUMMED) && agreesWithLabel(index);
        return label == SummaryLabel.TOTAL || proven ? Verdict.SUMMARY : Verdict.DOUBTFUL;
    }

    /** Words after the values are mostly remarks on a step: max beside the greatest load is one. */
    private Verdict judgeRemark(int index, SummaryLabel label) {
        if (label.isTotal() && agreesWithLabel(index)) {
            return Verdict.SUMMARY;
        }
        boolean doubtful = label == SummaryLabel.TOTAL || (label == SummaryLabel.MEAN && agreesWithLabel(index));
        return doubtful && !isRepeated(index, labelColumn(index)) ? Verdict.DOUBTFUL : Verdict.STEP;
    }

    /** Returns whether some number of a row is what its own label claims of all the rows above. */
    boolean agreesWithLabel(int index) {
        SummaryLabel label = label(index);
        return label != null && agrees(label, 0, index);
    }

    private @Nullable SummaryLabel label(int index) {
        int column = labelColumn(index);
        return column < 0 ? null : SummaryLabel.of(cell(index, column));
    }

    /** Returns whether some number of a row is what its label claims of the rows from an index up to it. */
    boolean agrees(SummaryLabel label, int from, int index) {
        for (int column = 0; column < grid.width(rows[index]); column++) {
            if (agrees(label, from, index, column)) {
                return true;
            }
        }
        return false;
    }

    /** The decimal mark may still be open, so either will do. */
    boolean agrees(SummaryLabel label, int from, int index, int column) {
        return agrees(label, from, index, column, '.') || agrees(label, from, index, column, ',');
    }

    private boolean agrees(SummaryLabel label, int from, int index, int column, char mark) {
        double claimed = number(index, column, mark);
        DoubleSummaryStatistics above = new DoubleSummaryStatistics();
        for (int i = from; i < index && !Double.isNaN(claimed); i++) {
            double number = number(i, column, mark);
            if (!Double.isNaN(number)) {
                above.accept(number);
            }
        }
        // A column of zeros agrees with any label, and a constant one with all but a total.
        boolean tells = above.getCount() > 1 && (label.isTotal() ? claimed != 0 : above.getMin() < above.getMax());
        double rounding = label == SummaryLabel.MEAN ? ROUNDING_OF_MEAN : ROUNDING;
        return tells && Math.abs(claimed - label.expected(above)) <= rounding * Math.abs(claimed);
    }

    /** Returns a cell's number, or NaN. */
    double number(int index, int column, char mark) {
        return NumberText.parse(cell(index, column), grid.isTyped(rows[index], column) ? '.' : mark, true);
    }

    /** Returns whether more lines part a row from the one above than part the first two. */
    boolean isSetOff(int index) {
        return index > 0 && rows[index] - rows[index - 1] > (index > 1 ? rows[1] - rows[0] : 1);
    }

    String cell(int index, int column) {
        return grid.cell(rows[index], column);
    }

    private boolean isRemark(int index) {
        for (int before = labelColumn(index) - 1; before >= 0; before--) {
            if (grid.kind(rows[index], before).isValue()) {
                return true;
            }
        }
        return false;
    }

    private boolean hasWordsAbove(int index, int column) {
        for (int i = 0; i < index; i++) {
            if (grid.kind(rows[i], column) == CellKind.TEXT) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a row's label is also that of a step above, and not only of another row of the footer. */
    private boolean isRepeated(int index, int column) {
        int first = index;
        while (first > 0 && SummaryLabel.of(cell(first - 1, column)) != null) {
            first--;
            if (index - first >= MOST_SUMMARIES) {
                return true;
            }
        }
        for (int i = 0; i < first; i++) {
            if (hasSameWords(i, index, column)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasSameWords(int index, int other, int column) {
        return CellText.words(cell(index, column)).equals(CellText.words(cell(other, column)));
    }
}
