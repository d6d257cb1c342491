package org.hubwright.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hubwright.cli.Run;
import org.hubwright.engine.Hubwright;
import org.hubwright.io.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An exported file holds the rules that a solve adds only lazily, so another solver reaches the same optimum. */
class ExportTest {
    /** The prices make it pay to waste power in the battery, to resell it, and to run above the boiler's curve. */
    private static final String PLANT = """
            format: 1
            time: {step: 30min, weight: 3}
            hubs:
              wärme werk:
                supplies:
                  grid: {carrier: power, price: [-0.2, 0.1, 0.5, 0.6, -0.1, 0.3], max: 60, sell: {price: 0.15, max: 20}}
                  gas: {carrier: gas, price: 0.06}
                converters:
                  chp:
                    in: gas
                    out: {power: {efficiency: 0.35, min: 8, max: 20, ramp_up: 12}, heat: 0.5}
                    commitment: {start_cost: 0.4, running_cost: 0.2, min_up: 1h}
                  boiler: {in: {gas: {points: [0, 20, 45]}}, out: {heat: {points: [0, 10, 40]}}}
                storages:
                  battery: {carrier: power, capacity: 5, initial: 2, charge: {efficiency: 0.8}, discharge: {efficiency: 0.9}}
                demands:
                  lights: {carrier: power, load: [10, 12, 18, 25, 9, 14]}
                  rooms: {carrier: heat, load: [15, 22, 30, 35, 12, 25]}
            """;

    private static final Path EXAMPLE = Run.example("trigeneration.yaml");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"mps, --freemps, auto", "lp, --lp, auto", "lp, --lp, tian"})
    void glpsolReachesTheSameOptimum(String ending, String flag, String formulation) throws Exception {
        Path input = Files.writeString(folder.resolve("plant.yaml"), PLANT);
        Path file = folder.resolve("plant." + ending);
        Run run = Run.of("export", input, file, "--formulation", formulation);
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("relaxation");
        double optimum = Hubwright.create().gap(0).solve(Cases.read(input)).objective();
        assertThat(glpsol(flag, file.toString())).isCloseTo(optimum, within(1e-7));
        assertThat(glpsol(flag, file.toString(), "--nomip")).isLessThan(optimum - 0.1);
    }

    @Test
    void exportTakesItsFormatFromTheFilesName() throws IOException {
        assertThat(Run.of("export", EXAMPLE, folder.resolve("hub.lp")).exitCode())
                .isZero();
        assertThat(Files.readString(folder.resolve("hub.lp"))).containsIgnoringCase("subject to");
        assertThat(Run.of("export", EXAMPLE).out()).contains("COLUMNS", "site.tank.level");
        assertThat(Run.of("export", EXAMPLE, folder.resolve("hub.txt")).exitCode())
                .isEqualTo(2);
    }

    private double glpsol(String... arguments) throws Exception {
        Path answer = folder.resolve("answer.txt");
        ProcessBuilder command = new ProcessBuilder("glpsol", "--write", answer.toString()).redirectErrorStream(true);
        command.command().addAll(List.of(arguments));
        Process glpsol;
        try {
            glpsol = command.start();
        } catch (IOException e) {
            assertThat(System.getenv("CI")).as("CI must install glpsol").isNotEqualTo("true");
            return abort("needs glpsol, from the package glpk-utils");
        }
        String log = new String(glpsol.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        assertThat(glpsol.waitFor()).as(log).isZero();
        List<String> lines = Files.readAllLines(answer);
        assertThat(lines).as(log).anyMatch(line -> line.matches("c Status: .*OPTIMAL"));
        return lines.stream()
                .filter(line -> line.startsWith("s "))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .findFirst()
                .orElseThrow();
    }
}
