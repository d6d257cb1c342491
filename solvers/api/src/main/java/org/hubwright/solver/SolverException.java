package org.hubwright.solver;

import org.jspecify.annotations.Nullable;

/** A solver could not give an answer. The message is written for the user. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean refusal;

    private SolverException(String message, @Nullable Throwable cause, boolean refusal) {
        super(message, cause);
        this.refusal = refusal;
    }

    /** Returns an error that the user can mend: a missing solver, an unknown option, a program beyond the solver. */
    public static SolverException refusal(String message) {
        return new SolverException(message, null, true);
    }

    /** Returns a fault of the solver or its adapter. */
    public static SolverException fault(String message, @Nullable Throwable cause) {
        return new SolverException(message, cause, false);
    }

    /** Returns whether the user can mend this. */
    public boolean isRefusal() {
        return refusal;
    }
}
