package org.hubwright.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.hubwright.integration.Product;

/** A {@code java} block. Statements are compiled and run, and types are compiled. The public API is imported. */
final class JavaSnippet {
    private static final Pattern TYPE =
            Pattern.compile("^((public|final|abstract) )*(class|record|interface|enum) ", Pattern.MULTILINE);
    private static final Pattern IMPORT = Pattern.compile("^import .*$", Pattern.MULTILINE);
    private static final String JDK =
            "import java.io.*; import java.nio.file.*; import java.time.*; import java.util.*;";

    private JavaSnippet() {}

    static void check(Snippet snippet, Desk desk) throws IOException, InterruptedException {
        String own = IMPORT.matcher(snippet.text())
                .results()
                .map(found -> found.group())
                .collect(Collectors.joining());
        String body = IMPORT.matcher(snippet.text()).replaceAll("");
        boolean declaresTypes = TYPE.matcher(body).find();
        // All that is added shares the first line, so the compiler's line numbers are the block's.
        String source = own + JDK + apiImports(own) + "class Snippet {"
                + (declaresTypes
                        ? body + "}"
                        : "public static void main(String[] args) throws Exception {" + body + "}}");
        Path file = desk.save(".snippet/Snippet.java", source);

        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, "-proc:none", "-encoding", "UTF-8", file.toString());
        assertThat(status)
                .withFailMessage("%s", errors.toString(StandardCharsets.UTF_8).replaceAll("import [\\w.*]+; ?", ""))
                .isZero();
        if (!declaresTypes) {
            desk.run("java @jvm.options -cp '.snippet:lib/*:plugins/*' Snippet", snippet.exitCode());
        }
    }

    private static String apiImports(String own) {
        return Product.api().stream()
                .filter(type -> type.isTopLevelClass() && !own.contains("." + type.getSimpleName() + ";"))
                .map(type -> "import " + type.getName() + ";")
                .collect(Collectors.joining());
    }
}
