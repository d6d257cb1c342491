package org.hubwright.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.io.Cases;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** A {@code yaml} block: a case, or a part of one, which is then laid into a small case. */
final class YamlSnippet {
    private static final String HOST = """
            format: 1
            time: {steps: 2}
            series: {sun: [0, 1]}
            finance: {interest: 5%, lifetime: 20}
            hubs:
              site:
                supplies: {grid: {carrier: electricity}, gas: {carrier: gas}, district: {carrier: heat}}
                demands: {lights: {carrier: electricity, load: 1}, heating: {carrier: heat, load: 1}}
            """;

    private YamlSnippet() {}

    static void check(Snippet snippet, Desk desk) throws IOException {
        Map<String, Object> keys = parse(snippet.text());
        if (keys.containsKey("case") && snippet.has("file")) {
            // A study, which the command after it runs.
            return;
        }
        String text = keys.containsKey("format")
                ? snippet.text()
                : hosted(keys, snippet.marks().get("at"));
        if (snippet.has("schema-only")) {
            assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                            .getSchema(Cases.schema())
                            .validate(text, InputFormat.YAML))
                    .isEmpty();
        } else {
            Cases.read(desk.save(snippet.marks().getOrDefault("file", "snippet.yaml"), text));
        }
    }

    @SuppressWarnings("unchecked") // The keys of a case are text.
    private static String hosted(Map<String, Object> part, String path) {
        Map<String, Object> host = parse(HOST);
        Map<String, Object> place = host;
        for (String key : path == null ? List.<String>of() : List.of(path.split("\\."))) {
            place = (Map<String, Object>) place.computeIfAbsent(key, absent -> new LinkedHashMap<>());
        }
        place.putAll(part);
        return new Dump(DumpSettings.builder().build()).dumpToString(host);
    }

    @SuppressWarnings("unchecked") // The keys of a case are text.
    private static Map<String, Object> parse(String text) {
        return (Map<String, Object>) new Load(LoadSettings.builder().build()).loadFromString(text);
    }
}
