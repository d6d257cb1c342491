package org.hubwright.solver.highs;

import com.sun.jna.Pointer;
import org.hubwright.solver.Program;
import org.hubwright.solver.Session;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.SolverException;

/** One HiGHS instance that follows a program. */
final class HighsSession implements Session {
    private final Program program;
    private final Pointer highs = Highs.Highs_create();
    private final Mirror mirror;
    private boolean hasBasis;
    private boolean closed;

    HighsSession(Program program) {
        this.program = program;
        mirror = new Mirror(highs, program);
    }

    @Override
    public synchronized Solution solve(Settings settings) {
        if (closed) {
            throw new IllegalStateException("the session is closed");
        }
        if (!program.products().isEmpty()) {
            throw SolverException.refusal("HiGHS cannot solve a program with products of variables; scip can");
        }
        if (program.integers() > 0 && program.isQuadratic()) {
            throw SolverException.refusal("HiGHS cannot solve a program with integers and quadratic costs; scip can");
        }
        Solution solution = new Run(highs, program, settings).solve(mirror, hasBasis);
        hasBasis = solution.basis() != null;
        return solution;
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            Highs.Highs_destroy(highs);
        }
    }
}
