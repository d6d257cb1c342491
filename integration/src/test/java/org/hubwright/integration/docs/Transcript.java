package org.hubwright.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A {@code console} block: commands after {@code $}, each followed by lines that it prints. */
final class Transcript {
    private Transcript() {}

    static void check(Snippet snippet, Desk desk) throws IOException, InterruptedException {
        assertThat(snippet.text()).as("a console block").startsWith("$ ");
        String[] exchanges = snippet.text().substring(2).split("\n\\$ ");
        for (int at = 0; at < exchanges.length; at++) {
            List<String> lines = exchanges[at].replace("\\\n", "").lines().toList();
            String output = desk.run(lines.get(0), at == exchanges.length - 1 ? snippet.exitCode() : 0);
            assertShows(output, lines.subList(1, lines.size()));
        }
    }

    /** The lines must come in this order; others may lie between. Spacing is free, and {@code ...} is any text. */
    private static void assertShows(String output, List<String> shown) {
        Iterator<String> printed = output.lines().map(Transcript::tidy).iterator();
        for (String line : shown.stream().map(Transcript::tidy).toList()) {
            String pattern = Stream.of(line.split(" ?\\.\\.\\. ?", -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining(".*"));
            boolean found = line.isEmpty() || line.equals("...");
            while (!found && printed.hasNext()) {
                found = printed.next().matches(pattern);
            }
            assertThat(found)
                    .withFailMessage("the page shows '%s', but the command printed%n%s", line, output)
                    .isTrue();
        }
    }

    /** Maven sends colour codes even to a file. */
    private static String tidy(String line) {
        return line.replaceAll("\\e\\[[0-9;]*m", "").strip().replaceAll("\\s+", " ");
    }
}
