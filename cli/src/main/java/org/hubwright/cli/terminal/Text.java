package org.hubwright.cli.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.hubwright.core.internal.Numbers;

/** Numbers, names and tables as a terminal shows them. */
public final class Text {
    private Text() {}

    /** Returns text with every control character but the line break spelt out, so that it cannot move the cursor. */
    static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            boolean reorders = (letter >= 0x202A && letter <= 0x202E) || (letter >= 0x2066 && letter <= 0x2069);
            if ((Character.isISOControl(letter) && letter != '\n') || reorders) {
                plain.append(String.format(Locale.ROOT, "\\u%04x", (int) letter));
            } else {
                plain.append(letter);
            }
        }
        return plain.toString();
    }

    /** Returns 2,292,403.28 or 364.50, and for a number below 1 its first digits. */
    public static String amount(double value) {
        if (Math.abs(value) < 1 || !Double.isFinite(value)) {
            return Numbers.brief(Math.abs(value) < 1e-9 ? 0 : value);
        }
        return String.format(Locale.ROOT, "%,.2f", value);
    }

    public static String percent(double share) {
        return share == 0
                ? "0%"
                : new BigDecimal(100 * share).round(new MathContext(2)).toPlainString() + "%";
    }

    /** Returns rows as indented lines: the first {@code textColumns} to the left, the others to the right. */
    public static List<String> table(List<List<String>> rows, int textColumns) {
        return Columns.align(rows, column -> column >= textColumns).stream()
                .map(line -> ("  " + line).stripTrailing())
                .toList();
    }
}
