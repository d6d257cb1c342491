package org.hubwright.engine.internal.study;

import java.util.List;
import java.util.function.Consumer;
import org.hubwright.core.study.StudyRow;
import org.hubwright.engine.internal.Parallel;

/** Carries out runs on this machine, one on each thread. */
public record Threads(Runner runner, int count) {
    /** Hands over each row as soon as it is there, one at a time, and returns when all are done or stopped. */
    public void perform(List<Run> runs, Consumer<StudyRow> finished) {
        Object handOver = new Object();
        Parallel.forEach(runs.size(), count, index -> {
            StudyRow row = runner.row(runs.get(index));
            if (row != null) {
                synchronized (handOver) {
                    finished.accept(row);
                }
            }
        });
    }
}
