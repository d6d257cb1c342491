package org.hubwright.cli.print;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubwright.matrix.internal.Latex;

/** Prints items as the body of a LaTeX document that loads amsmath. */
final class LatexPrinter {
    private static final List<String> HEADINGS = List.of("section*", "subsection*", "subsubsection*");

    private final StringBuilder out = new StringBuilder("% Needs \\usepackage{amsmath}.\n");

    private LatexPrinter() {}

    static String print(List<Item> items) {
        LatexPrinter printer = new LatexPrinter();
        items.forEach(item -> printer.add(item, 0));
        return printer.out.toString().strip();
    }

    private void add(Item item, int depth) {
        if (item instanceof Item.Group group) {
            if (!group.title().isEmpty()) {
                command(HEADINGS.get(Math.min(depth, HEADINGS.size() - 1)), group.title());
            }
            group.items().forEach(part -> add(part, group.title().isEmpty() ? depth : depth + 1));
        } else if (item instanceof Item.Fact fact) {
            out.append("\n\\noindent ").append(Latex.escape(fact.title()) + ": " + cell(fact.value()) + "\n");
        } else if (item instanceof Item.Lines lines && !lines.lines().isEmpty()) {
            caption(lines);
            out.append("\\begin{itemize}\n");
            lines.lines().forEach(line -> out.append("\\item " + Latex.escape(line) + "\n"));
            out.append("\\end{itemize}\n");
        } else if (item instanceof Item.Table table && !table.rows().isEmpty()) {
            table(table);
        } else if (item instanceof Item.Grid grid && !grid.cells().rows().isEmpty()) {
            grid(grid);
        }
    }

    private void table(Item.Table table) {
        caption(table);
        String alignment = table.rows().get(0).stream()
                .map(cell -> cell instanceof Number ? "r" : "l")
                .collect(Collectors.joining());
        out.append("\\begin{center}\n\\begin{tabular}{" + alignment + "}\n");
        row(table.columns().stream().map(key -> cell(key.replace('_', ' '))).toList());
        out.append("\\hline\n");
        table.rows().forEach(cells -> row(cells.stream().map(LatexPrinter::cell).toList()));
        out.append("\\end{tabular}\n\\end{center}\n");
    }

    private void grid(Item.Grid grid) {
        Cells matrix = grid.cells();
        int width = matrix.columns().size();
        caption(grid);
        out.append("\\[\n\\begin{array}{l|" + "c".repeat(width) + "}\n");
        row(IntStream.range(-1, width)
                .mapToObj(column -> column < 0 ? "" : Latex.text(grid.headings().get(column)))
                .toList());
        out.append("\\hline\n");
        IntStream.range(0, matrix.rows().size())
                .forEach(row -> row(IntStream.range(-1, width)
                        .mapToObj(column -> column < 0
                                ? Latex.text(matrix.rows().get(row))
                                : matrix.latex().apply(row, column))
                        .toList()));
        out.append("\\end{array}\n\\]\n");
    }

    private void caption(Item item) {
        out.append("\n\\medskip\\noindent");
        command("textit", item.title());
    }

    private void command(String name, String text) {
        out.append("\n\\" + name + "{" + Latex.escape(text) + "}\n");
    }

    private void row(List<String> cells) {
        out.append(String.join(" & ", cells)).append(" \\\\\n");
    }

    private static String cell(Object value) {
        return value instanceof Double number && !number.isNaN()
                ? "$" + Latex.number(number) + "$"
                : Latex.escape(TextPrinter.text(value));
    }
}
