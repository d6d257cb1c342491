package org.hubwright.engine.internal.strategy;

import java.util.BitSet;
import java.util.List;
import org.hubwright.engine.internal.pieces.Partition;
import org.hubwright.engine.internal.search.Repair;
import org.hubwright.engine.internal.search.Search;
import org.hubwright.formulation.internal.model.Refinement;
import org.hubwright.formulation.internal.model.Restrictions;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;

/**
 * For a long program that needs integers. Its pieces are searched apart, each buying the state that it starts from and
 * selling the one that it leaves at the relaxation's duals, so their bounds add up to a true one. Their decisions
 * together give a schedule. Where that falls short of the bound, pieces are searched more closely, or merged.
 */
final class PricedPieces implements Strategy {
    /** Beyond this share of the horizon, a piece is no easier than the whole. */
    private static final double LONGEST_PIECE = 0.25;

    /** The stages on each side of a seam whose integers are chosen anew if the pieces' own do not fit together. */
    private static final int SEAM = 12;

    @Override
    public String name() {
        return "priced pieces";
    }

    @Override
    public boolean apply(Search search) {
        if (!Structure.isWorthCutting(search)
                || Structure.hasGlobalColumns(search.program())
                || !Structure.isLooselyTied(search.program())) {
            return false;
        }
        Solution relaxed = RootRelaxation.solve(search);
        if (relaxed.outcome() != Solution.Outcome.OPTIMAL
                || search.understatement(relaxed.values()) > search.allowedGap(relaxed.objective()) / 2) {
            return false;
        }
        enforceBroken(search, relaxed.values());
        if (search.program().integers() == 0) {
            return false;
        }
        boolean again = true;
        while (again) {
            again = narrow(search, new Partition(search, relaxed));
        }
        return true;
    }

    /** Returns whether any rule that a point breaks has got further rows. */
    private static boolean enforceBroken(Search search, double[] point) {
        int rows = search.program().rows();
        List<Refinement> broken = search.model().refinements().stream()
                .filter(rule -> !rule.holds(point))
                .toList();
        broken.forEach(Refinement::enforce);
        return search.program().rows() > rows;
    }

    /** Returns whether the pieces broke a further rule, which is now enforced, so that they must be cut anew. */
    private static boolean narrow(Search search, Partition partition) {
        int longest = (int) (LONGEST_PIECE * search.model().size());
        while (partition.solveOpenPieces()) {
            double[] joint = partition.jointPoint();
            search.raiseBound(Math.min(partition.bound(), search.objective()));
            if (!search.isClosed() && !Repair.apply(search, joint)) {
                stitch(search, partition, joint);
            }
            if (search.isClosed() || search.clock().isUp()) {
                return false;
            }
            if (enforceBroken(search, joint)) {
                return true;
            }
            if (!search.hasPoint() || !partition.reopenWorst(longest)) {
                return false;
            }
        }
        return false;
    }

    /** Keeps the pieces' integers but near the seams, where a run or a ramp may not fit the next piece's. */
    private static void stitch(Search search, Partition partition, double[] joint) {
        Program program = search.program();
        BitSet free = partition.nearSeams(SEAM);
        Solution stitched;
        try (Restrictions restrictions = new Restrictions(search.model())) {
            for (int column = 0; column < program.columns(); column++) {
                if (program.isInteger(column) && !free.get(program.columnStage(column))) {
                    restrictions.setBounds(column, Math.rint(joint[column]), Math.rint(joint[column]));
                }
            }
            Settings settings = search.clock().settings();
            stitched = search.solve(settings.withGap(settings.gap() / 4));
        }
        if (stitched.hasValues()) {
            Repair.apply(search, stitched.values());
        }
    }
}
