package org.hubwright.solver.tck;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.hubwright.solver.Solver;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * The tests that every solver adapter must pass. Extend this class in the adapter's tests, and give the subclass a
 * constructor without arguments. A test that needs a capability that the solver does not declare is skipped. No program
 * has more than 1,000 columns or rows. The inherited tests are not to be called or overridden, and later versions may add to them.
 */
@ExtendWith(Subject.Provider.class)
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class SolverConformance
        implements LinearChecks, IntegerChecks, NonlinearChecks, LimitChecks, SessionChecks, ConductChecks {
    /** Creates the suite. */
    protected SolverConformance() {}

    /** Returns the adapter to test. */
    protected abstract Solver solver();

    /** Returns whether a missing solver fails the tests where the environment has CI=true. By default they are skipped. */
    protected boolean installedInCi() {
        return false;
    }

    /** Returns how many solves the test for leaks makes; the other repeated tests make a fiftieth, or at least four. */
    protected int repetitions() {
        return 2000;
    }

    /** Returns the error allowed in objectives and rows, relative to their size. Values and duals get 100 times that. */
    protected double tolerance() {
        return 1e-6;
    }

    /**
     * Returns whether the solver proves what it says. One that does not may answer {@code FEASIBLE} at an optimum, and
     * {@code NO_SOLUTION} for an infeasible program; for an unbounded one, either.
     */
    protected boolean givesProofs() {
        return true;
    }

    /** Returns native options that the solver accepts, and that leave a small program's optimum as it is. */
    protected Map<String, String> harmlessOptions() {
        return Map.of();
    }
}
