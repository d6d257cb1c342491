package org.hubwright.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.hubwright.cli.Run;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Status;
import org.hubwright.engine.Hubwright;
import org.hubwright.io.Cases;
import org.hubwright.networks.generator.RandomNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertAndGenerateTest {

    private static final Path EXAMPLES = Run.example("formats");
    private static final Hubwright ENGINE = Hubwright.create().gap(1e-8).timeLimit(Duration.ofSeconds(60));

    @TempDir
    Path folder;

    private static void assertOptimum(Path file, double expected) {
        assertThat(ENGINE.solve(Cases.read(file)).objective()).isCloseTo(expected, within(1e-6 * expected));
    }

    private Path convert(Path source, String name, String... options) {
        Path target = folder.resolve(name);
        Run.of("convert", source, target, options).exits(0);
        return target;
    }

    /**
     * Three buses: the congested line holds both plants at 60, so 50 + 600 + 36 + 1300. Coupled: the CHP runs when
     * power is dear, and the store covers the 1/12 that it cannot in step 2. CCHP: 1500 of gas at 0.04.
     */
    @ParameterizedTest
    @CsvSource({"three-buses.m,1986,json", "coupled.ehn,61.4434524,ehn", "cchp.ehc,60,ehc"})
    void conversionKeepsTheOptimum(String example, double optimum, String onward) {
        Path yaml = convert(EXAMPLES.resolve(example), "case.yaml");
        for (Path file : List.of(EXAMPLES.resolve(example), yaml, convert(yaml, "again." + onward))) {
            assertOptimum(file, optimum);
        }
    }

    @Test
    void aDispatchableLoadTakesPowerUntilItsWorthMeetsThePrice() throws IOException {
        String text = Files.readString(EXAMPLES.resolve("three-buses.m"))
                .replace("150 0;", "0 -30;")
                .replace("0 60 0", "0 0 0")
                .replaceFirst("1 0 0 3 0 .*", "2 0 0 3 0.5 40 0 0 0 0;");
        Path file = Files.writeString(folder.resolve("load.m"), text);
        double taken = (40 - 10 - 0.02 * 120) / 1.02;
        double optimum = 50 + 10 * (120 + taken) + 0.01 * Math.pow(120 + taken, 2) - 40 * taken + 0.5 * taken * taken;
        assertOptimum(file, optimum);
        assertOptimum(convert(file, "load.ehn"), optimum);
    }

    @ParameterizedTest
    @CsvSource({"matpower,yaml,517585.5349,0.5", "powermodels,ehn,517850,26"})
    void aConvertedBenchmarkHasItsKnownOptimum(String model, String format, double optimum, double tolerance) {
        Path source = Run.ROOT.resolve("../shared/data/pglib-opf/pglib_opf_case300_ieee.m");
        assumeTrue(Files.exists(source), "PGLib-OPF is not in ../shared");
        Path target = convert(source, "case." + format, "--dc-model", model);
        assertThat(ENGINE.solve(Cases.read(target)).objective()).isCloseTo(optimum, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({"old.ehn,cost_curve", "old.ehc,networks", "old.txt,its ending", "old.m,its ending"})
    void aRefusalGivesItsReasonAndLeavesTheTargetAlone(String name, String reason) throws IOException {
        Path target = Files.writeString(folder.resolve(name), "precious");
        Run run = Run.of("convert", EXAMPLES.resolve("three-buses.m"), target).exits(2);
        assertThat(run.err()).contains(reason);
        assertThat(target).hasContent("precious");
    }

    @Test
    void aCaseIsNotConvertedOntoItself() throws IOException {
        Path file = Files.copy(EXAMPLES.resolve("cchp.ehc"), folder.resolve("cchp.ehc"));
        Run.of("convert", file, folder.resolve("./cchp.ehc")).exits(2);
        assertThat(file).hasSameBinaryContentAs(EXAMPLES.resolve("cchp.ehc"));
    }

    @Test
    void analyzeTakesTheTables() {
        Run run = Run.of("analyze", EXAMPLES.resolve("cchp.ehc"), "--json").exits(0);
        assertThat(run.out().replaceAll("\\s", "")).contains("\"branches\":5,", "\"degrees_of_freedom\":1,");
    }

    @Test
    void generateWritesOneCaseInEveryFormat() {
        Case expected = new RandomNetworks(7, 9, 5, true).generate();
        Run run = Run.of("generate", "--hubs", 9, "--steps", 5, "--seed", 7).exits(0);
        assertThat(run.out()).isEqualTo(Cases.toYaml(expected));
        double optimum = ENGINE.solve(expected).objective();
        for (String name : List.of("case.yaml", "case.json", "case.ehn")) {
            Run.of("generate", folder.resolve(name), "--hubs", 9, "--steps", 5, "--seed", 7)
                    .exits(0);
            assertOptimum(folder.resolve(name), optimum);
        }
        Run.of("generate", "--hubs", 0).exits(2);
    }

    /** Idle stores are always allowed, so the networks without them are the harder test. Step 12 is the peak. */
    @ParameterizedTest
    @CsvSource({"1,8,false", "2,8,false", "3,8,true", "5,8,false", "8,8,true", "14,8,false", "40,3,false"})
    void generatedNetworksServeAllTheirLoads(int hubs, int seeds, boolean storage) {
        for (int seed = 1; seed <= seeds; seed++) {
            Result result = ENGINE.gap(1e-2).solve(new RandomNetworks(seed, hubs, 13, storage).generate());
            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
        }
    }
}
