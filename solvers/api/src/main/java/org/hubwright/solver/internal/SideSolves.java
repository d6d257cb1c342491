package org.hubwright.solver.internal;

import java.util.function.Supplier;
import org.hubwright.solver.SolverException;

/** Keeps a solver's numerical trouble in a solve beside the main one from costing the answer. */
public final class SideSolves {
    private SideSolves() {}

    /** Returns what some work gives, or the fallback if a solver fails in it. A refusal is still thrown. */
    public static <T> T orElse(Supplier<T> work, T fallback) {
        try {
            return work.get();
        } catch (SolverException failure) {
            if (failure.isRefusal()) {
                throw failure;
            }
            return fallback;
        }
    }
}
