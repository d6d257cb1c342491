package org.hubwright.io.internal.table.cell;

import org.hubwright.io.internal.text.Digits;

/** Reads numbers as spreadsheets show them: 1.5e3, 1.234,5, 1 234, (12), 12-, 40 %, € 12. */
public final class NumberText {
    private static final int LONGEST = 400;
    private static final String CURRENCY_SIGNS = "€$£¥";

    /** Up to here the digits and the power of ten are exact doubles, so that their quotient is correctly rounded. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private NumberText() {}

    /**
     * Returns the finite number that a cell spells, or NaN.
     *
     * @param decimal the decimal mark: a point or a comma
     * @param otherMarkGroups whether the other of those two may stand between thousands, as spaces and apostrophes may
     */
    public static double parse(String cell, char decimal, boolean otherMarkGroups) {
        int length = cell.length();
        boolean negative = length > 0 && cell.charAt(0) == '-';
        long digits = 0;
        int count = 0;
        int mark = -1;
        for (int i = negative ? 1 : 0; i < length; i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
                digits = digits * 10 + (c - '0');
                count++;
            } else if (c == decimal && mark < 0 && i < length - 1) {
                mark = i;
            } else {
                return length > LONGEST ? Double.NaN : decorated(CellText.plain(cell), decimal, otherMarkGroups);
            }
        }
        if (count == 0) {
            return Double.NaN;
        }
        return (double) (negative ? -digits : digits) / POWERS_OF_TEN[mark < 0 ? 0 : length - 1 - mark];
    }

    /** Takes off one sign, and one currency or percent sign, from either end. */
    private static double decorated(String text, char decimal, boolean otherMarkGroups) {
        int from = 0;
        int to = text.length();
        int signs = 0;
        int symbols = 0;
        boolean negative = false;
        boolean percent = false;
        while (to - from > 1) {
            char first = text.charAt(from);
            char last = text.charAt(to - 1);
            if (first == ' ') {
                from++;
            } else if (last == ' ') {
                to--;
            } else if (first == '(' && last == ')') {
                negative = true;
                signs++;
                from++;
                to--;
            } else if (first == '-' || first == '+') {
                negative = first == '-';
                signs++;
                from++;
            } else if (last == '-') {
                negative = true;
                signs++;
                to--;
            } else if (CURRENCY_SIGNS.indexOf(first) >= 0) {
                symbols++;
                from++;
            } else if (last == '%' || CURRENCY_SIGNS.indexOf(last) >= 0) {
                percent = last == '%';
                symbols++;
                to--;
            } else {
                break;
            }
        }
        if (signs > 1 || symbols > 1) {
            return Double.NaN;
        }
        double value = unsigned(text.substring(from, to), decimal, otherMarkGroups, percent ? -2 : 0);
        return negative ? 0 - value : value;
    }

    private static double unsigned(String text, char decimal, boolean otherMarkGroups, int shift) {
        StringBuilder number = new StringBuilder(text.length() + 4);
        int at = wholePart(text, otherMarkGroups ? (decimal == '.' ? ',' : '.') : ' ', number);
        if (at < 0) {
            return Double.NaN;
        }
        if (at < text.length() && text.charAt(at) == decimal) {
            int end = Digits.end(text, at + 1);
            if (end > at + 1) {
                number.append('.').append(text, at + 1, end);
            } else if (decimal == ',') {
                return Double.NaN;
            }
            at = end;
        }
        int exponent = shift;
        if (at < text.length()) {
            int digits = at + (text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? 2 : 1);
            int count = text.length() - digits;
            if ("eE".indexOf(text.charAt(at)) < 0
                    || count < 1
                    || count > 4
                    || Digits.end(text, digits) < text.length()) {
                return Double.NaN;
            }
            exponent += Integer.parseInt(text, at + 1, text.length(), 10);
        }
        if (number.isEmpty()) {
            return Double.NaN;
        }
        double value = Double.parseDouble(number.append('e').append(exponent).toString());
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Copies the digits before the decimal mark and returns where they end, or -1 if they are badly grouped. */
    private static int wholePart(String text, char groupMark, StringBuilder number) {
        int at = Digits.end(text, 0);
        number.append(text, 0, at);
        char mark = at < text.length() ? text.charAt(at) : '0';
        if (mark != groupMark && mark != ' ' && mark != '\'') {
            return at;
        }
        if (at == 0 || at > 3 || text.charAt(0) == '0') {
            return -1;
        }
        while (at < text.length() && text.charAt(at) == mark) {
            if (Digits.end(text, at + 1) != at + 4) {
                return -1;
            }
            number.append(text, at + 1, at + 4);
            at += 4;
        }
        return at;
    }
}
