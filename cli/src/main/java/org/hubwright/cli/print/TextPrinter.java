package org.hubwright.cli.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubwright.cli.terminal.Columns;
import org.hubwright.core.internal.Numbers;

/** Prints items as aligned tables. */
final class TextPrinter {
    /** A matrix that is wider is printed as one sum a row. */
    private static final int WIDEST = 140;

    private final StringBuilder out = new StringBuilder();

    private TextPrinter() {}

    static String print(List<Item> items) {
        TextPrinter printer = new TextPrinter();
        items.forEach(printer::add);
        return printer.out.toString().replaceAll("\n{3,}", "\n\n").strip();
    }

    static String text(Object value) {
        if (value instanceof Double number) {
            return number.isNaN() ? "" : Numbers.brief(number);
        }
        return value instanceof Boolean truth ? (truth ? "yes" : "no") : value.toString();
    }

    private void add(Item item) {
        if (item instanceof Item.Fact fact) {
            out.append(fact.title()).append(": ").append(text(fact.value())).append('\n');
        } else if (item instanceof Item.Group group) {
            if (!group.title().isEmpty()) {
                out.append("\n== ").append(group.title()).append(" ==\n");
            }
            group.items().forEach(this::add);
            out.append('\n');
        } else if (item instanceof Item.Lines lines) {
            block(lines.title(), lines.lines());
        } else if (item instanceof Item.Table table) {
            block(table.title(), table.rows().isEmpty() ? List.of() : table(table));
        } else {
            block(item.title(), grid((Item.Grid) item));
        }
    }

    private void block(String title, List<String> lines) {
        if (!lines.isEmpty()) {
            out.append('\n').append(title).append('\n');
            lines.forEach(line -> out.append("  ").append(line).append('\n'));
            out.append('\n');
        }
    }

    private static List<String> table(Item.Table table) {
        List<List<String>> cells = new ArrayList<>();
        cells.add(table.columns().stream().map(key -> key.replace('_', ' ')).toList());
        table.rows()
                .forEach(row -> cells.add(row.stream().map(TextPrinter::text).toList()));
        return Columns.align(cells, column -> table.rows().get(0).get(column) instanceof Number);
    }

    private static List<String> grid(Item.Grid grid) {
        Cells matrix = grid.cells();
        if (matrix.rows().isEmpty()) {
            return List.of();
        }
        if (matrix.columns().size() <= WIDEST / 3) {
            List<List<String>> cells = new ArrayList<>();
            cells.add(new ArrayList<>(List.of("")));
            cells.get(0).addAll(grid.headings());
            for (int row = 0; row < matrix.rows().size(); row++) {
                List<String> line = new ArrayList<>(List.of(matrix.rows().get(row)));
                for (int column = 0; column < matrix.columns().size(); column++) {
                    line.add(text(matrix.value().apply(row, column)));
                }
                cells.add(line);
            }
            List<String> lines = Columns.align(cells, column -> column > 0);
            if (lines.stream().allMatch(line -> line.length() <= WIDEST)) {
                return lines;
            }
        }
        return IntStream.range(0, matrix.rows().size())
                .mapToObj(row -> matrix.rows().get(row) + ": " + sum(grid, row))
                .toList();
    }

    private static String sum(Item.Grid grid, int row) {
        String sum = Arrays.stream(grid.cells().nonZeros().apply(row))
                .mapToObj(column -> {
                    String factor = text(grid.cells().value().apply(row, column));
                    boolean several = factor.contains(" + ") || factor.contains(" - ");
                    return (several ? "(" + factor + ")" : factor) + " × "
                            + grid.headings().get(column);
                })
                .collect(Collectors.joining("  + "))
                .replace("  + -", "  - ");
        return sum.isEmpty() ? "0" : sum;
    }
}
