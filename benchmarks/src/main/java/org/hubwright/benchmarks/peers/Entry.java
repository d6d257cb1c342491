package org.hubwright.benchmarks.peers;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A tool's runs on a workload, as they are saved.
 *
 * @param fingerprint of all that the times depend on, but for the time limit and Hubwright's own code
 * @param date of the first run
 */
record Entry(String workload, Tool tool, String fingerprint, int limit, String date, List<TimedRun> runs) {
    /** Noise matters little in a run as long as this, and time does. */
    static final double LONG_SECONDS = 120;

    Entry with(TimedRun run) {
        return new Entry(
                workload,
                tool,
                fingerprint,
                limit,
                date,
                Stream.concat(runs.stream(), Stream.of(run)).toList());
    }

    boolean needsAnother(int repetitions) {
        return runs.size() < repetitions
                && runs.stream().allMatch(run -> run.finished() && run.seconds() < LONG_SECONDS);
    }

    /** Returns whether these runs can stand for new ones of the other, which has none yet. */
    boolean standsFor(Entry fresh) {
        return fingerprint.equals(fresh.fingerprint)
                && !runs.isEmpty()
                && runs.stream()
                        .allMatch(run -> run.status().equals(TimedRun.UNSUPPORTED)
                                || (run.finished() && run.solverSeconds() < fresh.limit)
                                || (run.stoppedByLimit() && limit == fresh.limit));
    }

    /** Returns the run that the table shows: the last, since one that does not finish is not repeated. */
    TimedRun last() {
        return runs.get(runs.size() - 1);
    }

    double median(ToDoubleFunction<TimedRun> figure) {
        List<TimedRun> alike = runs.stream()
                .filter(run -> run.finished() == last().finished())
                .sorted(Comparator.comparingDouble(figure))
                .toList();
        int size = alike.size();
        return (figure.applyAsDouble(alike.get((size - 1) / 2)) + figure.applyAsDouble(alike.get(size / 2))) / 2;
    }
}
