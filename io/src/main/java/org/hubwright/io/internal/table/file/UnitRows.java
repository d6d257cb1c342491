package org.hubwright.io.internal.table.file;

import java.util.List;
import java.util.Set;
import org.hubwright.io.internal.table.cell.CellKind;
import org.hubwright.io.internal.table.cell.CellText;
import org.hubwright.io.internal.table.grid.Grid;
import org.hubwright.io.internal.text.Digits;

/** Tells a row of units from a first row of bad values, which must not be skipped. */
public final class UnitRows {
    private static final Set<String> WORDS = Set.of(
            "w", "kw", "mw", "gw", "wh", "kwh", "mwh", "gwh", "kwp", "j", "kj", "mj", "gj", "btu", "mmbtu", "therm",
            "kva", "mva", "kvar", "mvar", "v", "kv", "a", "el", "th", "eur", "euro", "usd", "gbp", "chf", "dkk", "sek",
            "nok", "pln", "cny", "jpy", "ct", "cent", "c", "k", "f", "deg", "degc", "m", "mm", "km", "l", "s", "min",
            "h", "d", "g", "kg", "t", "co", "pa", "hpa", "bar", "p", "u", "pu", "in", "per", "unit", "units", "utc");

    private UnitRows() {}

    /** Returns whether a row has a unit, and nothing but units and dashes. */
    public static boolean isUnits(Grid grid, int row) {
        boolean found = false;
        for (int column = 0; column < grid.width(row); column++) {
            String cell = grid.cell(row, column);
            if (!cell.isEmpty() && !cell.equals("-")) {
                if (!isUnit(cell)) {
                    return false;
                }
                found = true;
            }
        }
        return found;
    }

    private static boolean isUnit(String cell) {
        if (CellKind.of(cell) != CellKind.TEXT || Digits.is(cell.charAt(0)) || cell.charAt(0) == '-') {
            return false;
        }
        if ((cell.startsWith("[") && cell.endsWith("]")) || (cell.startsWith("(") && cell.endsWith(")"))) {
            return true;
        }
        List<String> words = CellText.words(CellText.fold(cell));
        return words.isEmpty() ? "%€$£¥°".contains(cell) : WORDS.containsAll(words);
    }
}
