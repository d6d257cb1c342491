package org.hubwright.solver.cplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hubwright.solver.Availability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Studio's program is not free, so its route meets a shell script that prints what the program does. */
@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CplexSolverTest {
    private static final CplexSolver INSTALLED = new CplexSolver();

    @TempDir
    Path folder;

    private static void assumeInstalled() {
        assumeTrue(
                INSTALLED.availability().available(), INSTALLED.availability().detail());
    }

    private static Program wholeNumber() {
        Program program = new Program();
        program.setInteger(program.addColumn("x", 0, 0, 9), true);
        program.setCost(0, 2);
        return program;
    }

    private CplexSolver studio(String body) throws IOException {
        assumeTrue(File.separatorChar == '/', "needs a POSIX shell");
        Path program = Files.writeString(folder.resolve("cplex"), """
                #!/bin/sh
                echo 'Welcome to IBM(R) ILOG(R) CPLEX(R) Interactive Optimizer 22.1.1.0'
                [ "$2" = quit ] && exit
                """ + body);
        assertThat(program.toFile().setExecutable(true)).isTrue();
        return new CplexSolver(Map.of("PATH", folder.toString()));
    }

    @Test
    void saysHowToGetIt() {
        Availability availability = new CplexSolver(Map.of(Route.PYTHON_VARIABLE, "no-such-python")).availability();
        assertThat(availability.available()).isFalse();
        assertThat(availability.detail()).contains("no-such-python", "pip install cplex");
    }

    @Test
    void explainsTheSizeLimitOfTheFreeEdition() {
        assumeInstalled();
        Program program = new Program();
        program.addColumns("x", 1001, 0, 1);
        try {
            INSTALLED.solve(program, Settings.DEFAULT);
        } catch (SolverException e) {
            assertThat(e.isRefusal()).isTrue();
            assertThat(e).hasMessageContainingAll("at most 1000 columns", "has 1001 columns", "highs");
            return;
        }
        assumeTrue(false, "this CPLEX has no size limit");
    }

    @Test
    void refusesABadValueOfAKnownOption() {
        assumeInstalled();
        for (String value : List.of("many", "-4", "1\nCPXPARAM_TimeLimit 0")) {
            assertThatThrownBy(() ->
                            INSTALLED.solve(wholeNumber(), Settings.DEFAULT.withOptions(Map.of("Threads", value))))
                    .hasMessageContaining("does not take the option Threads=" + value);
        }
    }

    @Test
    void theInstalledCplexDiesWithUs() throws Exception {
        assumeInstalled();
        assertDiesWithUs(Map.of(), "Tried aggregator");
    }

    @Test
    void studiosProgramDiesWithUs() throws Exception {
        studio("echo solving; exec sleep 120");
        String path = folder + File.pathSeparator + System.getenv("PATH");
        assertDiesWithUs(Map.of("PATH", path, Route.PYTHON_VARIABLE, ""), "solving");
    }

    private void assertDiesWithUs(Map<String, String> environment, String signOfSolving) throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                EndlessSolve.class.getName());
        builder.environment().putAll(environment);
        Process parent = builder.redirectErrorStream(true).start();
        List<ProcessHandle> children = List.of();
        try {
            assertThat(parent.inputReader().lines().anyMatch(line -> line.contains(signOfSolving)))
                    .isTrue();
            children = parent.descendants().toList();
            assertThat(children).isNotEmpty();
            assertThat(temporary).isNotEmptyDirectory();
            parent.destroyForcibly().waitFor();
            for (int wait = 0; wait < 600 && children.stream().anyMatch(CplexSolverTest::isRunning); wait++) {
                Thread.sleep(50);
            }
            assertThat(children).noneMatch(CplexSolverTest::isRunning);
            assertThat(temporary).isEmptyDirectory();
        } finally {
            parent.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** A dead process that nobody has reaped counts as alive, but has no command. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    @Test
    void readsStudiosPointAndBoundAndLeavesNoFiles() throws IOException {
        CplexSolver solver = studio("""
                [ "$*" = '-c read model.prm read model.mps optimize write model.sol quit' ] || exit 9
                pwd > "$0.folder"
                echo 'MIP - Time limit exceeded, integer feasible:  Objective =  6.0000000000e+00'
                echo 'Current MIP best bound =  4.5000000000e+00 (gap = 1.5, 25.00%)'
                echo '<CPLEXSolution><header solutionStatusValue="107" primalFeasible="1"/>
                  <variables><variable name="x(0)" index="0" value="3"/></variables></CPLEXSolution>' > model.sol
                """);
        Solution solution = solver.solve(wholeNumber(), Settings.DEFAULT);
        assertThat(solver.availability().detail()).isEqualTo("22.1.1.0 (Studio)");
        assertThat(solution.outcome()).isEqualTo(Solution.Outcome.FEASIBLE);
        assertThat(solution.objective()).isEqualTo(6);
        assertThat(solution.bound()).isEqualTo(4.5);
        assertThat(Path.of(Files.readString(folder.resolve("cplex.folder")).strip()))
                .doesNotExist();
    }

    @Test
    void readsStudiosVerdictOfInfeasible() throws IOException {
        CplexSolver solver = studio("echo 'MIP - Integer infeasible.'; echo 'CPLEX Error  1217: No solution exists.'");
        assertThat(solver.solve(wholeNumber(), Settings.DEFAULT).outcome()).isEqualTo(Solution.Outcome.INFEASIBLE);
    }

    @Test
    void aStopReachesStudiosProgramAsAnInterrupt() throws IOException {
        assumeInstalled();
        // A shell cannot catch a signal that it inherits as ignored, but a program can.
        CplexSolver solver = studio("""
                exec python3 -u -c 'import signal
                signal.signal(signal.SIGINT, lambda *_: exit(print("Current MIP best bound = 1.25")))
                print("MIP - Aborted, no integer solution.")
                signal.pause()'
                """);
        AtomicBoolean solving = new AtomicBoolean();
        Settings settings = Settings.DEFAULT
                .withLog(line -> solving.compareAndSet(false, line.startsWith("MIP")))
                .withStop(solving::get);
        Solution solution = solver.solve(wholeNumber(), settings);
        assertThat(solution.outcome()).isEqualTo(Solution.Outcome.NO_SOLUTION);
        assertThat(solution.bound()).isEqualTo(1.25);
    }

    @Test
    void aCrashIsAFaultWithItsLastWords() throws IOException {
        CplexSolver solver = studio("echo 'out of luck'; exit 7");
        assertThatThrownBy(() -> solver.solve(wholeNumber(), Settings.DEFAULT))
                .hasMessageContainingAll("exit code 7", "out of luck");
    }
}
