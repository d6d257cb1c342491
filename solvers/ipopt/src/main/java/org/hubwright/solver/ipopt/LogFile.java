package org.hubwright.solver.ipopt;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hubwright.solver.internal.Observer;

/** A temporary file that Ipopt logs to, as its only other outlet is standard output. */
final class LogFile implements AutoCloseable {
    private final Observer observer;
    private final Path path;
    private final InputStream in;

    LogFile(Observer observer) throws IOException {
        this.observer = observer;
        path = Files.createTempFile("hubwright-ipopt-", ".log");
        in = Files.newInputStream(path);
    }

    Path path() {
        return path;
    }

    /** Passes on what was written since the last call. */
    void forward() {
        try {
            observer.log(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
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
