package org.hubwright.solver.tck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hubwright.solver.tck.Subject.EXACT;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Session;
import org.hubwright.solver.Settings;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.tck.SamplePrograms.Known;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How an adapter behaves in a process: options, output, threads and memory. */
interface ConductChecks {
    @Test
    default void givesItsVersion(Subject subject) {
        assertThat(subject.solver().availability().detail()).containsPattern("\\d");
    }

    @Test
    default void refusesAnUnknownOptionByNameAndCarriesOn(Subject subject) {
        Program program = SamplePrograms.meritOrder();
        try (Session session = subject.open(program)) {
            assertThatThrownBy(() -> session.solve(EXACT.withOptions(Map.of("no_such_option", "1"))))
                    .isInstanceOfSatisfying(
                            SolverException.class,
                            e -> assertThat(e.isRefusal()).isTrue())
                    .hasMessageContaining("no_such_option");
            Settings settings = EXACT.withOptions(subject.suite().harmlessOptions());
            subject.assertOptimum(program, session.solve(settings), 8.5);
        }
    }

    @Test
    default void logsALineAtATime(Subject subject) {
        List<String> lines = new CopyOnWriteArrayList<>();
        subject.solve(SamplePrograms.planted(3, 30, 18, false).program(), EXACT.withLog(lines::add));
        assertThat(lines).isNotEmpty().noneMatch(line -> line.contains("\n"));
    }

    @Test
    default void whatTheLogThrowsReachesTheCaller(Subject subject) {
        Program program = SamplePrograms.planted(3, 30, 18, false).program();
        RuntimeException full = new IllegalStateException("the log is full");
        Settings settings = EXACT.withLog(line -> {
            throw full;
        });
        assertThatThrownBy(() -> subject.solver().solve(program, settings)).isSameAs(full);
    }

    @Test
    default void printsNothing(Subject subject, @TempDir Path folder) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        Path errors = folder.resolve("errors");
        Process process = new ProcessBuilder(QuietRun.command(subject.suite()))
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            int status = process.waitFor();
            assertThat(status)
                    .as(Files.readString(errors, StandardCharsets.ISO_8859_1))
                    .isZero();
            assertThat(Files.readString(output, StandardCharsets.ISO_8859_1)).isEqualTo(QuietRun.DONE);
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    default void theThreadCountMayChangeBetweenSolves(Subject subject) {
        Known known = subject.can(Capability.MILP)
                ? SamplePrograms.knapsack(4, 14)
                : SamplePrograms.planted(4, 30, 18, false);
        try (Session session = subject.open(known.program())) {
            for (int threads : new int[] {1, 2, 1, 3}) {
                subject.assertOptimum(known.program(), session.solve(EXACT.withThreads(threads)), known.optimum());
            }
        }
    }

    @Test
    default void concurrentSolvesGiveTheAnswersOfSerialOnes(Subject subject) throws Exception {
        List<Callable<double[]>> solves = new ArrayList<>();
        List<double[]> serial = new ArrayList<>();
        for (int seed = 0; seed < subject.rounds(); seed++) {
            Known known = seed % 4 == 1 && subject.can(Capability.MILP)
                    ? SamplePrograms.knapsack(seed, 10)
                    : SamplePrograms.planted(seed, 30, 18, false);
            serial.add(subject.expectOptimum(known.program(), known.optimum()).values());
            solves.add(() -> subject.solver().solve(known.program(), EXACT).values());
        }
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            List<Future<double[]>> concurrent = pool.invokeAll(solves);
            for (int seed = 0; seed < serial.size(); seed++) {
                assertThat(concurrent.get(seed).get()).containsExactly(serial.get(seed), within(subject.slack(1)));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    default void leaksNoMemoryThreadsOrFiles(Subject subject) throws IOException {
        assumeTrue(Footprint.isMeasurable(), "needs Linux's /proc");
        Program program = SamplePrograms.meritOrder();
        // Idle columns make a leaked model large without making it slow.
        program.addColumns("idle", 100, 0, 0);
        int batch = Math.max(1, subject.suite().repetitions() / 5);
        List<Footprint> growth = new ArrayList<>();
        for (int round = 0; round < 5; round++) {
            Footprint before = Footprint.now();
            for (int solve = 0; solve < batch; solve++) {
                assertThat(subject.solver().solve(program, EXACT).objective())
                        .isCloseTo(8.5, within(subject.slack(8.5)));
            }
            growth.add(Footprint.now().minus(before));
        }
        // A leak shows in every batch; the compiler and the allocator grow only in some.
        assertThat(growth).anyMatch(grown -> grown.nativeBytes() < 500_000 + 4000L * batch, "memory is steady");
        assertThat(growth).anyMatch(grown -> grown.threads() <= 0, "threads are steady");
        assertThat(growth).anyMatch(grown -> grown.files() <= 0, "open files are steady");
    }
}
