package org.hubwright.io.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Supply;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxTest {
    @TempDir
    Path folder;

    @Test
    void namesStayTextWhateverTheyLookLike() {
        Case input = Cases.parse("""
                format: 1
                time: {}
                series: {2030: [7], true: [8], 1e3: [9]}
                hubs:
                  007:
                    supplies:
                      no: {carrier: 1.50, price: "2030", max: 2030, min: true, cost: {series: 1e3}}
                      null: {carrier: null, price: "0.5", max: 010}
                """);
        assertThat(input.hubs().get(0).name()).isEqualTo("007");
        Supply no = Samples.component(input, "no", Supply.class);
        assertThat(no.carrier()).isEqualTo("1.50");
        assertThat(List.of(
                        no.price(), no.port().max(), no.port().min(), no.port().cost()))
                .containsExactly(
                        Profile.series("2030"), Profile.of(2030), Profile.series("true"), Profile.series("1e3"));
        Supply other = Samples.component(input, "null", Supply.class);
        assertThat(List.of(other.price(), other.port().max())).containsExactly(Profile.of(0.5), Profile.of(10));
    }

    @Test
    void ownKeysWinOverMergedOnesAndEarlierSourcesOverLater() {
        Supply grid = Samples.grid(Cases.parse("""
                format: 1
                time: {steps: 1}
                x-cheap: &cheap {carrier: power, price: 1, max: 5, sell: {price: 1}}
                x-dear: &dear {price: 9, cost: &three 3}
                hubs: {site: {supplies: {grid: {max: 7, <<: [*cheap, *dear], min: *three, sell: null}}}}
                """));
        assertThat(grid)
                .isEqualTo(Supply.builder("grid", "power")
                        .price(1)
                        .port(Port.builder().min(3).max(7).cost(3).build())
                        .build());
    }

    @ParameterizedTest
    @ValueSource(strings = {"case.json", "case.yaml", "case"})
    void jsonWithTabsGivesTheSameCaseUnderAnyName(String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), Samples.json(Samples.everyKey()));
        assertThat(Cases.read(file)).isEqualTo(Cases.parse(Samples.everyKey()));
    }

    @Test
    void tabsMaySeparateButNotIndent() {
        String text =
                "format:\t1\t\n\t\ntime: {steps:\t1,\tweight: 2}\t# two\n\t# note\nname: a\tb\nhubs:\t\n  site:\n    supplies: {grid: {carrier: power}}\n";
        assertThat(Cases.parse(text).time().weight()).isEqualTo(2);
        assertThat(Cases.parse(text).name()).isEqualTo("a\tb");
        assertThat(Samples.problems("format: 1\nhubs:\n\tsite: {}"))
                .singleElement()
                .asString()
                .contains(":3:", "spaces, not tabs");
    }

    @Test
    void aFileEndsAsWellAfterADocumentMark() {
        assertThat(Samples.problems("%YAML 1.2\n---\n" + Samples.supply("price: 1") + "---\n"))
                .isEmpty();
    }

    @Test
    void charactersBeyondTheBasicPlaneSurviveEveryBufferBoundary() {
        String name = "a" + "🔥".repeat(9000);
        assertThat(Cases.parse(Samples.supply("price: 1") + "name: " + name).name())
                .isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a: {b: 1\\nc: 2 | opened on line 1",
                "a: 1\\n  b: 2 | :2: is not valid YAML near 'b: 2'",
                "a: 'b\\n | quotes opened on line 1",
                "a:\u00A01\\nb: 2 | no-break space",
                "a: *b | no finished anchor &b",
                "a: &a [*a] | no finished anchor &a",
                "a: !include b.yaml | the tag '!include'",
                "a: 1\\n---\\nb: 2 | :3: a second document",
                "[a]: 1 | a key must be a name",
                "a: {<<: 1} | merges a map",
                "a: 1\\nb: c\u0007d | :2: holds the control character U+0007"
            })
    void brokenYamlIsExplained(String text, String message) {
        assertThat(Samples.problems(text.replace("\\n", "\n")))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void aCodePageThatWouldGarbleNamesIsRefusedButNotForAComment() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        Path file = Files.write(
                folder.resolve("case.yaml"), (Samples.supply("price: 1") + "name: Котельная").getBytes(cyrillic));
        assertThatThrownBy(() -> Cases.read(file))
                .hasMessageContaining("case.yaml:4")
                .hasMessageContaining("save the file as UTF-8");
        Files.write(file, (Samples.supply("price: 1") + "name: a # Котельная").getBytes(cyrillic));
        assertThat(Cases.read(file).name()).isEqualTo("a");
    }

    @Test
    void anAccentTypedApartIsTheSameLetter() {
        Case input = Cases.parse(
                Samples.hub("converters: {b: {in: gas, out: Wa\u0308rme}}, demands: {d: {carrier: Wärme, load: 1}}"));
        assertThat(Samples.component(input, "b", Converter.class).outputs()).containsOnlyKeys("Wärme");
    }

    @Test
    void aNullInJsonIsNoName() throws IOException {
        Path file = Files.writeString(
                folder.resolve("case.json"),
                Samples.json(Samples.supply("price: 1")).replace("\"power\"", "null"));
        assertThatThrownBy(() -> Cases.read(file)).hasMessageContaining("carrier: has no value");
    }

    @Test
    void brokenJsonIsExplained() throws IOException {
        Path file = Files.writeString(folder.resolve("case.json"), "{\"format\": 1,\n\"format\": 1\n\"time\": {}}");
        assertThatThrownBy(() -> Cases.read(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("case.json:2: format: 'format' is given twice")
                .hasMessageContaining("case.json:3: is not valid JSON");
    }

    @Test
    void filesPastTheLimitsAreRefused() {
        StringBuilder bomb = new StringBuilder("a0: &a0 [1, 1, 1, 1, 1, 1, 1, 1, 1, 1]\n");
        for (int level = 1; level < 30; level++) {
            bomb.append("a" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ", ").repeat(10) + "]\n");
        }
        assertThat(Samples.problems(bomb.toString()))
                .singleElement()
                .asString()
                .contains("counting what aliases repeat");
        assertThat(Samples.problems("a: " + "[".repeat(100_000)))
                .singleElement()
                .asString()
                .contains("more than 50 levels");
        assertThat(Samples.problems("a: " + "x".repeat(2_000_000)))
                .singleElement()
                .asString()
                .contains("more than 1000000 characters");
        String supplies = Stream.iterate(0, n -> n + 1)
                .limit(60)
                .map(n -> "s" + n + ": {carrier: c}")
                .collect(Collectors.joining(", "));
        assertThat(Samples.problems("format: 1\ntime: {steps: 1000000}\nhubs: {h: {supplies: {" + supplies + "}}}"))
                .singleElement()
                .asString()
                .contains("1000000 steps × 60 components");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "UTF-32LE,true", "windows-1252,false"})
    void anyEncodingAndLineEndGivesTheSameCase(String encoding, boolean marked) throws IOException {
        String text = Samples.everyKey().replace("every key", "Süd €");
        byte[] bytes = ((marked ? "\uFEFF" : "") + text.replace("\n", marked ? "\r\n" : "\r"))
                .getBytes(Charset.forName(encoding));
        assertThat(Cases.read(Files.write(folder.resolve("case.yaml"), bytes))).isEqualTo(Cases.parse(text));
    }
}
