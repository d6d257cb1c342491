package org.hubwright.solver.natives.internal;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import org.jspecify.annotations.Nullable;

/** The memory that native solvers allocate. */
public final class NativeHeap {
    private static final @Nullable Function TRIM = find();

    private NativeHeap() {}

    /** Hands freed memory back to the system. glibc keeps it for the thread that had it, where no other can use it. */
    public static void trim() {
        if (TRIM != null) {
            TRIM.invokeInt(new Object[] {0L});
        }
    }

    private static @Nullable Function find() {
        try {
            return Platform.isLinux() && Platform.is64Bit()
                    ? NativeLibraries.open("libc.so.6").getFunction("malloc_trim")
                    : null;
        } catch (LinkageError notGlibc) {
            return null;
        }
    }
}
