package org.hubwright.engine.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Place;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.engine.Hubwright;
import org.hubwright.io.Cases;

/** What the tests of networks share. */
final class Runs {
    static final Hubwright ENGINE = Hubwright.create().gap(1e-6).prices(false).timeLimit(Duration.ofMinutes(2));

    private Runs() {}

    /** Returns a case with one network, named net, whose keys are given in YAML's flow style. */
    static Case network(int steps, String keys) {
        return Cases.parse(
                "{format: 1, time: {steps: " + steps + "}, networks: {net: {carrier: power, " + keys + "}}}");
    }

    static Result optimum(Hubwright engine, Case input) {
        Result result = engine.solve(input);
        assertThat(result.status())
                .as("%s: %s", input.name(), result.findings())
                .isEqualTo(Status.OPTIMAL);

        return result;
    }

    static void assertNear(double actual, double expected, double share) {
        assertThat(actual).isCloseTo(expected, within(share * Math.abs(expected) + 1e-9));
    }

    static double[] ofLine(Result result, Quantity quantity, String line) {
        return result.schedule().get(Key.of(quantity, Place.network("net"), line));
    }

    static double[] ofNode(Result result, Quantity quantity, String node) {
        return result.schedule().get(Key.of(quantity, Place.node("net", node)));
    }

    static Path shared(String file) {
        Path path = Path.of(System.getProperty("hubwright.root"))
                .resolve("../shared")
                .resolve(file);
        assumeTrue(Files.exists(path), "the published data is not at " + path);
        return path;
    }
}
