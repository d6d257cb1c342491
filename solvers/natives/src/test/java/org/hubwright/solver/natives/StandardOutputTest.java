package org.hubwright.solver.natives;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hubwright.solver.natives.StandardOutput.Stray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class StandardOutputTest {
    private static final String RESULT = "{\"cost\": \"1 €\"}\n".repeat(10_000);

    @TempDir
    Path folder;

    public static void main(String[] arguments) throws IOException {
        OutputStream out = StandardOutput.reserve(Stray.valueOf(arguments[0]));
        if (arguments.length == 1) {
            NativeLibrary c = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME);
            c.getFunction("puts").invokeInt(new Object[] {"stray"});
        }
        out.write(RESULT.getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    /** Returns standard error, once standard output has proved to hold the result alone. */
    private String run(String option, String... arguments) throws IOException, InterruptedException {
        String java = ProcessHandle.current().info().command().orElseThrow();
        List<String> command = new ArrayList<>(List.of(java, option, "-cp", System.getProperty("java.class.path")));
        command.add(StandardOutputTest.class.getName());
        command.addAll(List.of(arguments));
        File errors = folder.resolve("errors").toFile();
        Process process = new ProcessBuilder(command).redirectError(errors).start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo(RESULT);
        assertThat(process.waitFor()).isZero();
        return Files.readString(errors.toPath());
    }

    @Test
    void sendsNativeOutputToStandardError() throws Exception {
        assertThat(run("-Xint", "TO_STANDARD_ERROR")).contains("stray");
    }

    @Test
    void discardsNativeOutput() throws Exception {
        assertThat(run("-Xint", "DISCARDED")).doesNotContain("stray");
    }

    @Test
    void stillWritesWhereNoNativeCodeLoads() throws Exception {
        assertThat(run("-Djna.nounpack=true", "DISCARDED", "without native code"))
                .doesNotContain("Exception");
    }
}
