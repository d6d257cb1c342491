package org.hubwright.io.internal.table.grid;

import org.hubwright.io.internal.table.cell.CellKind;
import org.hubwright.io.internal.text.Digits;

/** Finds a text's separator: the one that leaves most of the text as numbers and stamps. */
public final class Separators {
    /** On a tie the earlier wins, since commas also stand inside numbers. */
    private static final String CANDIDATES = "\t;|,";

    private static final int WHOLE_TEXT_LINES = 200;
    private static final int SAMPLE_LINES = 30;
    private static final int MOST_SAMPLE_CHARACTERS = 16_000;

    private Separators() {}

    /** Returns the separator, or {@link Grid#NO_SEPARATOR} for a single column. */
    public static char of(String file, String text) {
        String head = lines(text, 0, WHOLE_TEXT_LINES);
        String first = lines(head, 0, 1).replace("\"", "");
        if (first.regionMatches(true, 0, "sep=", 0, 4) && first.length() > 4) {
            return first.charAt(4);
        }
        // The middle of a long file is data, whatever stands above and below it.
        String middle = head.length() == text.length()
                ? head
                : lines(text, text.lastIndexOf('\n', text.length() / 2) + 1, SAMPLE_LINES);
        char separator = bySample(file, head, middle);
        return separator == Grid.NO_SEPARATOR && !middle.equals(head) ? bySample(file, head, head) : separator;
    }

    private static char bySample(String file, String head, String sample) {
        char best = Grid.NO_SEPARATOR;
        int most = 0;
        for (int i = 0; i < CANDIDATES.length(); i++) {
            char candidate = CANDIDATES.charAt(i);
            int covered = sample.indexOf(candidate) < 0 ? 0 : covered(file, sample, candidate);
            if (covered > most) {
                most = covered;
                best = candidate;
            }
        }
        int unsplit = covered(file, sample, Grid.NO_SEPARATOR);
        int bySpaces = sample.indexOf(' ') < 0 ? 0 : covered(file, sample, ' ');
        boolean splits = best == ','
                ? (2 * unsplit < most && most >= bySpaces)
                        || headerHasComma(file, head, most >= Math.max(unsplit, bySpaces))
                : most > 0 && 2 * most >= unsplit;
        return splits ? best : bySpaces > unsplit ? ' ' : Grid.NO_SEPARATOR;
    }

    /** Counts the characters of numbers and stamps in the rows that a separator splits. */
    private static int covered(String file, String sample, char separator) {
        Grid grid = DelimitedText.split(file, sample, separator, new Allowance());
        int covered = 0;
        for (int row = 0; row < grid.rows(); row++) {
            boolean counts = (grid.width(row) > 1 || separator == Grid.NO_SEPARATOR) && !grid.isComment(row);
            for (int column = 0; counts && column < grid.width(row); column++) {
                String cell = grid.cell(row, column);
                covered += CellKind.of(cell).isValue() ? cell.length() + 1 : 0;
            }
        }
        return covered;
    }

    /** Tells two columns from one with decimal commas: rows such as 1,5 can be either, so the header decides. */
    private static boolean headerHasComma(String file, String head, boolean withoutHeader) {
        Grid lines = DelimitedText.split(file, head, Grid.NO_SEPARATOR, new Allowance());
        Grid cells = DelimitedText.split(file, head, ',', new Allowance());
        int header = -1;
        for (int row = 0; row < lines.rows(); row++) {
            CellKind kind = lines.kind(row, 0);
            if (kind.isValue() && header >= 0) {
                break;
            }
            boolean words =
                    kind == CellKind.TEXT && !Digits.is(lines.cell(row, 0).charAt(0));
            header = words && !lines.isComment(row) ? row : header;
        }
        if (header < 0) {
            return withoutHeader;
        }
        return cells.width(cells.rowAt(lines.line(header) + 1) - 1) > 1;
    }

    private static String lines(String text, int from, int count) {
        int end = from;
        for (int line = 0; line < count && end < text.length(); line++) {
            int lineEnd = text.indexOf('\n', end);
            end = lineEnd < 0 ? text.length() : lineEnd + 1;
        }
        return text.substring(from, Math.min(end, from + MOST_SAMPLE_CHARACTERS));
    }
}
