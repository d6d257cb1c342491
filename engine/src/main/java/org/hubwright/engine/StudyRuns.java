package org.hubwright.engine;

import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hubwright.core.model.Case;
import org.hubwright.core.study.Study;
import org.hubwright.core.study.StudyResult;
import org.hubwright.core.study.StudyRow;
import org.hubwright.engine.internal.Job;
import org.hubwright.engine.internal.Plugins;
import org.hubwright.engine.internal.Request;
import org.hubwright.engine.internal.study.Run;
import org.hubwright.engine.internal.study.Runner;
import org.hubwright.engine.internal.study.StudyPlan;
import org.hubwright.engine.internal.study.Threads;
import org.hubwright.solver.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * The runs of a study, ready to be solved. The table is the same on any number of threads or machines, and after any
 * interruption, unless a time limit cuts a solve short.
 */
public final class StudyRuns {
    private final StudyPlan plan;
    private final Runner runner;
    private final int threads;
    private final Supplier<List<String>> warnings;

    /**
     * One run, which can be sent to another process that has the same study, case and settings.
     *
     * @serial exclude
     */
    @SuppressWarnings("InvalidBlockTag") // Javadoc reads this tag on a class, and keeps the private fields out.
    public static final class Task implements Serializable {
        private static final long serialVersionUID = 1L;

        private final Run run;

        private Task(Run run) {
            this.run = run;
        }
    }

    /** Something other than this machine's threads that solves runs, such as a cluster. */
    @FunctionalInterface
    public interface Workers {
        /** Has {@link #solve(Task)} called for each task, passes on the rows one at a time, and then returns. */
        void perform(List<Task> tasks, Consumer<StudyRow> finished);
    }

    StudyRuns(Plugins plugins, Request request, Study study, Function<Map<String, String>, Case> cases) {
        Case base = cases.apply(Map.of());
        plan = new StudyPlan(study, base);
        runner = new Runner(plugins, request, study, cases);
        threads = request.settings().threads();
        warnings = () -> new Job(plugins, request, base).warnings();
    }

    /** Returns the number of runs. */
    public int size() {
        return plan.size();
    }

    /** Returns the values that each run of a grid or sample replaces; empty for other designs. */
    public List<Map<String, String>> overrides() {
        return plan.overrides();
    }

    /**
     * Returns what the user should know of the case and the solver before any run.
     *
     * @throws SolverException if the solver is not available on this machine
     */
    public List<String> warnings() {
        return warnings.get();
    }

    /** Solves all runs, one on each thread. A run that is infeasible or fails is a row like any other. */
    public StudyResult solve() {
        return solve(List.of(), row -> {});
    }

    /**
     * Solves the runs that are missing. If the engine's stop signal turns true, the result lacks the unfinished ones, and this object stays stopped: plan the study again to go on.
     *
     * @param earlier the rows of an earlier attempt at the same study
     * @param finished takes each new row as soon as it is there, one at a time
     */
    public StudyResult solve(Collection<StudyRow> earlier, Consumer<StudyRow> finished) {
        return plan.carryOut(new Threads(runner, threads)::perform, earlier, finished);
    }

    /** Does the same on other workers. */
    public StudyResult solve(Workers workers, Collection<StudyRow> earlier, Consumer<StudyRow> finished) {
        return plan.carryOut(
                (runs, rows) -> workers.perform(runs.stream().map(Task::new).toList(), rows), earlier, finished);
    }

    /** Solves one run on the calling thread, and returns null if the stop signal cut it short. */
    public @Nullable StudyRow solve(Task task) {
        return runner.row(task.run);
    }
}
