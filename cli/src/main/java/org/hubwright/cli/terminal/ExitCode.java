package org.hubwright.cli.terminal;

import org.hubwright.core.result.Status;

/** The exit codes. */
public final class ExitCode {
    public static final int SUCCESS = 0;
    public static final int FAULT = 1;
    public static final int BAD_INPUT = 2;
    public static final int NO_OPTIMUM = 3;
    public static final int NO_SOLUTION = 4;

    private ExitCode() {}

    public static int of(Status status) {
        return switch (status) {
            case OPTIMAL, FEASIBLE -> SUCCESS;
            case INFEASIBLE, UNBOUNDED -> NO_OPTIMUM;
            case NO_SOLUTION -> NO_SOLUTION;
        };
    }
}
