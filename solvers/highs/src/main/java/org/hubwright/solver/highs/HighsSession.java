package org.hubwright.solver.highs;

import com.sun.jna.Pointer;
import org.hubwright.solver.Program;
import org.hubwright.solver.Session;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solution.Outcome;
import org.hubwright.solver.internal.Duality;
import org.hubwright.solver.internal.Observer;
import org.hubwright.solver.internal.Programs;
import org.hubwright.solver.natives.internal.NativeHeap;

/** One HiGHS instance that follows a program. */
final class HighsSession implements Session {
    /** The active-set method cannot be stopped, and takes minutes on programs not much larger than this. */
    private static final int MOST_ACTIVE_SET_COLUMNS = 1000;

    /** From this size on, what a model leaves free is worth handing back. */
    private static final int LARGE_COLUMNS = 10_000;

    private final Program program;
    private Pointer highs;
    private Mirror mirror;
    private boolean hasBasis;
    private boolean closed;

    HighsSession(Program program) {
        Callbacks.forbidReentry();
        this.program = program;
        highs = Highs.Highs_create();
        mirror = new Mirror(highs, program);
    }

    @Override
    public synchronized Solution solve(Settings settings) {
        Callbacks.forbidReentry();
        if (closed) {
            throw new IllegalStateException("the session is closed");
        }
        Programs.requireWithin(program, "highs", HighsSolver.CAPABILITIES);
        Observer observer = new Observer(settings);
        return observer.finish(program.isQuadratic() ? solveQuadratic(settings, observer) : run(settings, observer));
    }

    /** The active-set method may cycle, fail, or call an unbounded program solved, so its answer needs a proof. */
    private Solution solveQuadratic(Settings settings, Observer observer) {
        if (program.columns() <= MOST_ACTIVE_SET_COLUMNS) {
            Solution answer = run(settings, observer);
            if (answer.outcome() == Outcome.INFEASIBLE || Duality.proves(program, answer)) {
                return answer;
            }
        }
        observer.log("Solving the quadratic program by tangents\n");
        return new Tangents(program, observer).solve();
    }

    private Solution run(Settings settings, Observer observer) {
        HighsRun run = new HighsRun(highs, program, settings, observer);
        Solution solution = run.solve(mirror, hasBasis);
        hasBasis = solution.basis() != null;
        Detached abandoned = run.abandoned();
        if (abandoned != null) {
            Pointer busy = highs;
            abandoned.whenEnded(() -> Highs.Highs_destroy(busy));
            highs = Highs.Highs_create();
            mirror = new Mirror(highs, program);
        }
        return solution;
    }

    @Override
    public synchronized void close() {
        Callbacks.forbidReentry();
        if (!closed) {
            closed = true;
            Highs.Highs_destroy(highs);
            if (program.columns() >= LARGE_COLUMNS) {
                NativeHeap.trim();
            }
        }
    }
}
