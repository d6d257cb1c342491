package org.hubwright.io.internal.table.body;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hubwright.io.internal.table.cell.CellText;
import org.jspecify.annotations.Nullable;

/** What a word such as Total or Mean claims that its row holds. */
enum SummaryLabel {
    /** A word that names a total and nothing else. */
    TOTAL,
    /** Likely a total, but "total outage", and "sum" for summer, may name a step. */
    LIKE_TOTAL,
    MEAN,
    MIN,
    MAX,
    /** A label whose numbers are not worked out here. */
    OTHER;

    private static final String TOTALS =
            " total totals sum summe gesamt gesamtsumme gesamtergebnis somme totale totaal suma 合计 总计 合計 ";

    /** Returns a cell's label, or null. All but totals count only on their own, since "max reached" is a remark. */
    static @Nullable SummaryLabel of(String cell) {
        List<String> words = CellText.words(cell);
        if (words.isEmpty()) {
            return null;
        }
        if (TOTALS.contains(" " + words.get(0) + " ")) {
            return words.size() == 1 && !words.get(0).equals("sum") ? TOTAL : LIKE_TOTAL;
        }
        return switch (String.join(" ", words)) {
            case "grand total" -> TOTAL;
            case "mean", "average", "avg", "mittel", "mittelwert", "durchschnitt", "moyenne" -> MEAN;
            case "min", "minimum" -> MIN;
            case "max", "maximum" -> MAX;
            case "median", "count", "end", "eof" -> OTHER;
            default -> null;
        };
    }

    boolean isTotal() {
        return this == TOTAL || this == LIKE_TOTAL;
    }

    /** Returns what a row with this label would hold below some numbers, or NaN. */
    double expected(DoubleSummaryStatistics numbers) {
        return switch (this) {
            case TOTAL, LIKE_TOTAL -> numbers.getSum();
            case MEAN -> numbers.getAverage();
            case MIN -> numbers.getMin();
            case MAX -> numbers.getMax();
            case OTHER -> Double.NaN;
        };
    }
}
