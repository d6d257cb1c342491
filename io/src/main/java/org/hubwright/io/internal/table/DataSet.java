package org.hubwright.io.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.internal.table.cell.CellText;
import org.hubwright.io.internal.table.file.Column;
import org.hubwright.io.internal.table.file.ColumnNames;
import org.hubwright.io.internal.table.file.DataFile;
import org.hubwright.io.internal.table.file.Table;
import org.hubwright.io.internal.table.grid.Allowance;
import org.hubwright.io.internal.text.Encodings;
import org.hubwright.io.internal.text.Excerpts;

/** The data files of a case, or of one of its scenarios. Only the columns that are asked for are parsed. */
public final class DataSet {
    static final int MOST_STEPS = Allowance.MOST_ROWS;

    private final List<Table> tables = new ArrayList<>();
    private final Map<String, List<Column>> byFoldedName = new HashMap<>();
    private final Set<String> likelyNames = new LinkedHashSet<>();
    private boolean complete = true;
    private boolean encodingAssumed;

    private DataSet() {}

    /** Opens the files, and adds a problem for each that cannot be opened. */
    public static DataSet open(List<DataFile> files, List<Problem> problems) {
        DataSet set = new DataSet();
        Allowance allowance = new Allowance();
        for (DataFile file : files) {
            try {
                List<Table> opened = Table.open(file, allowance);
                set.tables.addAll(opened);
                for (Column column : ColumnNames.of(file, opened, problems)) {
                    set.add(column);
                }
            } catch (InvalidInputException e) {
                problems.addAll(e.problems());
                set.complete = false;
            }
        }
        return set;
    }

    private void add(Column column) {
        byFoldedName
                .computeIfAbsent(CellText.fold(column.name()), name -> new ArrayList<>())
                .add(column);
        encodingAssumed |= column.table().hasAssumedEncoding();
        if (column.likely()) {
            likelyNames.add(column.name());
        }
    }

    /** Returns whether every file opened. If not, a name that {@link #has} denies may be no mistake. */
    public boolean isComplete() {
        return complete;
    }

    /** Returns the names of the columns, for hints. */
    public List<String> columns() {
        return List.copyOf(likelyNames);
    }

    /** Returns whether a name means a column. Prefer it to {@link #columns}: case and padding may differ. */
    public boolean has(String name) {
        return !matches(name).isEmpty();
    }

    /** Reads the named columns, each of which it {@link #has}, and adds every problem found. */
    public JoinedSeries read(Collection<String> names, Horizon horizon, List<Problem> problems) {
        if (names.isEmpty()) {
            // A file that nothing uses can still tell the number of steps, but is not held to anything.
            boolean asked = horizon.steps() == null && !tables.isEmpty();
            return new Join(horizon, new ArrayList<>()).read(asked ? Map.of(tables.get(0), Map.of()) : Map.of());
        }
        Map<Table, Map<String, Column>> wanted = new LinkedHashMap<>();
        for (String name : names) {
            List<Column> matches = matches(name);
            if (matches.size() == 1) {
                wanted.computeIfAbsent(matches.get(0).table(), table -> new LinkedHashMap<>())
                        .put(name, matches.get(0));
            } else if (matches.isEmpty()) {
                String message = "there is no column " + Excerpts.quote(name) + "; " + Spelling.hint(name, columns());
                problems.add(Problem.at(List.of(), message));
            } else {
                problems.add(ambiguity(matches.get(0), matches.get(1)));
            }
        }
        return new Join(horizon, problems).read(wanted);
    }

    /** Returns the best matches: of a likeliest header before other rows, and in the same letter case before another. */
    private List<Column> matches(String name) {
        List<Column> all = new ArrayList<>(byFoldedName.getOrDefault(CellText.fold(name), List.of()));
        if (all.isEmpty() && encodingAssumed) {
            for (String misread : Encodings.misreadings(name)) {
                for (Column column : byFoldedName.getOrDefault(CellText.fold(misread), List.of())) {
                    if (column.table().hasAssumedEncoding()) {
                        all.add(column);
                    }
                }
            }
        }
        List<Column> best = new ArrayList<>();
        int highest = 0;
        for (Column column : all) {
            int rank = (column.likely() ? 2 : 0) + (column.name().equals(name) ? 1 : 0);
            if (rank > highest) {
                highest = rank;
                best.clear();
            }
            boolean same = !best.isEmpty()
                    && best.get(0).table().equals(column.table())
                    && best.get(0).index() == column.index();
            if (rank == highest && !same) {
                best.add(column);
            }
        }
        return best;
    }

    private static Problem ambiguity(Column one, Column other) {
        if (one.table().equals(other.table())) {
            return other.problem(
                    other.header(),
                    "columns " + (one.index() + 1) + " and " + (other.index() + 1) + " both have this name; name one"
                            + " anew, as in rename: {column " + (other.index() + 1) + ": other}");
        }
        boolean sheets = one.table().file().equals(other.table().file());
        return other.problem(
                other.header(),
                "it is also in " + one.table().place()
                        + (sheets
                                ? "; choose one with the option sheet"
                                : "; set prefix or rename for one of the files"));
    }
}
