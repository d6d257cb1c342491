package org.hubwright.cli;

import org.hubwright.core.result.Status;

/** The exit codes. */
final class ExitCode {
    static final int SUCCESS = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NO_OPTIMUM = 3;
    static final int NO_SOLUTION = 4;

    private ExitCode() {}

    static int of(Status status) {
        return switch (status) {
            case OPTIMAL, FEASIBLE -> SUCCESS;
            case INFEASIBLE, UNBOUNDED -> NO_OPTIMUM;
            case NO_SOLUTION -> NO_SOLUTION;
        };
    }
}
