package org.hubwright.io.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hubwright.io.Cases;
import org.hubwright.io.internal.table.file.DataFile;
import org.hubwright.io.internal.yaml.field.Section;
import org.hubwright.io.internal.yaml.tree.Document;
import org.hubwright.io.internal.yaml.tree.Sequence;
import org.hubwright.io.internal.yaml.tree.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SchemaTest {
    private static final Schema SCHEMA =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(Cases.schema());
    private static final Value TREE =
            Document.parse("schema.json", Cases.schema()).root();

    private static Value at(Value value, String... keys) {
        for (String key : keys) {
            value = ((Value.Mapping) value).entries().get(key).value();
        }
        return value;
    }

    private static Set<String> properties(Value definition) {
        return ((Value.Mapping) at(definition, "properties")).entries().keySet();
    }

    private static boolean fitsSchema(Value document) {
        return SCHEMA.validate(Samples.json(document), InputFormat.JSON).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Section.class)
    void schemaManualAndSampleHaveTheReadersKeys(Section section) throws IOException {
        Value definition = section == Section.CASE
                ? TREE
                : at(TREE, "definitions", section.name().toLowerCase(Locale.ROOT));
        assertThat(properties(definition)).containsExactlyInAnyOrderElementsOf(section.keys());
        String manual = Files.readString(Samples.ROOT.resolve("docs/case-format.md"));
        for (String key : section.keys()) {
            assertThat(manual.contains("`" + key + "`"))
                    .as("the manual describes " + key)
                    .isTrue();
            assertThat(Samples.everyKey()).contains(key + ":");
        }
    }

    @Test
    void theSchemaHasTheReadingOptions() {
        List<String> keys = new ArrayList<>(DataFile.KEYS);
        keys.add("file");
        Sequence forms = (Sequence) at(TREE, "definitions", "data_file", "anyOf");
        assertThat(properties(forms.get(1))).containsExactlyInAnyOrderElementsOf(keys);
    }

    @Test
    void whatTheReaderTakesOrTheWriterGivesFitsTheSchema() throws IOException {
        String manual = Files.readString(Samples.ROOT.resolve("docs/case-format.md"));
        int start = manual.indexOf("format: 1");
        for (String text :
                List.of(Samples.everyKey(), Cases.starter(), manual.substring(start, manual.indexOf("```", start)))) {
            assertThat(SCHEMA.validate(Samples.json(text), InputFormat.JSON)).isEmpty();
            assertThat(SCHEMA.validate(Samples.json(Cases.toYaml(Cases.parse(text))), InputFormat.JSON))
                    .isEmpty();
        }
    }

    /** The schema cannot see across keys, so it may let pass a missing key that the reader then asks for. */
    @Test
    void schemaAndReaderAgreeOnEachKeyThatIsRemovedAddedOrMistyped() {
        Value root = Document.parse("case.yaml", Samples.everyKey()).root();
        List<List<String>> paths = new ArrayList<>();
        collect(root, List.of(), paths);
        Value nonsense = Document.parse("", "{nonsense: [[true]]}").root();
        assertThat(paths).hasSizeGreaterThan(200);
        for (List<String> path : paths) {
            Value without = replaced(root, path, null);
            assertThat(fitsSchema(without)
                            || !Samples.problems(Samples.json(without)).isEmpty())
                    .as("without " + path)
                    .isTrue();
            if (!path.equals(List.of("$schema"))) {
                Value wrong = replaced(root, path, nonsense);
                assertThat(fitsSchema(wrong))
                        .as("the schema takes nonsense at " + path)
                        .isFalse();
                assertThat(Samples.problems(Samples.json(wrong)))
                        .as("nonsense at " + path)
                        .isNotEmpty();
            }
        }
    }

    private static void collect(Value value, List<String> above, List<List<String>> paths) {
        if (value instanceof Value.Mapping mapping) {
            mapping.entries().forEach((key, entry) -> {
                List<String> path =
                        Stream.concat(above.stream(), Stream.of(key)).toList();
                paths.add(path);
                collect(entry.value(), path, paths);
            });
        }
    }

    private static Value replaced(Value value, List<String> path, Value replacement) {
        Map<String, Value.Entry> entries = new LinkedHashMap<>(((Value.Mapping) value).entries());
        Value child = path.size() == 1
                ? replacement
                : replaced(at(value, path.get(0)), path.subList(1, path.size()), replacement);
        entries.compute(path.get(0), (key, old) -> child == null ? null : new Value.Entry(1, child));
        return new Value.Mapping(1, entries);
    }
}
