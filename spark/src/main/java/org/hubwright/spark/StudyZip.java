package org.hubwright.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hubwright.core.validation.InvalidInputException;

/**
 * A study's files in one zip archive, each under its absolute path. Opened as a file system, it answers to every path
 * that the files name, relative or absolute, so the executors need no disk in common with the driver.
 */
final class StudyZip {
    private StudyZip() {}

    /** Returns a temporary archive, which is deleted when the process ends. */
    static Path pack(List<Path> files) {
        Map<String, Path> byName = new LinkedHashMap<>();
        files.forEach(file -> byName.put(nameOf(file), file));
        try {
            Path archive = Files.createTempFile("hubwright-study", ".zip");
            archive.toFile().deleteOnExit();
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
                for (Map.Entry<String, Path> file : byName.entrySet()) {
                    zip.putNextEntry(new ZipEntry(file.getKey()));
                    Files.copy(file.getValue(), zip);
                }
            }
            return archive;
        } catch (IOException e) {
            throw new InvalidInputException("cannot pack the study's files for the executors: " + e.getMessage());
        }
    }

    static String nameOf(Path file) {
        List<String> names = new ArrayList<>();
        file.toAbsolutePath().normalize().forEach(name -> names.add(name.toString()));
        return String.join("/", names);
    }

    /** Returns a file in an archive, which stays open for as long as the process lives. */
    static Path open(Path archive, String name) {
        try {
            return FileSystems.newFileSystem(archive).getPath("/" + name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
