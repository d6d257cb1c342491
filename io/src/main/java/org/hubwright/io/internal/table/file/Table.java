package org.hubwright.io.internal.table.file;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.hubwright.io.internal.table.cell.CellText;
import org.hubwright.io.internal.table.grid.Allowance;
import org.hubwright.io.internal.table.grid.DelimitedText;
import org.hubwright.io.internal.table.grid.Grid;
import org.hubwright.io.internal.table.grid.Separators;
import org.hubwright.io.internal.table.grid.Workbooks;
import org.hubwright.io.internal.text.Encodings;
import org.hubwright.io.internal.text.Excerpts;
import org.hubwright.io.internal.text.FileErrors;
import org.hubwright.io.internal.text.TextFiles;

/** A text file or a sheet that has values. */
public final class Table {
    private final DataFile file;
    private final Grid grid;
    private final String encoding;
    private final Headers headers;

    private Table(DataFile file, Grid grid, String encoding) {
        this.file = file;
        this.grid = grid;
        this.encoding = encoding;
        headers = Headers.of(grid, file);
    }

    /** Returns the table of a text file, or one for each sheet of a workbook. The content decides, not the name. */
    public static List<Table> open(DataFile file, Allowance allowance) {
        List<Table> all = new ArrayList<>();
        if (TextFiles.isZip(file.path())) {
            for (Grid grid : Workbooks.read(file.path(), file.option("sheet"), allowance)) {
                all.add(new Table(file, grid, ""));
            }
        } else {
            all.add(ofText(file, allowance));
        }
        List<Table> tables = new ArrayList<>();
        for (Table table : all) {
            if (!table.headers.isEmpty()) {
                tables.add(table);
            }
        }
        if (tables.isEmpty()) {
            throw FileErrors.in(
                    file.path(),
                    all.isEmpty() || all.get(0).grid.rows() == 0
                            ? "it is empty"
                            : "it has no rows of numbers; write them without units, or set the option separator, or header if the"
                                    + " table starts below line 1,000");
        }
        return tables;
    }

    private static Table ofText(DataFile file, Allowance allowance) {
        allowance.requireRoom(file.path());
        TextFiles.Decoded decoded = TextFiles.decode(
                        file.path(), file.has("encoding") ? Charset.forName(file.option("encoding")) : null)
                .tidy();
        String name = file.path().toString();
        char separator = switch (file.option("separator")) {
            case "" -> Separators.of(name, decoded.text());
            case "tab" -> '\t';
            case "space" -> ' ';
            case "none" -> Grid.NO_SEPARATOR;
            default -> file.option("separator").charAt(0);
        };
        return new Table(file, DelimitedText.split(name, decoded.text(), separator, allowance), decoded.encoding());
    }

    public DataFile file() {
        return file;
    }

    public Grid grid() {
        return grid;
    }

    public Headers headers() {
        return headers;
    }

    /** Returns whether the code page is a guess, so that names with other letters than A to Z may be garbled. */
    public boolean hasAssumedEncoding() {
        return encoding.equals(Encodings.ASSUMED) && !file.has("encoding");
    }

    /** Returns a column's name in a header, without the mark of a comment. */
    public String title(int header, int column) {
        if (header == Headers.NONE) {
            return "";
        }
        String cell = grid.cell(header, column);
        return column == 0 && cell.length() > 1 && cell.startsWith("#") ? CellText.trim(cell, 1, cell.length()) : cell;
    }

    /** Names the file, and the sheet if it is one. */
    public String place() {
        Grid.Source source = grid.source();
        return source.file() + (source.isSheet() ? ", sheet " + Excerpts.quote(source.sheet()) : "");
    }

    /** Says how the cells were found. */
    public String format() {
        if (grid.source().isSheet()) {
            return "xlsx, sheet " + Excerpts.quote(grid.source().sheet());
        }
        return encoding
                + switch (grid.source().separator()) {
                    case Grid.NO_SEPARATOR -> ", one column";
                    case '\t' -> ", separator tab";
                    case ' ' -> ", separator space";
                    default -> ", separator '" + grid.source().separator() + "'";
                };
    }
}
