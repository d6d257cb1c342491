package org.hubwright.io.internal.table.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.internal.table.cell.CellKind;
import org.hubwright.io.internal.table.cell.CellText;
import org.hubwright.io.internal.table.grid.Grid;
import org.hubwright.io.internal.text.Excerpts;
import org.hubwright.io.internal.text.FileNames;

/** Lists every name by which a case may call the columns of one file. */
public final class ColumnNames {
    /** Rows that are not the likeliest header stop giving names here, so that a file of words stays cheap. */
    private static final int MOST_NAMES = 50_000;

    private final Map<String, String> renames = new HashMap<>();
    private final Set<String> renamed = new HashSet<>();
    private final List<Column> columns = new ArrayList<>();

    private ColumnNames() {}

    /** Returns the named columns of a file's tables, and adds a problem for each renaming that matches none. */
    public static List<Column> of(DataFile file, List<Table> tables, List<Problem> problems) {
        ColumnNames names = new ColumnNames();
        for (Map.Entry<String, String> rename : file.renames().entrySet()) {
            names.renames.put(CellText.fold(rename.getKey()), rename.getValue());
        }
        for (Table table : tables) {
            names.addAll(table);
        }
        for (String old : file.renames().keySet()) {
            if (!names.renamed.contains(CellText.fold(old))) {
                List<String> titles = names.columns.stream()
                        .filter(Column::likely)
                        .map(Column::title)
                        .toList();
                String message = "there is no column " + Excerpts.quote(old) + " to rename; ";
                problems.add(new Problem(file.path().toString(), 0, List.of(), message + Spelling.hint(old, titles)));
            }
        }
        return names.columns;
    }

    private void addAll(Table table) {
        Headers headers = table.headers();
        if (headers.likeliest() != Headers.NONE) {
            addRow(table, headers.likeliest(), true);
        }
        if (headers.firstUnnamed() != Headers.NONE) {
            addUnnamed(table, headers.firstUnnamed(), headers.likeliest() == Headers.NONE);
            if (!table.file().has("header")) {
                // A header of numbers alone, such as 2030,2040, looks like data until the case uses one as a name.
                addRow(table, headers.firstUnnamed(), false);
            }
        }
        Set<Integer> rows = new HashSet<>(headers.others());
        for (int row : headers.others()) {
            if (columns.size() < MOST_NAMES) {
                addRow(table, row, false);
            }
        }
        int likeliest = headers.likeliest();
        if (likeliest != Headers.NONE && rows.contains(likeliest - 1)) {
            addGrouped(table, likeliest);
        }
        if (likeliest != Headers.NONE && rows.contains(likeliest + 1)) {
            addGrouped(table, likeliest + 1);
        }
    }

    private void addRow(Table table, int row, boolean likely) {
        for (int column = 0; column < table.grid().width(row); column++) {
            add(table, column, row, table.title(row, column), likely);
        }
    }

    /** Joins the names of two rows; a group's name holds until the next, as above merged cells. */
    private void addGrouped(Table table, int row) {
        String group = "";
        for (int column = 0; column < table.grid().width(row); column++) {
            String above = table.title(row - 1, column);
            group = above.isEmpty() ? group : above;
            String title = table.title(row, column);
            if (!group.isEmpty() && !title.isEmpty() && group.length() < 200) {
                add(table, column, row, group + " " + title, false);
            }
        }
    }

    /** Without a header, the only column of numbers is named after the file, and several are numbered. */
    private void addUnnamed(Table table, int row, boolean likely) {
        Grid grid = table.grid();
        String stem = FileNames.stem(table.file().path());
        List<Integer> numeric = new ArrayList<>();
        for (int column = 0; column < grid.filledWidth(row); column++) {
            CellKind kind = grid.kind(row, column);
            if (kind != CellKind.STAMP && kind != CellKind.TEXT) {
                numeric.add(column);
            }
        }
        for (int column : numeric) {
            add(table, column, Headers.NONE, numeric.size() == 1 ? stem : stem + "_" + (column + 1), likely);
        }
    }

    private void add(Table table, int column, int header, String title, boolean likely) {
        String name = title.isEmpty() ? "" : table.file().option("prefix") + title;
        if (!renames.isEmpty()) {
            String number = "column " + (column + 1);
            String key = likely && renames.containsKey(number) ? number : CellText.fold(title);
            name = renames.getOrDefault(key, name);
            renamed.add(key);
        }
        if (!name.isEmpty()) {
            columns.add(new Column(table, column, header, title.isEmpty() ? name : title, name, likely));
        }
    }
}
