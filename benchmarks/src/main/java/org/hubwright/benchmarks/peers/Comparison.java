package org.hubwright.benchmarks.peers;

import static org.hubwright.benchmarks.Markdown.fixed;
import static org.hubwright.benchmarks.Markdown.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hubwright.benchmarks.Markdown;

/** The tools side by side. Each entry has at least one run. */
record Comparison(List<Entry> entries) {
    /**
     * A bound alone overlaps all that is above it, and so would that of a model which lacks a cost. The tangents lose
     * about 0.01%, so a relaxation further below than this is not of the same problem.
     */
    private static final double LOOSEST_RELAXATION = 0.005;

    String markdown() {
        StringBuilder text = new StringBuilder(Markdown.table(
                "workload | tool | status | bound | objective | runs | whole, s | in the solver, s | peak, MB"
                        + " | its time ÷ ours | our memory ÷ its | method | date",
                entries.stream().filter(Comparison::applies).map(this::row).toList()));
        List<String> faults = faults();
        text.append(Markdown.faults(faults));
        text.append(faults.isEmpty() ? "\nNo run failed, and no two runs disagree on an optimum.\n\n" : "\n");
        for (Entry entry : entries) {
            if (!applies(entry)) {
                text.append("- ")
                        .append(entry.tool() + " on " + entry.workload() + ": "
                                + entry.last().note())
                        .append(".\n");
            }
        }
        return text.toString();
    }

    /** Returns the runs that failed, and the pairs whose optima cannot both be right. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Entry one = entries.get(i);
            if (one.last().status().equals(TimedRun.FAILED)) {
                faults.add(one.tool() + " failed on " + one.workload() + ": "
                        + one.last().note());
            }
            for (Entry other : entries.subList(0, i + 1)) {
                if (other.workload().equals(one.workload()) && disagree(one, other)) {
                    faults.add(other.tool() + " and " + one.tool() + " disagree on the optimum of " + one.workload());
                }
            }
        }
        return faults;
    }

    static boolean applies(Entry entry) {
        return !entry.last().status().equals(TimedRun.UNSUPPORTED);
    }

    private static boolean disagree(Entry one, Entry other) {
        return one.runs().stream()
                .anyMatch(a -> other.runs().stream()
                        .anyMatch(b -> a.claim().contradicts(b.claim()) || isFarBelow(a, b) || isFarBelow(b, a)));
    }

    private static boolean isFarBelow(TimedRun relaxed, TimedRun other) {
        return relaxed.status().equals(TimedRun.RELAXED)
                && Double.isNaN(relaxed.objective())
                && relaxed.bound() < other.bound() - LOOSEST_RELAXATION * Math.abs(other.bound());
    }

    private List<String> row(Entry entry) {
        TimedRun last = entry.last();
        Optional<Entry> ours = entries.stream()
                .filter(other -> other.tool() == Tool.HUBWRIGHT && entry.tool() != Tool.HUBWRIGHT)
                .filter(other -> other.workload().equals(entry.workload()))
                .filter(other -> other.last().finished() && (last.finished() || last.stoppedByLimit()))
                .findFirst();
        return List.of(
                entry.workload(),
                entry.tool().toString(),
                last.status(),
                fixed(last.bound(), 2),
                fixed(last.objective(), 2),
                Integer.toString(entry.runs().size()),
                rounded(entry.median(TimedRun::seconds)),
                rounded(entry.median(TimedRun::solverSeconds)),
                fixed(entry.median(TimedRun::megabytes), 0),
                ours.map(our -> (last.finished() ? "" : "over ")
                                + rounded(entry.median(TimedRun::seconds) / our.median(TimedRun::seconds)))
                        .orElse(""),
                ours.map(our -> fixed(our.median(TimedRun::megabytes) / entry.median(TimedRun::megabytes), 2))
                        .orElse(""),
                last.note(),
                entry.date());
    }
}
