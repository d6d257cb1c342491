package org.hubwright.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.integration.Product;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Does what the docs tell a reader to do. {@code .ci/try-docs} starts it; docs/development.md has the marks. */
class DocsIT {
    private static final Pattern COMMAND = Pattern.compile(
            "^(\\$ |(\\./)?hubwright |mvn |git |benchmarks/|\\.ci/|python3? |export |spark-)", Pattern.MULTILINE);

    @TestFactory
    List<DynamicTest> everySnippetWorks(@TempDir Path scratch) throws IOException, InterruptedException {
        Desk desk = new Desk(scratch);
        List<DynamicTest> tests = new ArrayList<>();
        for (Path file : pages()) {
            String name = Product.ROOT.relativize(file).toString();
            Page page = Page.parse(Files.readString(file));
            tests.add(dynamicTest(name, () -> {
                desk.clear();
                assertThat(page.links())
                        .as("links of " + name)
                        .allSatisfy(
                                link -> assertThat(file.resolveSibling(link)).exists());
            }));
            for (Snippet snippet : page.snippets()) {
                String where = name + ":" + snippet.line();
                tests.add(dynamicTest(where, () -> report(where, snippet, desk)));
            }
        }
        return tests;
    }

    @TestFactory
    Stream<DynamicTest> aWrongSnippetFails(@TempDir Path scratch) throws IOException, InterruptedException {
        Desk desk = new Desk(scratch);
        return Stream.of(
                        "```sh\nfalse\ntrue\n```",
                        "```sh exit=2\ntrue\n```",
                        "```sh skip\ntrue\n```",
                        "```console\n$ echo costs 12\ncosts ... 13\n```",
                        "```java\nHubwright.create().solve();\n```",
                        "```java\nCases.parse(\"\");\n```",
                        "```yaml at=hubs.site.supplies\nwell: {carrier: gas, prise: 1}\n```",
                        "```yaml schema-only=why\ntime: {stepps: 1}\n```",
                        "    hubwright solve site.yaml")
                .map(markdown -> dynamicTest(
                        markdown,
                        () -> assertThatThrownBy(() ->
                                        check(Page.parse(markdown).snippets().get(0), desk))
                                .isInstanceOfAny(AssertionError.class, InvalidInputException.class)));
    }

    private static List<Path> pages() throws IOException {
        String chosen = System.getProperty("hubwright.pages", "");
        if (!chosen.isBlank()) {
            return Stream.of(chosen.split(" ")).map(Product.ROOT::resolve).toList();
        }
        try (Stream<Path> docs = Files.walk(Product.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Product.ROOT.resolve("README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md") && Files.exists(file))
                    .toList();
        }
    }

    private static void report(String where, Snippet snippet, Desk desk) throws InterruptedException {
        if (snippet.has("skip")) {
            System.out.println("skipped " + where + ": " + snippet.marks().get("skip"));
            abort();
        }
        try {
            check(snippet, desk);
        } catch (IOException | RuntimeException | AssertionError failure) {
            throw new AssertionError(where + ": " + failure.getMessage());
        }
    }

    private static void check(Snippet snippet, Desk desk) throws IOException, InterruptedException {
        if (snippet.has("file")) {
            desk.save(snippet.marks().get("file"), snippet.text());
        }
        switch (snippet.language()) {
            case "sh", "bash", "shell" -> desk.run(snippet.text(), snippet.exitCode());
            case "console" -> Transcript.check(snippet, desk);
            case "java" -> JavaSnippet.check(snippet, desk);
            case "yaml", "yml" -> YamlSnippet.check(snippet, desk);
            default ->
                assertThat(COMMAND.matcher(snippet.text()).find())
                        .withFailMessage("this looks like a command: put it in a fenced sh or console block")
                        .isFalse();
        }
    }
}
