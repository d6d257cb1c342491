package org.hubwright.solver.highs;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.hubwright.solver.Availability;
import org.hubwright.solver.natives.internal.NativeLibraries;

/** Loads HiGHS once, when this class is first used. */
final class HighsLibrary {
    private static final String VARIABLE = "HUBWRIGHT_HIGHS_LIBRARY";
    private static final int OLDEST_MINOR_VERSION = 12;
    static final NativeLibraries.Bundled BUNDLED =
            new NativeLibraries.Bundled(List.of("libhighs.so.1"), List.of("libhighs.1.dylib"), List.of("highs.dll"));

    static final Availability AVAILABILITY =
            load(System.getProperty("hubwright.highs.library", System.getenv().getOrDefault(VARIABLE, "")));

    private HighsLibrary() {}

    static Availability load(String chosen) {
        try {
            if (!chosen.isEmpty() && !Files.isRegularFile(Path.of(chosen))) {
                throw new UnsatisfiedLinkError("there is no such file");
            }
            NativeLibrary library =
                    chosen.isEmpty() ? NativeLibraries.load(BUNDLED) : NativeLibraries.load(Path.of(chosen));
            String version = checkedVersion(library);
            Native.register(Highs.class, library);
            return Availability.of(chosen.isEmpty() ? version : version + " (" + chosen + ")");
        } catch (LinkageError | InvalidPathException failure) {
            return Availability.missing(
                    chosen.isEmpty()
                            ? "HiGHS does not load: " + failure.getMessage() + ". " + VARIABLE
                                    + " can name a HiGHS library of your own"
                            : "HiGHS does not load from " + chosen + ": " + failure.getMessage() + ". Correct "
                                    + VARIABLE + ", or unset it to use the bundled library");
        }
    }

    private static String checkedVersion(NativeLibrary library) {
        Object[] none = {};
        String version = library.getFunction("Highs_version").invokeString(none, false);
        if (library.getFunction("Highs_versionMajor").invokeInt(none) != 1
                || library.getFunction("Highs_versionMinor").invokeInt(none) < OLDEST_MINOR_VERSION) {
            throw new UnsatisfiedLinkError(
                    "it is version " + version + ", but 1." + OLDEST_MINOR_VERSION + " or a later 1.x is needed");
        }
        Pointer probe = library.getFunction("Highs_create").invokePointer(none);
        int bytes = library.getFunction("Highs_getSizeofHighsInt").invokeInt(new Object[] {probe});
        library.getFunction("Highs_destroy").invokeVoid(new Object[] {probe});
        if (bytes != Integer.BYTES) {
            throw new UnsatisfiedLinkError("it has " + 8 * bytes + "-bit integers; build it without HIGHSINT64");
        }
        return version;
    }
}
