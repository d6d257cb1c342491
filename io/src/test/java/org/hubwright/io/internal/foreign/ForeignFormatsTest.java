package org.hubwright.io.internal.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignFormatsTest {
    private static final List<String> SAMPLES = List.of(Samples.MATPOWER, Samples.EHN, Samples.EHC);
    private static final List<String> PIECES = List.of(
            "",
            " ",
            "\n",
            ",",
            ";",
            "(",
            ")",
            "[",
            "]",
            "{",
            "'",
            "%",
            "=",
            "-",
            "*",
            "...",
            "0",
            "-1",
            "7",
            "0.5",
            "1e400",
            "99999999999",
            "NaN",
            "Inf",
            "x",
            "\0",
            "é",
            "H",
            "IC",
            "Data",
            "s(1,1,0,1)",
            "f(1)",
            "lim(2,1)",
            "end");

    @Property(tries = 1500, seed = "7")
    void aMutatedFileGivesACaseOrAMessageThatNamesIt(@ForAll long seed) {
        Random random = new Random(seed);
        String sample = SAMPLES.get(random.nextInt(SAMPLES.size()));
        StringBuilder text = new StringBuilder(Samples.text(sample));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int start = random.nextInt(text.length());
            text.replace(
                    start,
                    start + random.nextInt(random.nextBoolean() ? 2 : 12),
                    PIECES.get(random.nextInt(PIECES.size())));
        }
        try {
            assertThat(Samples.parse(sample, text.toString()).sites()).isNotEmpty();
        } catch (InvalidInputException e) {
            assertThat(e.problems()).isNotEmpty().allSatisfy(problem -> {
                assertThat(problem.message()).isNotBlank().doesNotContain("\n", "\0");
                assertThat(problem.file()).isNotEmpty();
            });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {Samples.MATPOWER, Samples.EHN, Samples.EHC})
    void encodingsLineEndsAndPaddingChangeNothing(String sample, @TempDir Path folder) throws IOException {
        String text = Samples.text(sample);
        Path file = folder.resolve(sample);
        for (String variant : List.of(
                text.replace("\n", "\r\n"),
                text.replace("\n", "\r"),
                text.replace("\n", " \t\n\n\t"),
                text.replace(' ', '\u00a0').replace('-', '−'),
                text.strip())) {
            for (Charset charset :
                    List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
                Files.writeString(file, "\uFEFF" + variant, charset);
                assertThat(Cases.read(file)).isEqualTo(Samples.read(sample));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {Samples.MATPOWER, Samples.EHN, Samples.EHC})
    void anEmptyFileAndAFloodOfMistakesGetShortMessages(String sample) {
        assertThatThrownBy(() -> Samples.parse(sample, "")).hasMessage(sample + ": the file is empty");
        assertThatThrownBy(() -> Samples.parse(sample, "%\n\033[0m")).hasMessageContaining(":2: there is a control");
        InvalidInputException error = catchThrowableOfType(
                InvalidInputException.class, () -> Samples.parse(sample, "what?\n".repeat(10_000)));
        assertThat(error.problems()).hasSize(51);
    }

    @Test
    void valuesAreReplacedByTheKeysOfTheYamlForm() {
        Path file = Samples.ROOT.resolve("examples/formats").resolve(Samples.MATPOWER);
        assertThat(Cases.read(file, Map.of("networks.power.lines.branch2.max", "80")))
                .isEqualTo(Samples.read(Samples.MATPOWER, "0 60 0", "0 80 0"));
    }

    @Test
    void jsonHoldsWhatYamlHolds(@TempDir Path folder) throws IOException {
        Case input = Cases.parse(
                Cases.toYaml(Samples.read(Samples.EHN, "SYS 1 3 3", "top = [9 Inf 9]", "lim(0,20)", "lim(0,top)")));
        Path file = folder.resolve("case.JSON");
        Cases.write(input, file);
        assertThat(Files.readString(file)).startsWith("{").contains("\"format\" : 1");
        assertThat(Cases.read(file)).isEqualTo(input);
    }

    @Test
    void refusesFilesBeyondTheLimits() {
        assertThatThrownBy(() -> Samples.parse("a.m", "x = [" + "1;".repeat(400_001) + "]"))
                .hasMessageContaining("more than 400000 rows");
        assertThatThrownBy(() -> Samples.parse("a.ehn", "1\n".repeat(250_001))).hasMessageContaining("250000 lines");
        assertThatThrownBy(() -> Samples.parse("a.ehn", "(".repeat(300_001)))
                .hasMessageContaining("300000 parentheses");
    }

    @Property(tries = 60, seed = "11")
    void randomHubNetworksSurviveWritingAndReading(@ForAll long seed) {
        Random random = new Random(seed);
        int flows = 1 + random.nextInt(4);
        StringBuilder text = new StringBuilder("SYS 1 3 2 0.25\nshape = [" + random.nextDouble() + " 1]\n");
        text.append("H 1 " + flows + " 1 2\n");
        for (int flow = 1; flow <= flows; flow++) {
            text.append("(1,1)" + (flow == 1 ? maybe(random, " lim(0,shape)") + maybe(random, store(random)) : "")
                    + " df(" + flow + "," + flows + ") c(2," + share(random) + "," + share(random) + ")"
                    + maybe(random, " lim(0," + value(random) + ")")
                    + (flow == flows
                            ? maybe(random, store(random) + (random.nextBoolean() ? " f(0,1)" : store(random)))
                            : "")
                    + " (2,2) (3,1)\n");
        }
        text.append("IC 1 4 1 0 1 0 0\nGenerators\n1 lim(0," + value(random) + ") (shape," + value(random) + ")"
                + maybe(random, " ramp(" + value(random) + ")") + "\n");
        text.append("IC 2 2 2 1 0 1 0\n2 1 " + random.nextGaussian() + " " + value(random)
                + maybe(random, " shift(" + random.nextGaussian() + ")") + maybe(random, " angle(-Inf,0.5)")
                + "\nLoads\n1 lim(" + value(random) + ")" + maybe(random, " shed(9)") + "\nIC 3 3 1 0 0 0 0\n");
        Case input = Samples.parse(Samples.EHN, text.toString());
        assertThat(Samples.rewritten(input, Samples.EHN)).isEqualTo(input);
    }

    @Property(tries = 60, seed = "13")
    void randomHubsKeepTheirComponentsAndBranchesAsTables(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> carriers = new ArrayList<>(List.of("electricity", "heat", "gas", "green steam"));
        Hub.Builder hub = Hub.builder("site");
        for (String carrier : carriers) {
            hub.add(Supply.builder("input_" + carrier, carrier)
                    .price(Series.of(random.nextGaussian(), 1))
                    .build());
            hub.add(Supply.builder("local " + carrier, carrier)
                    .port(Port.upTo(random.nextDouble()))
                    .build());
            hub.add(Demand.builder("output_" + carrier, carrier)
                    .load(random.nextDouble())
                    .build());
            hub.add(Demand.builder("more " + carrier, carrier)
                    .load(random.nextDouble())
                    .build());
        }
        for (int i = 0; i < 4; i++) {
            Converter.Builder converter =
                    Converter.builder("unit" + i).adjustable(Converter.Adjustable.values()[random.nextInt(4)]);
            for (Side side : Side.values()) {
                Collections.shuffle(carriers, random);
                Map<String, Port> ports = new LinkedHashMap<>();
                for (String carrier : carriers.subList(0, 1 + random.nextInt(2))) {
                    ports.put(
                            carrier,
                            Port.builder()
                                    .efficiency(random.nextBoolean() ? 1 : share(random))
                                    .max(random.nextBoolean() ? Profile.UNLIMITED : Profile.of(share(random)))
                                    .build());
                }
                converter = side == Side.IN ? converter.inputs(ports) : converter.outputs(ports);
            }
            hub.add(converter.build());
        }
        hub.add(Storage.builder("Inf", carriers.get(0))
                .capacity(5)
                .charge(Port.efficiency(share(random)))
                .end(random.nextBoolean() ? EndState.INITIAL : EndState.between(2, 2))
                .build());
        Case input = Case.builder(TimeAxis.builder(2).build()).hub(hub.build()).build();
        Case again = Samples.rewritten(input, Samples.EHC);
        assertThat(again.hubs().get(0).components())
                .containsExactlyInAnyOrderElementsOf(input.hubs().get(0).components());
        assertThat(Samples.links(again)).isEqualTo(Samples.links(input));
    }

    private static String store(Random random) {
        return " s(" + share(random) + "," + share(random) + ",0," + value(random)
                + maybe(random, ",1,2" + maybe(random, ",0.01")) + ")";
    }

    private static String value(Random random) {
        return Math.pow(10, 6 * random.nextDouble() - 3) + maybe(random, "*shape");
    }

    private static double share(Random random) {
        return 0.1 + 0.9 * random.nextDouble();
    }

    private static String maybe(Random random, String text) {
        return random.nextBoolean() ? text : "";
    }
}
