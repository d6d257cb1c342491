package org.hubwright.solver.natives.internal;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Loads native libraries. Every failure is a {@link LinkageError} whose message is fit for the user. */
public final class NativeLibraries {
    static final String BUNDLE_VERSION = "9.15.6755";

    private static final String BOOT_PATH = "jna.boot.library.path";
    private static final String SEARCH_PATH = "jna.platform.library.path";
    private static final String NO_UNPACK = "jna.nounpack";

    /** JNA unloads a library once nothing refers to it. */
    private static final List<NativeLibrary> LOADED = new ArrayList<>();

    private static boolean jnaStarted;

    /** A library in OR-Tools' native jars, by its files on each system: the first is loaded, and needs the rest. */
    public record Bundled(List<String> linux, List<String> mac, List<String> windows) {}

    private NativeLibraries() {}

    /** Loads a bundled library, which is unpacked on first use. */
    public static synchronized NativeLibrary load(Bundled library) {
        String jar = "ortools-" + Platform.RESOURCE_PREFIX;
        List<String> files =
                Platform.isWindows() ? library.windows() : Platform.isMac() ? library.mac() : library.linux();
        List<String> resources = new ArrayList<>();
        for (String file : files) {
            resources.add(jar + "/" + file);
        }
        startJna();
        try {
            return cache().load(jar + "-" + BUNDLE_VERSION, resources, folder -> load(folder.resolve(files.get(0))));
        } catch (IOException failure) {
            throw new LinkageError(
                    NativeLibraries.class.getResource("/" + resources.get(0)) == null
                            ? "no library for " + Platform.RESOURCE_PREFIX + " is bundled"
                            : "cannot unpack it (" + failure + "); set HUBWRIGHT_CACHE to a folder that you can write",
                    failure);
        }
    }

    /** Loads a C++ library from a file, and keeps its symbols to itself. */
    public static synchronized NativeLibrary load(Path file) {
        if (Platform.isLinux()) {
            // HiGHS's RUNPATH has empty entries, so whatever is not loaded yet is sought in the working folder.
            for (String name : List.of("libpthread.so.0", "libm.so.6", "libgcc_s.so.1", "libstdc++.so.6")) {
                open(name);
            }
        }
        return open(file.toAbsolutePath().toString());
    }

    /** Loads a library by its path or by the name that the system knows it by. */
    public static synchronized NativeLibrary open(String name) {
        startJna();
        // RTLD_LAZY | RTLD_LOCAL, as each system spells it; -1 is JNA's default.
        int flags = Platform.isWindows() ? -1 : Platform.isMac() ? 5 : 1;
        try {
            NativeLibrary library = NativeLibrary.getInstance(
                    name, Map.of(Library.OPTION_OPEN_FLAGS, flags, Library.OPTION_STRING_ENCODING, "UTF-8"));
            LOADED.add(library);
            return library;
        } catch (UnsatisfiedLinkError failure) {
            // JNA's message has a heading, the system's reason, and then every other place that it tried.
            List<String> lines = String.valueOf(failure.getMessage()).lines().toList();
            throw (UnsatisfiedLinkError)
                    new UnsatisfiedLinkError(lines.get(Math.min(1, lines.size() - 1))).initCause(failure);
        }
    }

    /** Left alone, JNA unpacks its own library and runs ldconfig in every process. */
    private static void startJna() {
        if (jnaStarted) {
            return;
        }
        jnaStarted = true;
        if (Platform.isLinux() && System.getProperty(SEARCH_PATH) == null) {
            String multiarch = "/usr/lib/" + Platform.ARCH.replace('-', '_') + "-linux-gnu";
            System.setProperty(SEARCH_PATH, multiarch + ":/usr/lib64:/lib64:/usr/lib:/lib:/usr/local/lib");
        }
        String version = Platform.class.getPackage().getImplementationVersion();
        if (version == null || System.getProperty(BOOT_PATH) != null || System.getProperty(NO_UNPACK) != null) {
            return;
        }
        String file = System.mapLibraryName("jnidispatch").replace(".dylib", ".jnilib");
        try {
            cache().load(
                            "jna-" + Platform.RESOURCE_PREFIX + "-" + version.split(" ", 2)[0],
                            List.of("com/sun/jna/" + Platform.RESOURCE_PREFIX + "/" + file),
                            folder -> startJnaFrom(folder, file));
        } catch (IOException unusable) {
            // JNA falls back on its own way, and reports if that fails too.
        }
    }

    private static int startJnaFrom(Path folder, String file) {
        // JNA gets one try, so a folder that forbids execution must show itself first.
        if (!Platform.isWindows()) {
            File library = folder.resolve(file).toFile();
            if (!library.canExecute() && !(library.setExecutable(true) && library.canExecute())) {
                throw new UnsatisfiedLinkError(folder + " forbids execution");
            }
        }
        System.setProperty(BOOT_PATH, folder.toString());
        System.setProperty(NO_UNPACK, "true");
        try {
            return Native.POINTER_SIZE;
        } finally {
            System.clearProperty(BOOT_PATH);
            System.clearProperty(NO_UNPACK);
        }
    }

    private static NativeCache cache() {
        return new NativeCache(System.getenv(), System.getProperties());
    }
}
