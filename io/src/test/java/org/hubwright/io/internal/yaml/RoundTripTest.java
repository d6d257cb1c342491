package org.hubwright.io.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Validator;
import org.hubwright.io.Cases;
import org.hubwright.io.internal.yaml.tree.Document;
import org.hubwright.io.internal.yaml.tree.Sequence;
import org.hubwright.io.internal.yaml.tree.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundTripTest {
    private static final List<String> AWKWARD = List.of(
            "u\u0308",
            "no",
            "null",
            "~",
            "2030",
            "1e3",
            "2 MW",
            ".inf",
            "max",
            "series",
            "free",
            "<<",
            "a: b",
            "a #b",
            "- a",
            "a -> b",
            "a->",
            "*a",
            "&a",
            "!a",
            "[a]",
            "{a}",
            "a,b",
            "'a'",
            "\"a\"",
            "a\\n",
            " a",
            "a ",
            "a\nb",
            "a\tb",
            "a\u0085",
            "a\u2028",
            "\uFEFFa",
            "\u0000",
            "热",
            "🔥",
            "=1+1",
            "%",
            "?",
            "x-a",
            "supplies",
            "long".repeat(300));
    private static final List<String> NAMES = List.of(
            "site",
            "shed",
            "grid",
            "pv",
            "lights",
            "chp",
            "boiler",
            "turbine",
            "tank",
            "office",
            "main",
            "feed",
            "battery",
            "well",
            "cavern",
            "town",
            "ab",
            "sun",
            "spot",
            "warm",
            "electricity",
            "far cold");
    private static final List<String> SCRAPS = List.of(
            ":", ",", "{", "}", "[", "]", "\n", " ", "-", "\"", "&a ", "*a", "<<: ", "null", "-1", "0", ".nan", ".inf",
            "1e99", "%", " MW", "\t", "!", "#", "[]", "{}", "?", "\\");

    @Test
    void theSampleOfEveryKeyComesBackEqual(@TempDir Path folder) {
        Case input = Cases.parse(Samples.everyKey());
        Cases.write(input, folder.resolve("other.yaml"));
        assertThat(Cases.read(folder.resolve("other.yaml"))).isEqualTo(input);
    }

    @Test
    void defaultsAreLeftOutAndShortFormsUsed() {
        String text = """
                format: 1
                name: small
                time: {step: 1h, steps: 2}
                hubs:
                  site:
                    supplies:
                      gas: {carrier: gas, price: spot}
                    converters:
                      boiler: {in: gas, out: {heat: 0.9}}
                    branches: [gas -> boiler]
                series:
                  spot: [0.00001, 20000000]
                """;
        assertThat(Cases.toYaml(Cases.parse(text))).isEqualTo(text);
    }

    @Test
    void anInvalidCaseDoesNotReplaceAFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("case.yaml"), "before");
        assertThatThrownBy(() ->
                        Cases.write(Case.builder(TimeAxis.builder(1).build()).build(), file))
                .isInstanceOf(InvalidInputException.class);
        assertThat(file).hasContent("before");
    }

    /** Renames everything in the sample at random, drops keys, and gives its prices and limits random digits. */
    @Property(tries = 150, seed = "7")
    void casesWithAwkwardNamesAndNumbersComeBackEqual(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> awkward = new ArrayList<>(AWKWARD);
        Collections.shuffle(awkward, random);
        Map<String, String> names = new HashMap<>();
        NAMES.forEach(name -> names.put(name, awkward.remove(0)));
        String yaml = Samples.everyKey()
                .replace("[grid -> battery]", "[{from: grid, to: battery}]")
                .replace("electricity: 0.3", "electricity: {efficiency: 0.3}");
        Case input = Cases.parse(
                Samples.json(varied(Document.parse("case.yaml", yaml).root(), "", names, random)));
        assertThat(Cases.parse(Cases.toYaml(input))).isEqualTo(input);
    }

    @Property(tries = 600, seed = "11")
    void aDamagedFileGivesACaseOrAClearError(@ForAll long seed, @ForAll boolean json) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(json ? Samples.json(Samples.everyKey()) : Samples.everyKey());
        Matcher numbers = Pattern.compile("(?<=[\\s\\[])[\\d.]+").matcher(text.toString());
        if (random.nextBoolean() && numbers.find(random.nextInt(text.length()))) {
            text.replace(numbers.start(), numbers.end(), SCRAPS.get(random.nextInt(SCRAPS.size())));
        } else {
            int at = random.nextInt(text.length());
            text.replace(
                    at, at + random.nextInt(8), random.nextBoolean() ? "" : SCRAPS.get(random.nextInt(SCRAPS.size())));
        }
        List<String> problems = Samples.problems(text.toString());
        assertThat(problems)
                .allSatisfy(problem ->
                        assertThat(problem).containsPattern("^case.yaml:[1-9]").doesNotContain("Exception"));
        if (problems.isEmpty()) {
            Case input = Cases.parse(text.toString());
            assertThat(Cases.parse(Cases.toYaml(input))).isEqualTo(input);
            assertThat(Validator.warnings(input)).isEqualTo(Validator.warnings(Cases.parse(Cases.toYaml(input))));
        }
    }

    private static Value varied(Value value, String key, Map<String, String> names, Random random) {
        if (value instanceof Value.Mapping mapping) {
            Map<String, Value.Entry> entries = new LinkedHashMap<>();
            mapping.entries().forEach((name, entry) -> {
                boolean optional = List.of(
                                "ramp_up",
                                "ramp_down",
                                "commitment",
                                "sell",
                                "shift",
                                "invest",
                                "zone",
                                "price",
                                "final")
                        .contains(name);
                if (!optional || random.nextInt(4) > 0) {
                    entries.put(
                            names.getOrDefault(name, name),
                            new Value.Entry(1, varied(entry.value(), name, names, random)));
                }
            });
            return new Value.Mapping(1, entries);
        }
        if (value instanceof Sequence list) {
            Sequence copy = new Sequence(1);
            for (int index = 0; index < list.size(); index++) {
                copy.add(varied(list.get(index), key, names, random));
            }
            return copy;
        }
        String text = ((Value.Scalar) value).text();
        if (List.of("price", "ramp_up", "spot", "outdoor").contains(key)) {
            double number = random.nextDouble() * Math.pow(10, random.nextInt(38) - 24);
            return new Value.Scalar(1, Double.toString(number).replace('E', 'e'), true);
        }
        return names.containsKey(text) ? new Value.Scalar(1, names.get(text), false) : value;
    }
}
