package org.hubwright.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.hubwright.benchmarks.Host;
import org.hubwright.core.validation.InvalidInputException;

/** Makes a tool ready, and runs it once untimed so that builds and caches are no part of any time. */
final class Installer {
    private Installer() {}

    static void prepare(Tool tool) throws IOException, InterruptedException {
        if (!tool.isPeer()) {
            run(
                    Tool.launcher(),
                    "solve",
                    Host.root().resolve("examples/trigeneration.yaml").toString());
            return;
        }
        Path installed = tool.environment().resolve("installed.txt");
        if (!Files.exists(installed) || Files.mismatch(installed, tool.requirements()) >= 0) {
            System.err.println("Installing " + tool + " in " + tool.environment());
            if (!Files.exists(tool.environment().resolve("bin/pip"))) {
                run(
                        System.getenv().getOrDefault("PYTHON", "python3"),
                        "-m",
                        "venv",
                        tool.environment().toString());
            }
            run(
                    tool.python(),
                    "-m",
                    "pip",
                    "install",
                    "--disable-pip-version-check",
                    "-r",
                    tool.requirements().toString());
            Files.copy(tool.requirements(), installed, StandardCopyOption.REPLACE_EXISTING);
        }
        run(tool.python(), tool.model().toString(), "--help");
    }

    /** Returns GNU time, which gives a finished process's peak memory. */
    static String gnuTime() throws InterruptedException {
        for (String name : new String[] {"time", "gtime"}) {
            if (works(name, "-f", "%M", "true")) {
                return name;
            }
        }
        throw new InvalidInputException(
                "measuring memory needs GNU time: install the package time, or gnu-time on macOS");
    }

    private static boolean works(String... command) throws InterruptedException {
        try {
            return quiet(command)
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException missing) {
            return false;
        }
    }

    private static void run(String... command) throws IOException, InterruptedException {
        if (quiet(command)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start()
                        .waitFor()
                != 0) {
            throw new InvalidInputException("this command failed: " + String.join(" ", command));
        }
    }

    private static ProcessBuilder quiet(String... command) {
        return new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    }
}
