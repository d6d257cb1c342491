package org.hubwright.solver.natives.internal;

import com.sun.jna.Platform;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/** Keeps class-path resources as files, in a folder that only this user can write. */
final class NativeCache {
    /** Loads the libraries in a folder, or throws {@link UnsatisfiedLinkError}. */
    interface Loader<T> {
        T load(Path folder);
    }

    private final Map<String, String> environment;
    private final Properties properties;

    NativeCache(Map<String, String> environment, Properties properties) {
        this.environment = environment;
        this.properties = properties;
    }

    /**
     * Unpacks what is missing into a folder of this name, and loads it. A place that cannot be written, is not private
     * or forbids execution is passed over for the next.
     */
    <T> T load(String name, List<String> resources, Loader<T> loader) throws IOException {
        for (String place : places(name)) {
            try {
                Path folder = Path.of(place);
                makePrivate(folder);
                return fillAndLoad(folder, resources, loader);
            } catch (IOException | InvalidPathException | UnsatisfiedLinkError unusable) {
                // The last resort, below, reports what is wrong with every place.
            }
        }
        Path folder = Files.createTempDirectory(Path.of(properties.getProperty("java.io.tmpdir")), "hubwright");
        try {
            return fillAndLoad(folder, resources, loader);
        } finally {
            deleteOnExit(folder.toFile());
        }
    }

    private List<String> places(String name) {
        List<String> places = new ArrayList<>();
        String chosen = environment.getOrDefault("HUBWRIGHT_CACHE", "");
        if (!chosen.isEmpty()) {
            places.add(new File(chosen, name).getAbsolutePath());
        }
        File user = new File(environment.getOrDefault(Platform.isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME", ""));
        File home = new File(environment.getOrDefault("HOME", properties.getProperty("user.home", "")));
        if (user.isAbsolute()) {
            places.add(new File(user, "hubwright/" + name).getPath());
        } else if (home.isAbsolute() && home.isDirectory()) {
            places.add(
                    new File(home, (Platform.isMac() ? "Library/Caches" : ".cache") + "/hubwright/" + name).getPath());
        }
        String temporary = "hubwright-" + properties.getProperty("user.name") + "-" + name;
        places.add(new File(properties.getProperty("java.io.tmpdir"), temporary).getAbsolutePath());
        return places;
    }

    private void makePrivate(Path folder) throws IOException {
        if (Platform.isWindows()) {
            // Its cache and temporary folders lie in the user's profile, and inherit its access list.
            Files.createDirectories(folder);
            return;
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        PosixFileAttributes found = Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (!found.isDirectory()
                || !found.owner().equals(user(folder))
                || found.permissions().contains(PosixFilePermission.GROUP_WRITE)
                || found.permissions().contains(PosixFilePermission.OTHERS_WRITE)) {
            throw new IOException(folder + " can be written by other users");
        }
    }

    /** A container's user may have no name, so Linux is asked who owns this process. */
    private UserPrincipal user(Path folder) throws IOException {
        return Platform.isLinux()
                ? Files.getOwner(Path.of("/proc/self"))
                : folder.getFileSystem()
                        .getUserPrincipalLookupService()
                        .lookupPrincipalByName(properties.getProperty("user.name"));
    }

    private static <T> T fillAndLoad(Path folder, List<String> resources, Loader<T> loader) throws IOException {
        for (String resource : resources) {
            Path file = folder.resolve(resource.substring(resource.lastIndexOf('/') + 1));
            if (!Files.exists(file) || !Files.exists(receipt(file))) {
                unpack(resource, file);
            }
        }
        return loader.load(folder);
    }

    /** An empty file named after the library's length. It shows a cut-off library, which would crash the loader. */
    private static Path receipt(Path file) throws IOException {
        return file.resolveSibling(file.getFileName() + "." + Files.size(file) + ".ok");
    }

    private static void unpack(String resource, Path file) throws IOException {
        Path partial = Files.createTempFile(file.getParent(), "unpacking", null);
        try (InputStream in = NativeCache.class.getResourceAsStream("/" + resource)) {
            if (in == null) {
                throw new IOException(resource + " is not on the class path");
            }
            try (FileOutputStream out = new FileOutputStream(partial.toFile())) {
                in.transferTo(out);
                out.getFD().sync();
            }
            publish(partial, file);
            Files.write(receipt(file), new byte[0]);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void publish(Path partial, Path file) throws IOException {
        try {
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            // Windows will not replace a library that another process has just unpacked and loaded.
            if (!Files.exists(file) || Files.mismatch(partial, file) != -1) {
                throw failure;
            }
        }
    }

    private static void deleteOnExit(File folder) {
        folder.deleteOnExit();
        File[] files = folder.listFiles();
        for (File file : files == null ? new File[0] : files) {
            file.deleteOnExit();
        }
    }
}
