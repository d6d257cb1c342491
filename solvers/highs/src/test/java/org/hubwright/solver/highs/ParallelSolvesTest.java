package org.hubwright.solver.highs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.hubwright.solver.Program;
import org.hubwright.solver.Session;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ParallelSolvesTest {
    private final Solver solver = new HighsSolver();

    private static <T> List<T> inParallel(int threads, List<Callable<T>> tasks) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result : pool.invokeAll(tasks)) {
                results.add(result.get());
            }
            return results;
        } finally {
            pool.shutdownNow();
        }
    }

    private List<Double> solveAndChange(int seed) {
        Program program = HubPrograms.dispatch(seed, seed % 4 == 0 ? 3 : 24, seed % 4 == 0);
        List<Double> values = new ArrayList<>();
        try (Session session = solver.open(program)) {
            for (int round = 0; round < 3; round++) {
                int threads = seed % 7 == round ? 2 + round : 1;
                Arrays.stream(session.solve(Settings.DEFAULT.withThreads(threads))
                                .values())
                        .forEach(values::add);
                program.setRowBounds(round, 60, 60);
            }
        }
        assertThat(values).hasSize(3 * program.columns());
        return values;
    }

    @Test
    void sessionsWithMixedThreadCountsGiveTheSameBitsAsInSeries() throws Exception {
        List<Callable<List<Double>>> tasks = new ArrayList<>();
        for (int task = 0; task < Integer.getInteger("hubwright.parallelSessions", 120); task++) {
            int seed = task;
            tasks.add(() -> solveAndChange(seed));
        }
        assertThat(inParallel(8, tasks)).isEqualTo(inParallel(1, tasks));
    }

    @Test
    void solvesAreInsideHighsAtTheSameTime() throws Exception {
        CyclicBarrier together = new CyclicBarrier(4);
        Settings meeting = Settings.DEFAULT.withLog(line -> {
            try {
                if (line.startsWith("Solving MIP model")) {
                    together.await(60, TimeUnit.SECONDS);
                    throw new UnsupportedOperationException("met");
                }
            } catch (InterruptedException | BrokenBarrierException | TimeoutException apart) {
                throw new IllegalStateException(apart);
            }
        });
        Callable<Throwable> solve =
                () -> catchThrowable(() -> solver.solve(HubPrograms.dispatch(1, 10, true), meeting));
        assertThat(inParallel(4, Collections.nCopies(4, solve)))
                .allSatisfy(thrown -> assertThat(thrown).hasMessage("met"));
    }

    @Test
    void aSessionMayMoveBetweenThreads() throws Exception {
        Program program = HubPrograms.dispatch(1, 4, true);
        try (Session session = solver.open(program)) {
            double optimum = session.solve(Settings.DEFAULT.withGap(0)).objective();
            for (int threads : new int[] {2, 1, 3}) {
                Callable<Double> solve =
                        () -> session.solve(Settings.DEFAULT.withGap(0).withThreads(threads))
                                .objective();
                assertThat(inParallel(1, List.of(solve)).get(0)).isCloseTo(optimum, within(1e-6));
            }
        }
    }
}
