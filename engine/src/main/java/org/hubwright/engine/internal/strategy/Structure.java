package org.hubwright.engine.internal.strategy;

import java.util.stream.IntStream;
import org.hubwright.engine.internal.search.Search;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;

/** What the strategies ask of a program and its solver. */
final class Structure {
    /** From this many stages on, a program is worth cutting. */
    private static final int MANY_STAGES = 1000;

    private static final int NEAR_STAGES = 200;

    private Structure() {}

    /** Returns whether it is linear, with or without integers. */
    static boolean isLinear(Program program) {
        return !program.isQuadratic() && program.products().isEmpty();
    }

    /** Returns whether the relaxation is linear, and can be solved again from its last basis. */
    static boolean keepsBasis(Search search) {
        return search.solver().can(Capability.BASIS) && isLinear(search.program());
    }

    /** Returns whether the program is long, and its pieces can hand their bases on. */
    static boolean isWorthCutting(Search search) {
        return search.model().size() >= MANY_STAGES && keepsBasis(search);
    }

    /** Returns whether few terms lie in a column of no stage, or far from the stage of their row. */
    static boolean isLooselyTied(Program program) {
        int far = 0;
        for (int row = 0; row < program.rows(); row++) {
            int stage = program.rowStage(row);
            for (int position = program.rowStart(row); position < program.rowStart(row + 1); position++) {
                int other = program.columnStage(program.termColumn(position));
                far += other < 0 || (stage >= 0 && Math.abs(other - stage) > NEAR_STAGES) ? 1 : 0;
            }
        }
        return far <= program.nonZeros() / 10;
    }

    /** Returns the columns that belong to no stage, such as sizes, in ascending order. */
    static int[] globalColumns(Program program) {
        return IntStream.range(0, program.columns())
                .filter(column -> program.columnStage(column) < 0)
                .toArray();
    }

    static boolean hasGlobalColumns(Program program) {
        return globalColumns(program).length > 0;
    }
}
