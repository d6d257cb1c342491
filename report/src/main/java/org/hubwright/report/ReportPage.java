package org.hubwright.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts data, scripts and styles into one file. Names reach the page only as JSON, or escaped. */
enum ReportPage {
    RESULT("result.js"),
    STUDY("study.js");

    private static final Pattern IMPORT =
            Pattern.compile("^import [^;]* from \"\\./([\\w.-]+)\";\n", Pattern.MULTILINE);
    private static final Pattern EXPORT = Pattern.compile("^export ", Pattern.MULTILINE);

    private static final String TEMPLATE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src %s %s; style-src %s; \
            img-src data:; base-uri 'none'; form-action 'none'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%s - Hubwright</title>
            <link rel="icon" href="data:,">
            <style>%s</style>
            </head>
            <body>
            <noscript><p>%s The rest of this report needs a browser that runs JavaScript.</p></noscript>
            <script id="data" type="application/json">%s</script>
            <script id="licences" type="text/plain">%s</script>
            <script>%s</script>
            <script type="module">%s</script>
            </body>
            </html>
            """;

    private final String entry;

    ReportPage(String entry) {
        this.entry = entry;
    }

    String html(String title, String outcome, Fields data) {
        String libraries = resource("echarts/dist/echarts.min.js") + "\n;" + resource("d3/dist/d3.min.js");
        String script = bundle(entry, new HashSet<>());
        String style = resource("report.css");
        String licences = String.join(
                "\n",
                resource("echarts/NOTICE"),
                resource("echarts/LICENSE"),
                resource("echarts/licenses/LICENSE-d3"),
                "D3\n",
                resource("d3/LICENSE"),
                resource("LICENSE-embedded.txt"));
        return TEMPLATE.formatted(
                hash(libraries),
                hash(script),
                hash(style),
                escape(title),
                style,
                escape(outcome),
                data.json(),
                licences,
                libraries,
                script);
    }

    /** Joins a module and all that it imports, these first. The modules then share one scope. */
    private static String bundle(String module, Set<String> included) {
        if (!included.add(module)) {
            return "";
        }
        StringBuilder text = new StringBuilder();
        Matcher imports = IMPORT.matcher(resource("js/" + module));
        while (imports.find()) {
            text.append(bundle(imports.group(1), included));
        }
        return text.append(EXPORT.matcher(imports.replaceAll("")).replaceAll(""))
                .toString();
    }

    /** A browser hashes a script after it has made all line ends alike. */
    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(ReportPage.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }
}
