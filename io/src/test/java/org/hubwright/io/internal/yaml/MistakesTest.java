package org.hubwright.io.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubwright.io.internal.yaml.field.Mistakes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MistakesTest {
    private static final String HUBS = "hubs: {site: {supplies: {gas: {carrier: gas}}}}";

    static Stream<String> mistakes() throws IOException {
        try (InputStream stream = MistakesTest.class.getResourceAsStream("mistakes.txt")) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"));
        }
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void oneMistakeGetsOneMessageWithItsLine(String row) {
        String[] cells = row.split(" \\| ", -1);
        assertThat(Samples.problems(embedded(cells[0], cells[1])))
                .as(row)
                .singleElement()
                .asString()
                .contains(cells[2])
                .containsPattern("^case.yaml:[1-9]");
    }

    @Test
    void oneRunReportsTheMistakesOfReaderAndValidatorInTheFilesOrder() {
        List<String> problems = Samples.problems("""
                format: 1
                time: {steps: 2}
                scenarios: {a: {series: {spot: [1, 2]}}, b: {}}
                hubs:
                  site:
                    storages:
                      battery:
                        carrier: power
                        capacity: -5
                    suplies:
                      grid: {carrier: power, price: spot}
                      grid: {carrier: power}
                      pv: {carrier: power, max: 2 kWh}
                """);
        assertThat(problems)
                .satisfiesExactly(
                        first ->
                                assertThat(first).startsWith("case.yaml:9: hubs.site.storages.battery.capacity: is -5"),
                        second -> assertThat(second).startsWith("case.yaml:10: hubs.site.suplies: unknown key"),
                        third -> assertThat(third)
                                .startsWith("case.yaml:11:")
                                .contains("'spot' is missing in the scenario b"),
                        fourth -> assertThat(fourth).startsWith("case.yaml:12:").contains("first on line 11"),
                        fifth -> assertThat(fifth).startsWith("case.yaml:13:").contains("2 kWh"));
    }

    @Test
    void aFileThatIsNoCaseGetsOneMessage() {
        assertThat(Samples.problems("# nothing\n")).singleElement().asString().contains("is empty");
        assertThat(Samples.problems("a,b\n1,2\n")).singleElement().asString().contains("is not a case");
        assertThat(Samples.problems("format: 2\nnew: 1\n"))
                .singleElement()
                .asString()
                .contains("format 2", "install a newer Hubwright");
        assertThat(Samples.problems("format: one\ntime: {steps: 1}\n" + HUBS))
                .singleElement()
                .asString()
                .contains("must be 1");
        assertThat(Samples.problems("time: {steps: 1}\n" + HUBS))
                .singleElement()
                .asString()
                .contains("add 'format: 1'");
        assertThat(Samples.problems("format: 1\n" + HUBS))
                .singleElement()
                .asString()
                .contains("time: is missing");
        assertThat(Samples.problems("format: 1\ntime: {steps: 1}"))
                .singleElement()
                .asString()
                .contains("nothing to operate");
    }

    @Test
    void emissionsWithAndWithoutUnitsDoNotMix() {
        assertThat(Samples.problems(Samples.supply("emissions: 0.4") + "limits: {emissions: 900 t}"))
                .singleElement()
                .asString()
                .contains("give every emission factor and limit a unit");
    }

    @Test
    void aFloodOfMistakesIsCutShort() {
        String keys = Stream.iterate(0, n -> n + 1)
                .limit(10_000)
                .map(n -> "key" + n + ": 1")
                .collect(Collectors.joining(", "));
        assertThat(Samples.problems(Samples.supply(keys)))
                .hasSize(Mistakes.MOST_SHOWN + 1)
                .last()
                .asString()
                .contains("more problems");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "converter | in: gas, out: {heat: [1, 0]}",
                "converter | in: gas, out: {heat: {min: 5, max: [9, 0]}}, commitment: {}",
                "converter | in: gas, out: {heat: {min: 5, max: [9, 0]}}, available: [1, 0]",
                "storage | capacity: 5, min_level: 2, initial: 0, final: free",
                "hub | demands: {d: {carrier: waste, load: -1}}",
                "supply | price: -1, max: 1e30",
                "dc | reactance: -0.1"
            })
    void whatOnlyLooksWrongIsAccepted(String row) {
        String[] cells = row.split(" \\| ", -1);
        assertThat(Samples.problems(embedded(cells[0], cells[1]))).isEmpty();
    }

    private static String embedded(String place, String keys) {
        return switch (place) {
            case "supply" -> Samples.supply(keys);
            case "hub" -> Samples.hub(keys);
            case "converter" -> Samples.hub("converters: {unit: {" + keys + "}}");
            case "storage" -> Samples.hub("storages: {tank: {carrier: gas, " + keys + "}}");
            case "top" -> "{format: 1, time: {steps: 2}, " + HUBS + ", " + keys + "}";
            case "time" -> "format: 1\ntime: " + keys + "\n" + HUBS;
            default -> {
                String node = place.equals("gas") ? "{pressure: {max: 70}}" : "{}";
                yield embedded(
                        "top",
                        "networks: {n: {carrier: c, physics: " + place + ", nodes: {a: " + node + ", b: " + node
                                + "}, lines: {l: {from: a, to: b, " + keys + "}}}}");
            }
        };
    }
}
