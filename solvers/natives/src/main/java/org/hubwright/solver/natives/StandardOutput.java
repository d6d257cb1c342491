package org.hubwright.solver.natives;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;
import org.hubwright.solver.natives.internal.NativeLibraries;
import org.jspecify.annotations.Nullable;

/** Keeps what native solvers print, whatever their options say, out of a program's own standard output. */
public final class StandardOutput {
    /** Where stray output goes. */
    public enum Stray {
        /** To standard error. */
        TO_STANDARD_ERROR,
        /** Nowhere. */
        DISCARDED
    }

    private static final int OUT = 1;
    private static final int ERROR = 2;
    private static final int WRITE_ONLY = 1;
    private static final int WINDOWS_BINARY = 0x8000;
    private static final int INTERRUPTED = 4;

    private static @Nullable OutputStream reserved;

    private StandardOutput() {}

    /**
     * Points file descriptor 1 elsewhere for the rest of the process, and returns a buffered stream on the real
     * standard output. Write to that stream and flush it; do not use the old {@code System.out} any more. Where no
     * native code can be loaded, nothing is redirected and the stream is on descriptor 1. Later calls return the same
     * stream.
     */
    public static synchronized OutputStream reserve(Stray stray) {
        if (reserved == null) {
            System.out.flush();
            OutputStream real;
            try {
                real = redirect(stray);
            } catch (LinkageError | IOException impossible) {
                real = new FileOutputStream(FileDescriptor.out);
            }
            reserved = new BufferedOutputStream(real, 1 << 16);
        }
        return reserved;
    }

    private static OutputStream redirect(Stray stray) throws IOException {
        boolean windows = Platform.isWindows();
        NativeLibrary c = NativeLibraries.open(windows ? "ucrtbase" : Platform.isLinux() ? "libc.so.6" : "c");
        String prefix = windows ? "_" : "";
        Function write = c.getFunction(prefix + "write");
        Function close = c.getFunction(prefix + "close");
        Function dup2 = c.getFunction(prefix + "dup2");
        Function open = c.getFunction(prefix + "open");
        int real = Platform.is64Bit() ? call(c.getFunction(prefix + "dup"), OUT) : -1;
        if (real < 0) {
            throw new IOException("standard output cannot be duplicated");
        }
        if (windows) {
            call(c.getFunction("_setmode"), real, WINDOWS_BINARY);
        }
        if (stray == Stray.DISCARDED || call(dup2, ERROR, OUT) < 0) {
            int nowhere = call(open, windows ? "NUL" : "/dev/null", WRITE_ONLY);
            if (nowhere >= 0) {
                call(dup2, nowhere, OUT);
                call(close, nowhere);
            }
        }
        return new DescriptorStream(write, real);
    }

    private static int call(Function function, Object... arguments) {
        return function.invokeInt(arguments);
    }

    /** Java cannot open a stream on a descriptor's number. */
    private static final class DescriptorStream extends OutputStream {
        private final Function write;
        private final int descriptor;

        DescriptorStream(Function write, int descriptor) {
            this.write = write;
            this.descriptor = descriptor;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            Objects.checkFromIndexSize(offset, length, bytes.length);
            int done = 0;
            while (done < length) {
                int count = Math.min(length - done, 1 << 16);
                byte[] piece = Arrays.copyOfRange(bytes, offset + done, offset + done + count);
                int written = call(write, descriptor, piece, (long) count);
                if (written >= 0) {
                    done += written;
                } else if (Native.getLastError() != INTERRUPTED) {
                    throw new IOException("cannot write to standard output (error " + Native.getLastError() + ")");
                }
            }
        }
    }
}
