package org.hubwright.io.internal.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;

/** The parts of a file's name, and the files that it names in turn. */
public final class FileNames {
    private FileNames() {}

    /** Returns a file's name without its extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /**
     * Returns the file that another names, relative to itself. It may not exist.
     *
     * @throws java.nio.file.InvalidPathException if no file can have that name
     */
    public static Path beside(Path file, String name) {
        Path path = file.resolveSibling(name);
        if (Files.exists(path)) {
            return path;
        }
        // Windows separates folders with backslashes, and macOS keeps accents apart from their letters.
        String slashed = name.replace('\\', '/');
        for (String other : List.of(slashed, Normalizer.normalize(slashed, Normalizer.Form.NFD))) {
            if (Files.exists(file.resolveSibling(other))) {
                return file.resolveSibling(other);
            }
        }
        return path;
    }
}
