package org.hubwright.solver.tck;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** What this process holds outside the Java heap. */
record Footprint(long nativeBytes, long threads, long files) {
    private static final Path STATUS = Path.of("/proc/self/status");

    static boolean isMeasurable() {
        return Files.isReadable(STATUS);
    }

    /** Private writable memory, touched or not, holds the committed Java heap exactly, so that can be taken out. */
    static Footprint now() throws IOException {
        System.gc();
        long kilobytes = Files.readAllLines(STATUS, StandardCharsets.ISO_8859_1).stream()
                .filter(line -> line.startsWith("VmData:"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .findFirst()
                .orElseThrow();
        return new Footprint(1024 * kilobytes - Runtime.getRuntime().totalMemory(), count("task"), count("fd"));
    }

    private static long count(String folder) {
        return Objects.requireNonNull(new File("/proc/self", folder).list()).length;
    }

    Footprint minus(Footprint earlier) {
        return new Footprint(nativeBytes - earlier.nativeBytes, threads - earlier.threads, files - earlier.files);
    }
}
