package org.hubwright.integration.docs;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A block of code on a page, with the marks that follow its language: {@code sh exit=2}, {@code yaml skip="why"}. */
record Snippet(int line, String language, Map<String, String> marks, String text) {
    private static final Set<String> MARKS = Set.of("skip", "file", "exit", "at", "schema-only");
    private static final Pattern MARK = Pattern.compile("\\G +([a-z-]+)=(?:\"([^\"]+)\"|([^\\s\"]+))");

    static Snippet of(int line, String info, String text) {
        String language = info.split(" ", 2)[0];
        String rest = info.substring(language.length());
        Map<String, String> marks = new HashMap<>();
        int end = 0;
        for (Matcher mark = MARK.matcher(rest); mark.find() && MARKS.contains(mark.group(1)); end = mark.end()) {
            marks.put(mark.group(1), mark.group(2) == null ? mark.group(3) : mark.group(2));
        }
        if (end < rest.length()) {
            throw new AssertionError("line " + line + ": '"
                    + rest.substring(end).strip() + "' is none of the marks " + MARKS + ", each with a value");
        }
        return new Snippet(line, language, marks, text);
    }

    boolean has(String mark) {
        return marks.containsKey(mark);
    }

    int exitCode() {
        return Integer.parseInt(marks.getOrDefault("exit", "0"));
    }
}
