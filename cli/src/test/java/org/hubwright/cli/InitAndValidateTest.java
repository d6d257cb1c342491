package org.hubwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hubwright.io.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitAndValidateTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(Object... args) {
        out.getBuffer().setLength(0);
        Console console = new Console(new PrintWriter(out), new PrintWriter(err), false);
        return Commands.run(console, Stream.of(args).map(Object::toString).toArray(String[]::new));
    }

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
        assertThat(run("init", folder.resolve("new"))).isZero();
        assertThat(run("validate", folder.resolve("new/case.yaml"))).isZero();
        assertThat(out.toString()).contains("is valid", "8 steps of 3h").containsPattern("heat_use +8 +120 +260");
        assertThat(run("solve", folder.resolve("new/case.yaml"), "--json")).isZero();
        assertThat(out.toString()).contains("optimal");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void initNeverReplacesAFile() throws IOException {
        Path file = Files.writeString(folder.resolve("case.yaml"), "mine");
        assertThat(run("init", folder)).isEqualTo(2);
        assertThat(run("init", "--schema", file)).isEqualTo(2);
        assertThat(err.toString()).contains("already exists");
        assertThat(file).hasContent("mine");
    }

    @Test
    void initWritesTheSchemaButNoYamlUnderAnotherExtension() {
        assertThat(run("init", "--schema", folder)).isZero();
        assertThat(folder.resolve("case.schema.json"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(Cases.schema());
        assertThat(run("init", folder.resolve("case.ehn"))).isEqualTo(2);
        assertThat(folder.resolve("case.ehn")).doesNotExist();
    }

    @Test
    void validateShowsHowEachSeriesWasReadAndWarns() throws IOException {
        Path file = caseWith("price: Preis");
        assertThat(run("validate", file)).isZero();
        assertThat(out.toString())
                .contains("prices.csv")
                .containsPattern("Preis +2 +-2.5 +1.5 +2-3 +0 +2025-01-15T00:00\\+01:00");
        assertThat(err.toString()).contains("warning:", "takes 'power'");
        assertThat(run("validate", file, "--json")).isZero();
        assertThat(out.toString())
                .contains("\"valid\" : true", "\"min\" : -2.5", "\"first_stamp\" : \"2025-01-14T23:00:00Z\"");
    }

    @Test
    void validateListsEveryMistake() throws IOException {
        assertThat(run("validate", caseWith("price: Pries, max: -1"), "--json")).isEqualTo(2);
        assertThat(err.toString()).contains("site.yaml:4", "did you mean 'Preis'?", "is -1");
        assertThat(out.toString()).contains("\"valid\" : false", "\"line\" : 4");
    }
}
