package org.hubwright.solver;

import java.util.Set;

/** A solver adapter. One instance serves many threads, and creating it must load nothing. */
public interface Solver {
    /** Returns what the solver can do, whether or not it is installed. */
    Set<Capability> capabilities();

    /** Loads the solver if need be, and returns its version, or why it is missing and how to get it. */
    Availability availability();

    /**
     * Solves a program once.
     *
     * @throws SolverException if the solver is missing, refuses the program or an option, or fails
     */
    Solution solve(Program program, Settings settings);

    /** Opens a live model of a program. This default solves from scratch each time. */
    default Session open(Program program) {
        return settings -> solve(program, settings);
    }
}
