package org.hubwright.engine.internal.pieces;

import java.util.Arrays;
import org.hubwright.engine.internal.Parallel;
import org.hubwright.engine.internal.Quiet;
import org.hubwright.solver.Basis;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solver;

/**
 * A nearly optimal basis of a long linear program, from pieces solved apart. Storage forgets: a few days from a
 * piece's ends, its basis is that of the whole. Each piece starts from the basis of the one before, which has the same
 * hours of the week.
 */
public final class JoinedBasis {
    /** Four weeks of hours: longer pieces cost more than the seams that they save. */
    private static final int PIECE_STAGES = 672;

    private JoinedBasis() {}

    /** Returns the basis of a continuous program; what belongs to no stage, or to a piece that failed, is slack. */
    public static Basis of(Stages stages, double hoursAStage, Solver solver, Settings settings) {
        byte[] columns = new byte[stages.program().columns()];
        byte[] rows = new byte[stages.program().rows()];
        Arrays.fill(rows, Basis.BASIC);
        Settings single = Quiet.oneOfMany(settings).withMethod(Settings.Method.DUAL_SIMPLEX);
        int length = pieceLength(hoursAStage);
        int pieces = (stages.count() + length - 1) / length;
        int lanes = Math.max(1, Math.min(settings.threads(), pieces / 2));
        Parallel.forEach(lanes, lanes, lane -> {
            Basis last = null;
            for (int number = lane * pieces / lanes; number < (lane + 1) * pieces / lanes; number++) {
                Piece piece = stages.piece(number * length, Math.min(stages.count(), (number + 1) * length));
                Program part = piece.program();
                boolean alike =
                        last != null && last.columns().length == part.columns() && last.rows().length == part.rows();
                last = solver.solve(part, single.withBasis(alike ? last : null)).basis();
                if (last != null) {
                    piece.writeOwn(last, columns, rows);
                }
            }
        });
        return new Basis(columns, rows);
    }

    /** Returns a whole number of weeks, or else of days, near the best length. */
    private static int pieceLength(double hoursAStage) {
        for (double period : new double[] {168 / hoursAStage, 24 / hoursAStage}) {
            if (period >= 1 && period <= PIECE_STAGES) {
                return (int) Math.round(period * Math.floor(PIECE_STAGES / period));
            }
        }
        return PIECE_STAGES;
    }
}
