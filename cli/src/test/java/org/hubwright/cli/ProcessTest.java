package org.hubwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own shows: signals, descriptor 1, a library that does not load. */
class ProcessTest {
    @TempDir
    Path folder;

    private ProcessBuilder hubwright(Object... args) {
        return Run.inOwnProcess(args).redirectOutput(folder.resolve("out").toFile());
    }

    @Test
    void withoutHighsItFallsBackToOjAlgoAndSaysSo() throws IOException, InterruptedException {
        ProcessBuilder builder = hubwright("solve", Run.example("trigeneration.yaml"), "--json");
        builder.environment()
                .put("HUBWRIGHT_HIGHS_LIBRARY", folder.resolve("missing.so").toString());
        Process process = builder.start();
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(err).isZero();
        assertThat(err).contains("using ojalgo instead");
        assertThat(Files.readString(folder.resolve("out"))).contains("\"ojalgo\"", "\"optimal\"");
    }

    /** The search for a gap of 0 takes far longer than the signal does, once its log has begun. */
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "has no kill command")
    void ctrlCReturnsTheBestScheduleAsOneJsonObject() throws IOException, InterruptedException {
        assumeTrue(!isInterruptIgnored(), "this process was started with SIGINT ignored, which its children inherit");
        Process process = hubwright(
                        "solve", Run.example("microgrid.yaml"), "--json", "--log", "--gap", "0", "--strategy", "direct")
                .start();
        try (BufferedReader log =
                new BufferedReader(new InputStreamReader(process.getErrorStream(), StandardCharsets.UTF_8))) {
            assertThat(log.lines().anyMatch(line -> line.contains("Solving MIP model")))
                    .isTrue();
            new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
            assertThat(log.lines().toList()).anyMatch(line -> line.contains("stopping with the best"));
            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly();
        }
        assertThat(Files.readString(folder.resolve("out")).strip())
                .startsWith("{")
                .endsWith("}")
                .containsPattern("\"status\" ?: ?\"feasible\"")
                .containsPattern("\"verified\" ?: ?true");
    }

    private static boolean isInterruptIgnored() throws IOException {
        Path status = Path.of("/proc/self/status");
        return Files.exists(status)
                && Files.readAllLines(status).stream()
                        .filter(line -> line.startsWith("SigIgn:"))
                        .anyMatch(line ->
                                (Long.parseUnsignedLong(line.substring(7).strip(), 16) & 2) != 0);
    }
}
