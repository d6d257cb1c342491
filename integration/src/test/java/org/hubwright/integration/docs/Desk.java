package org.hubwright.integration.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.hubwright.integration.Product;

/** Where a reader types: the folder of an installation, with the examples, and with the launcher on the path. */
final class Desk {
    private static final String LAY_OUT = """
            cp -R "$ROOT/cli/target/hubwright/." .
            chmod +x hubwright
            """;

    /** The libraries stay, and with them the launcher's archive of classes. */
    private static final String CLEAR = """
            find . -mindepth 1 -maxdepth 1 ! -name lib ! -name hubwright ! -name jvm.options -exec rm -rf {} +
            tar -C "$ROOT" --exclude=target -cf - examples | tar -xf -
            mkdir -p plugins benchmarks
            echo 'HUBWRIGHT_CLASSPATH="$DESK/plugins/*" exec "$ROOT/benchmarks/run" "$@"' >benchmarks/run
            chmod +x benchmarks/run
            """;

    private final Path scratch;
    private final Path folder;

    Desk(Path scratch) throws IOException, InterruptedException {
        this.scratch = scratch;
        folder = Files.createDirectory(scratch.resolve("desk"));
        run(LAY_OUT, 0);
    }

    void clear() throws IOException, InterruptedException {
        run(CLEAR, 0);
    }

    Path save(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Runs a script up to its first failure, expects an exit code, and returns all that it printed. */
    String run(String script, int exitCode) throws IOException, InterruptedException {
        Path log = scratch.resolve("log");
        ProcessBuilder builder = new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().merge("PATH", folder.toString(), (path, first) -> first + File.pathSeparator + path);
        builder.environment().put("ROOT", Product.ROOT.toString());
        builder.environment().put("DESK", folder.toString());
        builder.environment().put("HUBWRIGHT_CACHE", scratch.resolve("cache").toString());
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("it ends within five minutes: %s", script)
                    .isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        String output = Files.readString(log);
        assertThat(process.exitValue())
                .as("the exit code of%n%s%nwhich printed%n%s", script, output)
                .isEqualTo(exitCode);
        return output;
    }
}
