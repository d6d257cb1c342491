package org.hubwright.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.hubwright.solver.Program;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DualityTest {
    /** x² + 4y with x + y ≥ 5, x ≤ 3 and y without limit: the optimum is 16 at (2, 3), and the price is 4. */
    @ParameterizedTest
    @CsvSource({
        "2, 3, 4, 0",
        "0, 5, 4, 4",
        "2, 4, 4, 4",
        "2, 3, 2, 7",
        "2, 3, 5, Infinity",
        "2, 3, -1, Infinity",
        "2, 3, NaN, Infinity"
    })
    void theGapIsThePointsObjectiveLessTheLagrangianBound(double x, double y, double price, double gap) {
        Program program = new Program();
        program.setQuadraticCost(program.addColumn("x", 0, 0, 3), 1);
        program.setCost(program.addColumn("y", 0, 0, Double.POSITIVE_INFINITY), 4);
        program.addTerm(0, 1).addTerm(1, 1).endRow("load", 0, 5, Double.POSITIVE_INFINITY);

        assertThat(Duality.gap(program, new double[] {x, y}, new double[] {price}))
                .isEqualTo(gap);
    }
}
