package org.hubwright.solver.ipopt;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A temporary file that Ipopt logs to, as its only other outlet is standard output. */
final class LogFile implements AutoCloseable {
    private final Consumer<String> log;
    private final Path path;
    private final InputStream in;
    private String unfinished = "";

    LogFile(Consumer<String> log) throws IOException {
        this.log = log;
        path = Files.createTempFile("hubwright-ipopt-", ".log");
        in = Files.newInputStream(path);
    }

    Path path() {
        return path;
    }

    /** Passes on the lines that were completed since the last call. */
    void forward() {
        try {
            String text = unfinished + new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            int end = text.lastIndexOf('\n') + 1;
            unfinished = text.substring(end);
            text.substring(0, end).lines().forEach(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        try (in) {
            forward();
        } finally {
            Files.deleteIfExists(path);
        }
    }
}
