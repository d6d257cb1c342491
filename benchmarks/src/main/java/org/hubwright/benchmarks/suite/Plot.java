package org.hubwright.benchmarks.suite;

import java.util.List;
import java.util.Locale;
import org.hubwright.benchmarks.Markdown;
import org.hubwright.benchmarks.jmh.Outcome;

/** The times as an SVG: a panel for each suite, a row for each workload, and a dot for each contender. */
final class Plot {
    private static final int WIDTH = 940;
    private static final int LEFT = 150;
    private static final int RIGHT = 660;
    private static final int LINE = 18;
    private static final int LANE = 5;

    /** Okabe and Ito's colours, which stay apart for the colour-blind. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#56b4e9", "#d55e00", "#e69f00", "#009e73", "#cc79a7", "#000000", "#999999");

    private final StringBuilder body = new StringBuilder();
    private final int lowestPower;
    private final int highestPower;

    private Plot(List<Measurement> timed) {
        var powers =
                timed.stream().mapToDouble(one -> Math.log10(one.seconds())).summaryStatistics();
        lowestPower = timed.isEmpty() ? 0 : (int) Math.floor(powers.getMin());
        highestPower = timed.isEmpty() ? 1 : (int) Math.floor(powers.getMax()) + 1;
    }

    static String svg(List<Measurement> all) {
        List<Measurement> timed = all.stream().filter(one -> one.seconds() > 0).toList();
        Plot plot = new Plot(timed);
        plot.text(10, LINE, "", "Time of one call; less is better. A hollow dot ended without a proven optimum.");
        int bottom = LINE;
        for (Suite suite : Suite.values()) {
            List<Measurement> part =
                    timed.stream().filter(one -> one.point().suite() == suite).toList();
            bottom = part.isEmpty() ? bottom : plot.panel(suite.title, part, bottom + 2 * LINE);
        }
        return "<svg xmlns='http://www.w3.org/2000/svg' width='" + WIDTH + "' height='" + (bottom + LINE)
                + "' font-family='sans-serif' font-size='12'>\n<rect width='100%' height='100%' fill='white'/>\n"
                + plot.body + "</svg>\n";
    }

    /** Draws a panel, and returns where it ends. */
    private int panel(String title, List<Measurement> part, int top) {
        List<String> workloads = part.stream()
                .map(one -> one.point().workload().name())
                .distinct()
                .toList();
        List<String> contenders =
                part.stream().map(one -> one.point().contender()).distinct().toList();
        int rowHeight = LINE + LANE * contenders.size();
        int first = top + LINE / 2;
        int bottom = first + rowHeight * workloads.size();
        text(10, top, "font-weight='bold'", title);
        for (int row = 0; row < workloads.size(); row++) {
            int y = first + row * rowHeight;
            add("<rect x='%d' y='%d' width='%d' height='%d' fill='#f2f2f2'/>", LEFT, y, RIGHT - LEFT, rowHeight - 2);
            text(
                    LEFT - 8,
                    y + rowHeight / 2 + 3,
                    "text-anchor='end'",
                    workloads.get(row).replaceAll(".*/", ""));
        }
        for (int power = lowestPower; power <= highestPower; power++) {
            add("<path d='M%d %dV%d' stroke='#cccccc'/>", x(power), first, bottom);
            String label = Markdown.rounded(Math.pow(10, power < 0 ? power + 3 : power)) + (power < 0 ? " ms" : " s");
            text(x(power), bottom + 13, "text-anchor='middle'", label);
        }
        for (Measurement one : part) {
            int lane = contenders.indexOf(one.point().contender());
            int y = first + workloads.indexOf(one.point().workload().name()) * rowHeight + LINE / 2 + lane * LANE;
            dot(x(Math.log10(one.seconds())), y, lane, one.isProven() || one.has(Outcome.DONE));
        }
        for (int lane = 0; lane < contenders.size(); lane++) {
            dot(RIGHT + 30, first + 8 + lane * LINE, lane, true);
            text(RIGHT + 42, first + 12 + lane * LINE, "", contenders.get(lane));
        }
        return Math.max(bottom + 13, first + contenders.size() * LINE);
    }

    private int x(double power) {
        return LEFT + (int) Math.round((RIGHT - LEFT) * (power - lowestPower) / (highestPower - lowestPower));
    }

    private void dot(int x, int y, int lane, boolean filled) {
        String colour = COLOURS.get(lane % COLOURS.size());
        add(
                "<circle cx='%d' cy='%d' r='4' stroke='%s' stroke-width='2' fill='%s'/>",
                x, y, colour, filled ? colour : "white");
    }

    private void text(int x, int y, String attributes, String words) {
        add(
                "<text x='%d' y='%d' %s>%s</text>",
                x, y, attributes, words.replace("&", "&amp;").replace("<", "&lt;"));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the dependencies.
    private void add(String format, Object... values) {
        body.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
