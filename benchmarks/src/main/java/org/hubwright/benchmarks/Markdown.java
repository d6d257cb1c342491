package org.hubwright.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Tables and their cells. A number that is not known leaves its cell empty. */
public final class Markdown {
    private Markdown() {}

    /** Returns a table whose header is given as "a | b | c". */
    public static String table(String header, List<List<String>> rows) {
        int columns = header.split("\\|", -1).length;
        return "| " + header + " |\n|" + String.join("", Collections.nCopies(columns, "---|")) + "\n"
                + rows.stream().map(Markdown::row).collect(Collectors.joining());
    }

    /** Returns a paragraph for each fault. */
    public static String faults(List<String> faults) {
        return faults.stream().map(fault -> "\n**Fault:** " + fault + "\n").collect(Collectors.joining());
    }

    /** Returns three significant digits. */
    public static String rounded(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                : "";
    }

    /** Returns a fixed number of decimals, with commas between the thousands. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%,." + decimals + "f", value) : "";
    }

    /** Returns a share in per cent. */
    public static String percent(double share) {
        return Double.isFinite(share) ? fixed(100 * share, 4) + "%" : "";
    }

    private static String row(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.replace("|", "\\|").replaceAll("\\s+", " "))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
