package org.hubwright.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.io.Cases;

/** What the engine's tests share. */
public final class Solves {
    /** Solves to a gap far below what the tests compare. */
    public static final Hubwright EXACT = Hubwright.create()
            .gap(1e-7)
            .threads(1)
            .timeLimit(Duration.ofSeconds(Long.getLong("hubwright.patience", 120)));

    /** The number of seeds of a property; {@code -Dhubwright.seeds=2000} searches harder. */
    public static final int SEEDS = Integer.getInteger("hubwright.seeds", 40);

    private Solves() {}

    /** Reads a case of one hub, named site, from its time keys and its sections. */
    public static Case site(String top, String sections) {
        return Cases.parse("format: 1\n" + top + "\nhubs:\n  site:\n" + sections.indent(4));
    }

    public static Result solve(int steps, String sections) {
        return EXACT.solve(site("time: {steps: " + steps + "}", sections));
    }

    public static Path example(String file) {
        return Path.of(System.getProperty("hubwright.root"), "examples", file);
    }

    public static void assertOptimum(Result result, double expected) {
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
    }

    public static void assertValues(double[] found, double... expected) {
        assertThat(found).containsExactly(expected, within(1e-5));
    }

    public static void assertSame(Result found, Result expected, String what) {
        assertThat(found.status()).as(what).isEqualTo(expected.status());
        if (expected.status().hasSchedule()) {
            assertThat(found.objective())
                    .as(what)
                    .isCloseTo(expected.objective(), within(2e-6 * (10 + Math.abs(expected.objective()))));
        }
    }
}
