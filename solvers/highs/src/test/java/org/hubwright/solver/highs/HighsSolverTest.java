package org.hubwright.solver.highs;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Guice;
import com.google.inject.Key;
import com.sun.jna.Platform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hubwright.solver.Basis;
import org.hubwright.solver.Program;
import org.hubwright.solver.Session;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solution.Outcome;
import org.hubwright.solver.Solver;
import org.hubwright.solver.SolverPlugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class HighsSolverTest {
    private static final Settings SIMPLEX = Settings.DEFAULT.withMethod(Settings.Method.DUAL_SIMPLEX);

    private final Solver solver = new HighsSolver();

    private static int iterations(Session session, Settings settings) {
        List<String> log = new ArrayList<>();
        assertThat(session.solve(settings.withLog(log::add)).outcome()).isEqualTo(Outcome.OPTIMAL);
        return log.stream()
                .filter(line -> line.startsWith("Simplex   iterations"))
                .mapToInt(line -> Integer.parseInt(line.replaceAll("\\D", "")))
                .sum();
    }

    private static Program withCosts(double... costs) {
        Program program = new Program();
        for (double cost : costs) {
            program.setCost(program.addColumn("x", 0, 0, POSITIVE_INFINITY), cost);
        }
        return program;
    }

    private static void row(Program program, double lower, double upper, double... coefficients) {
        for (int column = 0; column < coefficients.length; column++) {
            program.addTerm(column, coefficients[column]);
        }
        program.endRow("r", 0, lower, upper);
    }

    @Test
    void anUnboundedProgramIsNotCalledInfeasible() {
        // 0 is a point, and (1, 0, 1, 0) a ray.
        Program program = withCosts(-2, -2, -1, 2);
        row(program, -1, POSITIVE_INFINITY, 1, 0, -1, 1);
        row(program, NEGATIVE_INFINITY, 1, 1, 1, -1, 1);
        row(program, -1, POSITIVE_INFINITY, 1, 0, 1, 1);
        assertThat(solver.solve(program, Settings.DEFAULT).outcome()).isEqualTo(Outcome.UNBOUNDED);
    }

    @Test
    void anUnboundedIntegerProgramIsNotCalledInfeasible() {
        // (0, 0, 1, 1) is a point and a ray.
        Program program = withCosts(-2, 0, -1, -2);
        program.setBounds(0, 0, 2);
        program.setInteger(0, true);
        row(program, 2, POSITIVE_INFINITY, -1, -1, 1, 1);
        row(program, -1, POSITIVE_INFINITY, -1, -1, 2, 1);
        row(program, 0, POSITIVE_INFINITY, 1, -1, 1, -1);
        row(program, NEGATIVE_INFINITY, 2, 1, 0, 1, -1);
        assertThat(solver.solve(program, Settings.DEFAULT).outcome()).isEqualTo(Outcome.UNBOUNDED);
    }

    @Test
    void anUnboundedIntegerProgramIsNotCalledSolved() {
        // (0, 6, 0, 3) is a point, and (0, 1, 1, 0) a ray.
        Program program = withCosts(2, -1, -2, 2);
        program.setBounds(0, 0, 4);
        program.setInteger(0, true);
        row(program, -3, POSITIVE_INFINITY, 1, -1, 2, 1);
        row(program, NEGATIVE_INFINITY, 1, 1, -1, -1, -1);
        row(program, 3, 5, 1, 0, 0, 1);
        row(program, NEGATIVE_INFINITY, 0, 2, -1, 1, 1);
        assertThat(solver.solve(program, Settings.DEFAULT).outcome()).isEqualTo(Outcome.UNBOUNDED);
    }

    @Test
    void isFoundAsAPlugin() {
        Map<String, Solver> solvers = Guice.createInjector(ServiceLoader.load(SolverPlugin.class))
                .getInstance(new Key<Map<String, Solver>>() {});
        assertThat(solvers.get("highs")).isInstanceOf(HighsSolver.class);
    }

    @Test
    void aSessionKeepsItsBasisThroughChanges() {
        Program program = HubPrograms.dispatch(1, 200, false);
        try (Session session = solver.open(program)) {
            assertThat(iterations(session, SIMPLEX)).isGreaterThan(200);
            program.setCost(300, 0);
            program.setBounds(400, 0, 1);
            program.setRowBounds(7, 30, 30);
            program.addTerm(program.addColumn("new", 0, 0, 1), 1).addTerm(5, 1).endRow("cut", 0, 40.5, 41);
            assertThat(iterations(session, Settings.DEFAULT)).isBetween(1, 30);
        }
    }

    @Test
    void aBasisFromBeforeTheProgramGrewStillHelps() {
        Program program = HubPrograms.dispatch(1, 200, false);
        Basis basis = solver.solve(program, SIMPLEX).basis();
        program.addTerm(program.addColumn("new", 0, 0, 1), 1).addTerm(5, 1).endRow("cut", 0, 40.5, 41);
        try (Session session = solver.open(program)) {
            assertThat(iterations(session, Settings.DEFAULT.withBasis(basis))).isBetween(1, 30);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "DUAL_SIMPLEX, dual simplex, true",
        "PRIMAL_SIMPLEX, primal simplex, true",
        "INTERIOR_POINT, IPM       iterations, true",
        "INTERIOR_POINT_ONLY, IPM       iterations, false"
    })
    void usesTheMethodAskedFor(Settings.Method method, String logged, boolean givesBasis) {
        List<String> log = new ArrayList<>();
        Solution solution = solver.solve(
                HubPrograms.dispatch(1, 50, false),
                Settings.DEFAULT.withMethod(method).withLog(log::add));
        assertThat(log).anyMatch(line -> line.contains(logged));
        assertThat(solution.basis() != null).isEqualTo(givesBasis);
        assertThat(solution.duals()).hasSize(50);
    }

    @ParameterizedTest
    @EnumSource(Settings.Method.class)
    void everyMethodCanBeStoppedAndResumed(Settings.Method method) {
        Settings settings = Settings.DEFAULT.withMethod(method);
        try (Session session = solver.open(HubPrograms.dispatch(1, 200, false))) {
            assertThat(session.solve(settings.withStop(() -> true)).outcome())
                    .isIn(Outcome.NO_SOLUTION, Outcome.FEASIBLE);
            assertThat(session.solve(settings).outcome()).isEqualTo(Outcome.OPTIMAL);
        }
    }

    @Test
    void theTimeLimitCountsFromEachSolve() {
        Program program = HubPrograms.dispatch(1, 20, false);
        try (Session session = solver.open(program)) {
            // The log's reader holds HiGHS up while its clock runs.
            session.solve(SIMPLEX.withLog(line -> pause(line.contains("Using EKK") ? 1100 : 0)));
            for (int column = 20; column < program.columns(); column++) {
                program.setCost(column, 6 - program.cost(column));
            }
            assertThat(iterations(session, SIMPLEX.withTimeLimit(1))).isPositive();
        }
    }

    private static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException interruption) {
            throw new IllegalStateException(interruption);
        }
    }

    @Test
    void walksAwayFromASearchThatDoesNotStopWithItsBestPoint() {
        Program program = HubPrograms.dispatch(1, 400, true);
        CountDownLatch returned = new CountDownLatch(1);
        AtomicBoolean found = new AtomicBoolean();
        // Once there is a point, the search's own thread hangs where it asks whether to stop.
        Settings settings = Settings.DEFAULT
                .withGap(0)
                .withListener((objective, bound) -> found.set(!Double.isNaN(objective)))
                .withStop(() -> {
                    while (found.get()
                            && returned.getCount() > 0
                            && Thread.currentThread().getName().equals("hubwright-highs")) {
                        pause(10);
                    }
                    return found.get();
                });
        try (Session session = solver.open(program)) {
            Solution solution = session.solve(settings);
            returned.countDown();
            assertThat(solution.outcome()).isEqualTo(Outcome.FEASIBLE);
            for (int column = 0; column < program.columns(); column++) {
                program.setInteger(column, false);
                program.setBounds(column, solution.values()[column], solution.values()[column]);
            }
            assertThat(session.solve(Settings.DEFAULT).objective()).isCloseTo(solution.objective(), within(1e-6));
        }
    }

    @Test
    void optionsLastForOneSolve() {
        try (Session session = solver.open(HubPrograms.dispatch(1, 50, false))) {
            Settings limited = SIMPLEX.withOptions(Map.of("simplex_iteration_limit", "1"));
            assertThat(session.solve(limited).outcome()).isEqualTo(Outcome.NO_SOLUTION);
            assertThat(session.solve(SIMPLEX).outcome()).isEqualTo(Outcome.OPTIMAL);
        }
    }

    @ParameterizedTest
    @CsvSource({"presolve, maybe", "random_seed, 1.5", "random_seed, ''", "mip_rel_gap, -1", "mip_detect_symmetry, 2x"})
    void refusesABadValue(String name, String value) {
        assertThatThrownBy(() -> solver.solve(new Program(), Settings.DEFAULT.withOptions(Map.of(name, value))))
                .hasMessageContaining("option '" + name + "' cannot be '" + value + "'");
    }

    @Test
    void namesTheColumnOfANumberThatItCannotTake() {
        Program program = HubPrograms.dispatch(1, 2, false);
        program.addTerm(0, 1e16).endRow("huge", 0, 0, 1);
        assertThatThrownBy(() -> solver.solve(program, Settings.DEFAULT)).hasMessageContainingAll("1.0E16", "level");
    }

    @Test
    void pricesSurviveTinyCosts() {
        Program program = HubPrograms.dispatch(1, 20, false);
        double[] prices = Arrays.stream(solver.solve(program, SIMPLEX).duals())
                .map(dual -> 1e-9 * dual)
                .toArray();
        for (int column = 0; column < program.columns(); column++) {
            program.setCost(column, 1e-9 * program.cost(column));
        }
        assertThat(solver.solve(program, SIMPLEX).duals()).containsExactly(prices, within(1e-15));
    }

    @Test
    void solvingFromACallbackIsAnErrorAndNotACrash() {
        Program program = HubPrograms.dispatch(1, 10, true);
        Settings nesting = Settings.DEFAULT.withLog(line -> solver.solve(program, Settings.DEFAULT));
        assertThatThrownBy(() -> solver.solve(program, nesting)).hasMessageContaining("from its own listener");
    }

    @Test
    void explainsALibraryThatIsMissingOrIsNotHighs(@TempDir Path folder) {
        assertThat(HighsLibrary.load(folder.resolve("absent.so").toString()).detail())
                .contains("absent.so", "no such file", "HUBWRIGHT_HIGHS_LIBRARY");
        Path other = Path.of(
                System.getProperty("java.home"), Platform.isWindows() ? "bin" : "lib", System.mapLibraryName("java"));
        assertThat(HighsLibrary.load(other.toString()).detail()).contains("does not load", "Highs_version");
    }
}
