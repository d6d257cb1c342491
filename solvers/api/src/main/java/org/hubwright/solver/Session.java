package org.hubwright.solver;

/** A live model of one program, used by one thread at a time. */
public interface Session extends AutoCloseable {
    /**
     * Solves the program as it stands now, with whatever was added or changed since the last solve.
     *
     * @throws SolverException if the solver refuses the program or an option, or fails
     */
    Solution solve(Settings settings);

    /** Frees the solver's resources. */
    @Override
    default void close() {}
}
