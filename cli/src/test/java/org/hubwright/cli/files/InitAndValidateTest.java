package org.hubwright.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hubwright.cli.Run;
import org.hubwright.io.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitAndValidateTest {
    @TempDir
    Path folder;

    private Path caseWith(String supply) throws IOException {
        Files.writeString(folder.resolve("prices.csv"), "Zeit;Preis\n15.01.2025 00:00;1,5\n15.01.2025 01:00;-2,5\n");
        return Files.writeString(folder.resolve("site.yaml"), """
                format: 1
                time: {zone: Europe/Berlin}
                data: prices.csv
                hubs: {site: {supplies: {grid: {carrier: power, %s}}}}
                """.formatted(supply));
    }

    @Test
    void initWritesACaseThatIsValidAndSolves() {
        Run.of("init", folder.resolve("new")).exits(0);
        Run run = Run.of("validate", folder.resolve("new/case.yaml")).exits(0);
        assertThat(run.out()).contains("is valid", "8 steps of 3h").containsPattern("heat_use +8 +120 +260");
        run = Run.of("solve", folder.resolve("new/case.yaml"), "--json").exits(0);
        assertThat(run.out()).contains("optimal");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void initNeverReplacesAFile() throws IOException {
        Path file = Files.writeString(folder.resolve("case.yaml"), "mine");
        Run.of("init", folder).exits(2);
        Run run = Run.of("init", "--schema", file).exits(2);
        assertThat(run.err()).contains("already exists");
        assertThat(file).hasContent("mine");
    }

    @Test
    void initWritesTheSchemaButNoYamlUnderAnotherExtension() {
        Run.of("init", "--schema", folder).exits(0);
        assertThat(folder.resolve("case.schema.json"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(Cases.schema());
        Run.of("init", folder.resolve("case.ehn")).exits(2);
        assertThat(folder.resolve("case.ehn")).doesNotExist();
    }

    @Test
    void validateShowsHowEachSeriesWasReadAndWarns() throws IOException {
        Path file = caseWith("price: Preis");
        Run run = Run.of("validate", file).exits(0);
        assertThat(run.out())
                .contains("prices.csv")
                .containsPattern("Preis +2 +-2.5 +1.5 +2-3 +0 +2025-01-15T00:00\\+01:00");
        assertThat(run.err()).contains("warning:", "takes 'power'");
        run = Run.of("validate", file, "--json").exits(0);
        assertThat(run.out()).contains("\"valid\":true", "\"min\":-2.5", "\"first_stamp\":\"2025-01-14T23:00:00Z\"");
    }

    @Test
    void validateGivesNullForWhatJsonHasNoNumberFor() throws IOException {
        Path file = Files.writeString(folder.resolve("site.yaml"), """
                format: 1
                time: {step: 1h}
                series: {most: [2, .inf]}
                hubs: {site: {supplies: {grid: {carrier: power, max: most}}}}
                """);
        assertThat(Run.of("validate", file, "--json").exits(0).out())
                .contains("\"min\":2.0,\"max\":null,\"file\":null");
    }

    @Test
    void validateListsEveryMistake() throws IOException {
        Run run =
                Run.of("validate", caseWith("price: Pries, max: -1"), "--json").exits(2);
        assertThat(run.err()).contains("site.yaml:4", "did you mean 'Preis'?", "is -1");
        assertThat(run.out()).contains("\"valid\":false", "\"line\":4,\"path\":[\"hubs\",\"site\",");
    }
}
