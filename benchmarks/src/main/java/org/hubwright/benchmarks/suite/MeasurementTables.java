package org.hubwright.benchmarks.suite;

import static org.hubwright.benchmarks.Markdown.fixed;
import static org.hubwright.benchmarks.Markdown.percent;
import static org.hubwright.benchmarks.Markdown.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hubwright.benchmarks.Markdown;
import org.hubwright.benchmarks.jmh.Outcome;

/** The measurements as Markdown, a table for each suite. */
record MeasurementTables(List<Measurement> all) {
    private static final String SOLVING =
            "workload | formulation/solver | status | build, ms | solve, ms | whole, ms | optimum | gap | MB allocated";

    String markdown() {
        StringBuilder text = new StringBuilder();
        for (Suite suite : Suite.values()) {
            if (all.stream().anyMatch(one -> one.point().suite() == suite)) {
                text.append("\n## ").append(suite.title).append("\n\n").append(table(suite));
            }
        }
        return text + Markdown.faults(faults());
    }

    /** Returns the runs that failed, and the pairs whose optima cannot both be right. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Measurement one = all.get(i);
            if (one.has(Outcome.FAILED)) {
                faults.add(one.point().id() + " failed: " + one.outcome().note());
            }
            for (Measurement other : all.subList(0, i)) {
                if (other.point().workload().equals(one.point().workload())
                        && other.claim().contradicts(one.claim())) {
                    faults.add(one.point().id() + " and " + other.point().id() + " disagree on the optimum");
                }
            }
        }
        return faults;
    }

    private String table(Suite suite) {
        return switch (suite) {
            case BUILD ->
                table(
                        suite,
                        "workload | formulation | status | ms | non-zeros | µs a non-zero | bytes allocated a non-zero",
                        MeasurementTables::building);
            case SCALING ->
                table(suite, SOLVING + " | time that the linear form saves", one -> {
                    List<String> cells = new ArrayList<>(solving(one));
                    cells.add(saving(one));
                    return cells;
                });
            case FORMULATIONS, SOLVERS -> table(suite, SOLVING, MeasurementTables::solving);
            case MATRIX, ALLOCATION ->
                table(
                        suite,
                        "workload | analysis | status | ms | MB allocated",
                        one -> List.of(millis(one), rounded(one.bytes() / 1e6)));
        };
    }

    private String table(Suite suite, String header, Function<Measurement, List<String>> figures) {
        List<List<String>> rows = new ArrayList<>();
        for (Measurement one : all) {
            if (one.point().suite() == suite) {
                Outcome outcome = one.outcome();
                String status = outcome.status() + (outcome.note().isEmpty() ? "" : ": " + outcome.note());
                List<String> row = new ArrayList<>(
                        List.of(one.point().workload().name(), one.point().contender(), status));
                row.addAll(figures.apply(one));
                rows.add(row);
            }
        }
        return Markdown.table(header, rows);
    }

    private static List<String> building(Measurement one) {
        double count = one.has(Outcome.DONE) ? one.outcome().nonZeros() : Double.NaN;
        return List.of(
                millis(one), fixed(count, 0), rounded(one.seconds() * 1e6 / count), rounded(one.bytes() / count));
    }

    private static List<String> solving(Measurement one) {
        return List.of(
                rounded(one.outcome().build() * 1e3),
                rounded(one.outcome().solve() * 1e3),
                rounded(one.seconds() * 1e3),
                fixed(one.outcome().objective(), 3),
                percent(one.claim().gap()),
                rounded(one.bytes() / 1e6));
    }

    /** Holds a nonlinear run against the linear one on the same solver, or else on HiGHS. */
    private String saving(Measurement one) {
        Point point = one.point();
        if (point.method().equals(Point.LINEAR) || Double.isNaN(one.seconds())) {
            return "";
        }
        for (String solver : List.of(point.solver(), "highs")) {
            Point wanted = new Point(point.suite(), point.workload(), Point.LINEAR, solver);
            for (Measurement linear : all) {
                if (linear.point().equals(wanted) && linear.isProven()) {
                    if (one.has(Outcome.TIMED_OUT) && linear.seconds() > one.seconds()) {
                        return "";
                    }
                    String share = fixed(100 * (1 - linear.seconds() / one.seconds()), 1);
                    return (one.has(Outcome.TIMED_OUT) ? "over " : "") + share + "% on " + solver;
                }
            }
        }
        return "";
    }

    private static String millis(Measurement one) {
        return rounded(one.seconds() * 1e3)
                + (Double.isNaN(one.deviation()) ? "" : " ± " + rounded(one.deviation() * 1e3));
    }
}
