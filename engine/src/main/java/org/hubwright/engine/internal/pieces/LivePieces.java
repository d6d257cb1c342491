package org.hubwright.engine.internal.pieces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubwright.engine.internal.Parallel;
import org.hubwright.engine.internal.Quiet;
import org.hubwright.solver.Basis;
import org.hubwright.solver.Program;
import org.hubwright.solver.Session;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * A linear program whose bounds keep changing, as pieces that stay in the solver and are solved on all threads. They
 * trade their states at fixed prices, so their optima add up to a bound, which is close while those prices are right.
 */
public final class LivePieces implements AutoCloseable {
    private final Program whole;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Session> sessions = new ArrayList<>();
    private @Nullable Basis firstBasis;

    private LivePieces(Program whole, @Nullable Basis firstBasis) {
        this.whole = whole;
        this.firstBasis = firstBasis;
    }

    /** Cuts a program at one of its solutions; returns null if a row spans it all or a state's price is too high. */
    public static @Nullable LivePieces of(
            Stages stages, int count, Solution solved, double highestPrice, Solver solver) {
        if (stages.hasGlobalRows()) {
            return null;
        }
        int[] pieceOf = new int[stages.count()];
        Arrays.setAll(pieceOf, stage -> (int) ((long) stage * count / stages.count()));
        double[] paid = stages.paidAcross(pieceOf, solved.duals());
        if (Arrays.stream(paid).anyMatch(price -> Math.abs(price) > highestPrice)) {
            return null;
        }
        LivePieces live = new LivePieces(stages.program(), solved.basis());
        for (int from = 0, to = 1; to <= pieceOf.length; to++) {
            if (to == pieceOf.length || pieceOf[to] != pieceOf[from]) {
                Piece piece = stages.piece(from, to);
                piece.price(solved.duals(), paid);
                live.pieces.add(piece);
                live.sessions.add(solver.open(piece.program()));
                from = to;
            }
        }
        return live;
    }

    /** Returns the pieces' values, duals and bases side by side, with the sum of their optima; they may not fit. */
    public Solution solve(Settings settings) {
        Basis start = firstBasis;
        firstBasis = null;
        List<Solution> solved = Parallel.map(pieces.size(), settings.threads(), number -> {
            Piece piece = pieces.get(number);
            piece.takeBounds(whole);
            return sessions.get(number)
                    .solve(Quiet.oneOfMany(settings).withBasis(start == null ? null : piece.project(start)));
        });
        double[] values = new double[whole.columns()];
        double[] duals = new double[whole.rows()];
        Basis joined = new Basis(new byte[whole.columns()], new byte[whole.rows()]);
        double objective = 0;
        for (int number = 0; number < pieces.size(); number++) {
            Solution part = solved.get(number);
            Basis basis = part.basis();
            if (part.outcome() != Solution.Outcome.OPTIMAL || basis == null) {
                return Solution.none(Double.NEGATIVE_INFINITY);
            }
            objective += part.objective();
            pieces.get(number).writeOwn(part.values(), values);
            pieces.get(number).writeDuals(part.duals(), duals);
            pieces.get(number).writeOwn(basis, joined.columns(), joined.rows());
        }
        return Solution.optimal(objective, objective, values).withDuals(duals).withBasis(joined);
    }

    @Override
    public void close() {
        sessions.forEach(Session::close);
    }
}
