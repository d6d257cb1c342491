package org.hubwright.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hubwright.cli.Run;
import org.hubwright.core.model.Case;
import org.hubwright.engine.Hubwright;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.FormulationPlugin;
import org.hubwright.formulation.HubModel;
import org.hubwright.formulation.Linear;
import org.hubwright.io.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeAndCompareTest {
    private static final Path CCHP = Run.example("cchp.yaml");

    @TempDir
    Path folder;

    private static Run run(String command, Path input, String flags) {
        return Run.of(command, input, flags.split(" "));
    }

    @Test
    void printsLabelledTablesAndSymbols() {
        Run run = run("analyze", CCHP, "--symbols --show all --factor v2=0.25").exits(0);

        assertThat(run.out())
                .contains("Degrees of freedom: 1", "η[chp,heat]·α[chp→warg]·η[warg]", "Virtual nodes: 2")
                .containsPattern("heating +0.4 +-1\n")
                .containsPattern("Product of the steps\n +gas\n +cold +0.07\n")
                .containsPattern("gas -> chp -> warg -> cold +0.71335 +0.49");
    }

    @Test
    void printsJsonWithEntriesByName() {
        Run run = run("analyze", CCHP, "--json --state chp->heating").exits(0);

        assertThat(run.out())
                .startsWith("{\"at\":\"step 1\",\"hubs\":{\"site\":{\"branches\":5,\"degrees_of_freedom\":1,")
                .contains("\"heating\":{\"chp->heating.heat\":1.0}", "\"states\":[\"chp->heating.heat\"]");
    }

    @Test
    void escapesNamesInLatex() throws IOException {
        Path file = Files.writeString(
                folder.resolve("odd.yaml"), Files.readString(CCHP).replace("warg", "R&D_50%"));

        Run run = run("analyze", file, "--latex --symbols").exits(0);
        assertThat(run.out()).contains("\\eta_{\\text{R\\&D\\_50\\%}}", "\\text{heating} & 0.4 & -1 \\\\");
        assertThat(run.out()).doesNotContain("R&D");
    }

    @Test
    void tracesASolvedOrSavedSchedule() {
        // The lights take 2,160 kWh, which bear 2,160 / (0.3 + 0.4) of gas; cooling is given an exergy of 0.1.
        String lights = "gas +lights +3085.71 +2160 +925.714 +925.714";
        String cold = "gas +cold +1714.29 +840 +874.286 +1630.29";

        Run run = run("analyze", CCHP, "--solve --step 3 --exergy cooling=0.1").exits(0);
        assertThat(run.out()).containsPattern(lights).containsPattern(cold).containsPattern("chp->warg.heat +0.625");
        run("solve", CCHP, "--out " + folder.resolve("out")).exits(0);
        run = run("analyze", folder.resolve("out"), "--paths 1").exits(0);
        assertThat(run.out()).containsPattern(lights).contains("These are all: no", "no listed path: 4800");
    }

    @ParameterizedTest
    @CsvSource({
        "--hub sit, did you mean 'site'",
        "--step 5, from 1 to 4",
        "--scenario winter, no scenario 'winter'",
        "--state v4, chp->lights.electricity = 0.3 gas",
        "--state v9 --solve, has no branch 'v9'",
        "--solve --exergy haet=0.2, did you mean 'heat'",
        "--solve --factor v2=1, leave out --factor",
        "--formulation wang, --formulation applies to a solve",
        "--json --latex, exclude each other"
    })
    void explainsABadRequest(String flags, String message) {
        Run run = run("analyze", CCHP, flags).exits(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void comparesFormulationsAndSolversWithARefusalAsARow() {
        Run run = run("compare", CCHP, "--formulation wang,dispatch-factor --solver highs,scip")
                .exits(0);

        assertThat(run.out())
                .containsPattern("wang +highs +optimal +288 +0 +\\d+")
                .containsPattern("dispatch-factor +scip +optimal +288 ")
                .containsPattern("dispatch-factor +highs +refused +highs cannot take products")
                .contains("The runs with a result agree: yes");
        run = run("compare", CCHP, "--formulation dispatch-factor --solver highs --json")
                .exits(2);
        assertThat(run.out()).contains("\"status\":\"refused\",\"objective\":null");
    }

    @Test
    void aPluginThatProvesAFalseBoundDoesNotAgree() {
        Hubwright plain = Hubwright.create();
        Formulation withoutGas = new Formulation() {
            @Override
            public String description() {
                return "wrongly shuts the gas off";
            }

            @Override
            public void wire(HubModel hub) {
                plain.formulations().get("wang").wire(hub);
                hub.define(hub.terminals().get(0), Linear.ZERO);
            }
        };
        Hubwright engine = Hubwright.create(new FormulationPlugin() {
            @Override
            protected void configure() {
                addFormulation("shut", withoutGas);
            }
        });
        Case input = Cases.read(CCHP);
        ComparedRun right = ComparedRun.run(engine, input, "auto", "highs");
        ComparedRun wrong = ComparedRun.run(engine, input, "shut", "highs");

        assertThat(wrong.status()).isEqualTo("infeasible");
        assertThat(ComparedRun.agree(List.of(right, wrong))).isFalse();

        Case endless = Cases.parse("""
                format: 1
                time: {steps: 1}
                hubs: {site: {supplies: {well: {carrier: gas, price: 1}, market: {carrier: gas, max: 0, sell: {price: 2}}}}}
                """);
        ComparedRun unbounded = ComparedRun.run(engine, endless, "auto", "highs");
        ComparedRun bounded = ComparedRun.run(engine, endless, "shut", "highs");
        assertThat(List.of(unbounded.status(), bounded.status())).containsExactly("unbounded", "optimal");
        assertThat(ComparedRun.agree(List.of(unbounded, bounded))).isFalse();
        assertThat(ComparedRun.agree(List.of(unbounded, unbounded))).isTrue();
    }
}
