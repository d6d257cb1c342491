package org.hubwright.io.internal.table.cell;

import java.util.Locale;
import java.util.Set;
import org.hubwright.io.internal.text.Digits;

/** What a cell looks like, before the file's decimal mark and date order are known. */
public enum CellKind {
    EMPTY,
    /** A mark for a missing value, such as n/a, or a spreadsheet's error, such as #REF!. */
    MISSING,
    NUMBER,
    STAMP,
    TEXT;

    private static final Set<String> MISSING_MARKS = Set.of(
            "-", "--", "---", "?", ".", "..", "...", ":", "na", "n/a", "n.a.", "n/e", "nan", "-nan", "<na>", "null",
            "none", "missing", "k.a.", "#n/a", "#na", "#nv", "#n/d", "#n/b");

    /** Returns the kind of a cell without padding. */
    public static CellKind of(String cell) {
        if (cell.isEmpty()) {
            return EMPTY;
        }
        if (!Double.isNaN(NumberText.parse(cell, '.', true)) || !Double.isNaN(NumberText.parse(cell, ',', true))) {
            return NUMBER;
        }
        if (isMissing(cell)) {
            return MISSING;
        }
        return Digits.anyIn(cell) && StampText.parse(cell) != null ? STAMP : TEXT;
    }

    /** Returns whether a cell is empty or says that it has no value. */
    public static boolean isMissing(String cell) {
        return cell.isEmpty()
                || (cell.length() < 16
                        && (MISSING_MARKS.contains(CellText.plain(cell).toLowerCase(Locale.ROOT))
                                || isSpreadsheetError(cell)));
    }

    /** Matches #DIV/0! and #NAME? in any language, and the hashes of a column that was too narrow. */
    private static boolean isSpreadsheetError(String cell) {
        return cell.startsWith("#")
                && cell.indexOf(' ') < 0
                && (cell.endsWith("!")
                        || cell.endsWith("?")
                        || (cell.length() > 2 && cell.replace("#", "").isEmpty()));
    }

    /** Returns whether this is a number or a stamp. */
    public boolean isValue() {
        return this == NUMBER || this == STAMP;
    }
}
