package org.hubwright.io.internal.results;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The cells of the result tables: RFC 4180, with numbers that read back exactly and names that stay text. */
final class Csv {
    /** Without this mark, a spreadsheet reads UTF-8 in the host's legacy encoding. */
    static final char BYTE_ORDER_MARK = '\uFEFF';

    private static final String FORMULA_STARTS = "=+-@\t\r\n";

    private Csv() {}

    /** Returns whether a text can do without the byte-order mark. */
    static boolean isAscii(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** Returns a name with an apostrophe before it, if a spreadsheet would take it for a formula. */
    static String asText(String name) {
        String visible = name.stripLeading();
        boolean formula = !name.isEmpty()
                && (FORMULA_STARTS.indexOf(name.charAt(0)) >= 0
                        || (!visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0));
        return formula ? "'" + name : name;
    }

    /** Returns text as a cell, in quotes if it holds anything that some spreadsheet splits on. */
    static String cell(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (",;\"\t\r\n".indexOf(text.charAt(i)) >= 0) {
                return '"' + text.replace("\"", "\"\"") + '"';
            }
        }
        return text;
    }

    /** Appends the shortest digits that read back as the same number, and nothing for NaN. */
    static void append(StringBuilder row, double value) {
        if (value == (int) value) {
            row.append((int) value);
        } else if (!Double.isNaN(value)) {
            row.append(NumberOutput.toString(value, true));
        }
    }

    /**
     * Returns some columns of a table that has this many rows.
     *
     * @throws IllegalArgumentException if the table is not like that
     */
    static Map<String, double[]> read(Path file, Collection<String> headers, int rows) throws IOException {
        Map<String, double[]> columns = new HashMap<>();
        try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.UTF_8)) {
            in.mark(1);
            if (in.read() != BYTE_ORDER_MARK) {
                in.reset();
            }
            List<String> names = readRow(in);
            double[][] values = new double[names.size()][];
            Set<String> wanted = new LinkedHashSet<>(headers);
            for (int column = 0; column < values.length; column++) {
                if (wanted.remove(names.get(column))) {
                    values[column] = new double[rows];
                    columns.put(names.get(column), values[column]);
                }
            }
            if (!wanted.isEmpty()) {
                throw new IllegalArgumentException(
                        "the column " + wanted.iterator().next() + " is missing");
            }
            for (int row = 0; row < rows; row++) {
                List<String> cells = readRow(in);
                if (cells.size() != values.length) {
                    throw new IllegalArgumentException(
                            "row " + (row + 2) + " has " + cells.size() + " cells, not " + values.length);
                }
                for (int column = 0; column < values.length; column++) {
                    if (values[column] != null) {
                        values[column][row] = number(cells.get(column), row, names.get(column));
                    }
                }
            }
        }
        return columns;
    }

    private static double number(String cell, int row, String header) {
        try {
            return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    "'" + cell + "' in row " + (row + 2) + " of " + header + " is not a number", e);
        }
    }

    /** Returns the cells of the next row, and none at the file's end. */
    private static List<String> readRow(Reader in) throws IOException {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        int previous = -1;
        int next = in.read();
        while (next >= 0 && (quoted || next != '\n')) {
            if (next == '"') {
                if (!quoted && previous == '"') {
                    cell.append('"');
                }
                quoted = !quoted;
            } else if (next == ',' && !quoted) {
                cells.add(cell.toString());
                cell.setLength(0);
            } else if (next != '\r' || quoted) {
                cell.append((char) next);
            }
            previous = next;
            next = in.read();
        }
        if (previous >= 0) {
            cells.add(cell.toString());
        }
        return cells;
    }
}
