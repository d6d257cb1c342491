package org.hubwright.engine.internal.strategy;

import java.util.Arrays;
import org.hubwright.engine.internal.search.Search;
import org.hubwright.engine.internal.sizing.CuttingPlanes;
import org.hubwright.solver.Program;

/** For a few sizes against a long horizon whose operation is linear. Each size is in every step, which slows a solver. */
final class Sizing implements Strategy {
    private static final int MOST_SIZES = 60;

    @Override
    public String name() {
        return "cutting planes";
    }

    @Override
    public boolean apply(Search search) {
        Program program = search.program();
        if (!Structure.isWorthCutting(search)) {
            return false;
        }
        int[] sizes = Structure.globalColumns(program);
        if (sizes.length == 0
                || sizes.length > MOST_SIZES
                || Arrays.stream(sizes).filter(program::isInteger).count() < program.integers()) {
            return false;
        }
        try (CuttingPlanes method = new CuttingPlanes(search, sizes)) {
            return method.run();
        }
    }
}
