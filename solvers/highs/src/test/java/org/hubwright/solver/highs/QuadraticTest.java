package org.hubwright.solver.highs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solution.Outcome;
import org.hubwright.solver.internal.Duality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Generators with costs q·x² share a demand D at the price 2D ÷ Σ(1/q), and together cost half of price × D. */
class QuadraticTest {
    @ParameterizedTest
    @CsvSource({
        "10, 0, 1e3, 1, false",
        "10, 0, 1e9, 1e-5, false",
        "10, 0, 1e3, 1, true",
        "50, 0, 1e12, 1, true",
        "50, -Infinity, Infinity, 1e-5, true",
        "1005, 0, 1e3, 1e3, true"
    })
    void findsTheCommonPrice(int generators, double lower, double upper, double curvature, boolean byTangents) {
        Program program = new Program();
        double inverses = 0;
        for (int generator = 0; generator < generators; generator++) {
            double square = curvature * (1 + generator % 5);
            program.setQuadraticCost(program.addColumn("output", generator, lower, upper), square);
            inverses += generator < 5 ? 1 / square : 0;
        }
        double demand = 100 / curvature;
        for (int first = 0; first < generators; first += 5) {
            for (int generator = first; generator < first + 5; generator++) {
                program.addTerm(generator, 1);
            }
            program.endRow("balance", first, demand, demand);
        }
        double price = 2 * demand / inverses;
        double cost = program.rows() * price * demand / 2;
        List<String> log = new ArrayList<>();
        Map<String, String> options = byTangents ? Map.of("qp_iteration_limit", "0") : Map.of();
        Solution solution = new HighsSolver()
                .solve(program, Settings.DEFAULT.withOptions(options).withLog(log::add));
        assertThat(log.contains("Solving the quadratic program by tangents")).isEqualTo(byTangents);
        assertThat(solution.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(solution.objective()).isCloseTo(cost, within(1e-8 * cost));
        assertThat(solution.bound()).isCloseTo(cost, within(1e-8 * cost));
        assertThat(solution.duals()).containsOnly(new double[] {price}, within(1e-4 * price));
    }

    @Test
    void solvesAProgramOnWhichTheActiveSetCycles() {
        Program program = HubPrograms.dispatch(1, 24, false);
        for (int column = 24; column < program.columns(); column += 2) {
            program.setQuadraticCost(column, 0.05);
        }
        Solution solution = new HighsSolver().solve(program, Settings.DEFAULT);
        assertThat(Duality.proves(program, solution)).isTrue();
        double[] wrong = solution.duals().clone();
        wrong[3] += 0.1;
        assertThat(Duality.proves(program, solution.withDuals(wrong))).isFalse();
    }
}
