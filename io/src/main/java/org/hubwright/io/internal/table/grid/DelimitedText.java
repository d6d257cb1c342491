package org.hubwright.io.internal.table.grid;

/**
 * Splits text into cells. Quotes work as in RFC 4180, but a quote that does not enclose a whole cell is an ordinary
 * character: a stray one in a title or a note must neither stop the reading nor swallow the rows after it.
 */
public final class DelimitedText {
    private final String text;
    private final char separator;
    private int line = 1;

    private DelimitedText(String text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** Splits a text whose lines end in line feeds. */
    public static Grid split(String file, String text, char separator, Allowance allowance) {
        Grid.Builder grid = new Grid.Builder(new Grid.Source(file, "", separator, false), allowance);
        new DelimitedText(text, separator).addRows(grid);
        return grid.build(text);
    }

    private void addRows(Grid.Builder grid) {
        int at = 0;
        while (at < text.length()) {
            int firstLine = line;
            int end;
            do {
                end = endOfCell(at);
                grid.endCell(end, false);
                at = end + 1;
            } while (end < text.length() && text.charAt(end) != '\n');
            grid.endRow(firstLine);
            line++;
        }
    }

    private int endOfCell(int from) {
        int at = skipSpaces(from);
        if (at < text.length() && text.charAt(at) == '"') {
            at = afterQuotes(at);
        }
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == separator || c == '\n') {
                break;
            }
        }
        return at;
    }

    /** Returns the place after the quote that closes a whole cell, or the opening quote's own if there is none. */
    private int afterQuotes(int opening) {
        int closing = text.indexOf('"', opening + 1);
        while (closing >= 0 && text.startsWith("\"", closing + 1)) {
            closing = text.indexOf('"', closing + 2);
        }
        if (closing < 0) {
            return opening;
        }
        int next = separator == ' ' ? closing + 1 : skipSpaces(closing + 1);
        if (next < text.length() && text.charAt(next) != separator && text.charAt(next) != '\n') {
            return opening;
        }
        for (int at = opening; at < closing; at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
        return next;
    }

    private int skipSpaces(int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at;
    }
}
