package org.hubwright.solver.scip;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solution.Outcome;
import org.hubwright.solver.Solver;
import org.hubwright.solver.SolverPlugin;
import org.hubwright.solver.natives.internal.NativeLibraries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScipSolverTest {
    private static final int SIGINT = 2;

    private final Solver solver = new ScipSolver();

    private static Program cover() {
        Program program = new Program();
        Random random = new Random(1);
        for (int column = 0; column < 20; column++) {
            program.setInteger(program.addColumn("x", column, 0, 3), true);
            program.setCost(column, 10 + random.nextDouble());
        }
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 20; column++) {
                program.addTerm(column, 10 * random.nextDouble());
            }
            program.endRow("cover", row, 70, POSITIVE_INFINITY);
        }
        return program;
    }

    private static long interruptHandler() {
        long[] action = new long[32];
        NativeLibraries.open("libc.so.6").getFunction("sigaction").invokeInt(new Object[] {SIGINT, null, action});
        return action[0];
    }

    @Test
    void isFoundAsAPlugin() {
        assertThat(Guice.createInjector(ServiceLoader.load(SolverPlugin.class))
                        .getInstance(new Key<Map<String, Solver>>() {}))
                .containsOnlyKeys("scip");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void reportsProgressAndLeavesCtrlCToJava() {
        long javas = interruptHandler();
        List<Long> duringSolve = new ArrayList<>();
        solver.solve(cover(), Settings.DEFAULT.withListener((objective, bound) -> duringSolve.add(interruptHandler())));
        assertThat(duringSolve).hasSizeGreaterThan(2).containsOnly(javas);
    }

    @ParameterizedTest
    @CsvSource({
        "misc/catchctrlc, true",
        "lp/presolving, 2",
        "limits/nodes, 1.5",
        "limits/gap, -1",
        "limits/gap, NaN",
        "lp/initalgorithm, z"
    })
    void refusesABadValue(String name, String value) {
        assertThatThrownBy(() -> solver.solve(cover(), Settings.DEFAULT.withOptions(Map.of(name, value))))
                .hasMessageContaining("option '" + name + "' cannot be");
    }

    @Test
    void aNativeLimitGivesAPointWithoutAProof() {
        Solution first = solver.solve(cover(), Settings.DEFAULT.withOptions(Map.of("limits/solutions", "1")));
        assertThat(first.outcome()).isEqualTo(Outcome.FEASIBLE);
    }

    @Test
    void aColumnThatCostsNothingStaysFinite() {
        Program program = cover();
        int spare = program.addColumn("spare", 0, 0, POSITIVE_INFINITY);
        program.addTerm(spare, 1).addTerm(0, -1).addTerm(1, -1).endRow("loose", 0, 5, POSITIVE_INFINITY);
        assertThat(solver.solve(program, Settings.DEFAULT).values()[spare]).isBetween(5.0, 1e6);
    }
}
