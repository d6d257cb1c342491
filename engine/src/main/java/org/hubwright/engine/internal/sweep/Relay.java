package org.hubwright.engine.internal.sweep;

import org.hubwright.engine.internal.Quiet;
import org.hubwright.solver.Program;
import org.hubwright.solver.Session;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solver;
import org.jspecify.annotations.Nullable;

/** Solves programs in turn. One with the same matrix as the last takes over its live model, and so its basis. */
final class Relay implements AutoCloseable {
    private final Solver solver;
    private Program live = new Program();
    private @Nullable Session session;

    Relay(Solver solver) {
        this.solver = solver;
    }

    Solution solve(Program next, Settings settings) {
        if (session == null || !sameMatrix(next)) {
            close();
            live = next;
            session = solver.open(live);
        } else {
            for (int column = 0; column < next.columns(); column++) {
                live.setBounds(column, next.lower(column), next.upper(column));
                live.setCost(column, next.cost(column));
                live.setInteger(column, next.isInteger(column));
            }
            for (int row = 0; row < next.rows(); row++) {
                live.setRowBounds(row, next.rowLower(row), next.rowUpper(row));
            }
        }
        return session.solve(Quiet.oneOfMany(settings));
    }

    private boolean sameMatrix(Program next) {
        boolean same = next.columns() == live.columns() && next.rows() == live.rows();
        for (int row = 0; same && row <= next.rows(); row++) {
            same = next.rowStart(row) == live.rowStart(row);
        }
        for (int term = 0; same && term < next.nonZeros(); term++) {
            same = next.termColumn(term) == live.termColumn(term)
                    && next.termCoefficient(term) == live.termCoefficient(term);
        }
        return same;
    }

    @Override
    public void close() {
        if (session != null) {
            session.close();
            session = null;
        }
    }
}
