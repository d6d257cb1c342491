package org.hubwright.solver.natives.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class NativeCacheTest {
    private static final List<String> RESOURCES = List.of("com/sun/jna/linux-x86-64/libjnidispatch.so");

    @TempDir
    Path root;

    private Path load(Map<String, String> environment, NativeCache.Loader<Path> loader) throws IOException {
        Properties properties = new Properties();
        properties.setProperty("user.name", System.getProperty("user.name"));
        properties.setProperty("user.home", "?");
        properties.setProperty(
                "java.io.tmpdir", Files.createDirectories(root.resolve("tmp")).toString());
        return new NativeCache(environment, properties)
                .load("v1", RESOURCES, loader)
                .resolve("libjnidispatch.so");
    }

    private Path load() throws IOException {
        return load(Map.of("HUBWRIGHT_CACHE", root.resolve("cache").toString()), folder -> folder);
    }

    private static byte[] content() throws IOException {
        try (InputStream in = NativeCacheTest.class.getResourceAsStream("/" + RESOURCES.get(0))) {
            return in.readAllBytes();
        }
    }

    @Test
    void unpacksOnceIntoAPrivateFolder() throws IOException {
        Path file = load();
        assertThat(file).hasParentRaw(root.resolve("cache/v1")).hasBinaryContent(content());
        assertThat(Files.getPosixFilePermissions(file.getParent()))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
        Object inode = Files.getAttribute(file, "unix:ino");
        assertThat(Files.getAttribute(load(), "unix:ino")).isEqualTo(inode);
    }

    @Test
    void usesTheHomeFolderByDefault() throws IOException {
        assertThat(load(Map.of("HOME", root.toString()), folder -> folder).toString())
                .matches(".*/(\\.cache|Library/Caches)/hubwright/v1/libjnidispatch.so");
    }

    @Test
    void mendsACutOffFile() throws IOException {
        Files.write(load(), new byte[100]);
        assertThat(load()).hasBinaryContent(content());
    }

    @Test
    void passesOverAFolderThatOthersCanWrite() throws IOException {
        Files.setPosixFilePermissions(load().getParent(), PosixFilePermissions.fromString("rwxrwxrwx"));
        assertThat(load()).startsWithRaw(root.resolve("tmp"));
    }

    @Test
    void copesWithAMissingOrUnwritableHome() throws IOException {
        Files.createFile(root.resolve("cache"));
        Path file = load();
        assertThat(file).startsWithRaw(root.resolve("tmp")).hasBinaryContent(content());
        assertThat(load(Map.of(), folder -> folder)).isEqualTo(file);
    }

    @Test
    void movesOnFromAFolderThatForbidsExecution() throws IOException {
        Path file = load(Map.of("HUBWRIGHT_CACHE", root.resolve("cache").toString()), folder -> {
            if (folder.endsWith("v1")) {
                throw new UnsatisfiedLinkError("failed to map segment");
            }
            return folder;
        });
        assertThat(file).startsWithRaw(root.resolve("tmp"));
    }

    @Test
    void racingLoadsEachSeeAWholeFileAndLeaveNoLitter() throws Exception {
        Callable<byte[]> read = () -> Files.readAllBytes(load());
        ExecutorService pool = Executors.newFixedThreadPool(8);
        for (Future<byte[]> bytes : pool.invokeAll(Collections.nCopies(8, read))) {
            assertThat(bytes.get()).isEqualTo(content());
        }
        pool.shutdown();
        try (Stream<Path> files = Files.list(root.resolve("cache/v1"))) {
            assertThat(files).hasSize(2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"linux-x86-64", "linux-aarch64", "darwin-x86-64", "darwin-aarch64", "win32-x86-64"})
    void theFolderIsNamedAfterTheVersionOfTheJars(String platform) throws IOException {
        Properties pom = new Properties();
        String name = "/META-INF/maven/com.google.ortools/ortools-" + platform + "/pom.properties";
        try (InputStream in = NativeCacheTest.class.getResourceAsStream(name)) {
            pom.load(in);
        }
        assertThat(pom.getProperty("version")).isEqualTo(NativeLibraries.BUNDLE_VERSION);
    }
}
