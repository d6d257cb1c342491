package org.hubwright.cli.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.hubwright.solver.natives.StandardOutput;
import org.jspecify.annotations.Nullable;

/** The real standard output, kept apart from what native solvers print so that {@code --json} stays one object. */
public final class ReservedOutput extends Writer {
    private @Nullable Writer real;

    /** Takes descriptor 1 away from native code; call it before a solver runs. */
    static OutputStream reserve() {
        return StandardOutput.reserve(StandardOutput.Stray.DISCARDED);
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        if (real == null) {
            real = new OutputStreamWriter(reserve(), StandardCharsets.UTF_8);
        }
        real.write(text, offset, length);
    }

    @Override
    public void flush() throws IOException {
        if (real != null) {
            real.flush();
        }
    }

    @Override
    public void close() throws IOException {
        flush();
    }
}
