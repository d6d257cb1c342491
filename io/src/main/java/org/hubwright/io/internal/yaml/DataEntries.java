package org.hubwright.io.internal.yaml;

import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.hubwright.core.internal.Spelling;
import org.hubwright.io.internal.table.file.DataFile;
import org.hubwright.io.internal.text.Excerpts;
import org.hubwright.io.internal.text.FileNames;
import org.hubwright.io.internal.yaml.field.Field;
import org.hubwright.io.internal.yaml.tree.Value;
import org.jspecify.annotations.Nullable;

/** Reads the value of a {@code data} key: the files and their reading options. */
final class DataEntries {
    private final Path caseFile;
    private final List<DataFile> files = new ArrayList<>();
    private final List<Object> key = new ArrayList<>();

    DataEntries(Field data, Path caseFile) {
        this.caseFile = caseFile;
        for (Field entry : data.oneOrMany()) {
            add(entry);
        }
    }

    List<DataFile> files() {
        return files;
    }

    /** Returns a value that is equal for equal files and options. */
    List<Object> key() {
        return key;
    }

    private void add(Field entry) {
        Map<String, String> options = new LinkedHashMap<>();
        Map<String, Field> places = new HashMap<>();
        for (Field option : entry.isMap() ? entry.entries() : List.<Field>of()) {
            if (option.key().equals("rename")) {
                for (Field column : option.entries()) {
                    places.put("rename." + column.key(), column);
                    options.put("rename." + column.key(), column.text(column.key()));
                }
            } else if (!option.key().equals("file")) {
                places.put(option.key(), option);
                String text = optionText(option);
                if (text != null) {
                    options.put(option.key(), text);
                }
            }
        }
        Path path = path(entry.isMap() ? entry.get("file").required("name the CSV or xlsx file") : entry);
        if (path != null) {
            key.add(path);
            key.add(options);
            files.add(options.isEmpty() ? DataFile.of(path) : DataFile.of(path, options, reporter(entry, places)));
        }
    }

    private static BiConsumer<String, String> reporter(Field entry, Map<String, Field> places) {
        return (option, message) -> places.getOrDefault(option, entry).fail(message);
    }

    /** A list, such as the two columns of a time stamp, is passed on joined by plus signs. */
    private static @Nullable String optionText(Field option) {
        if (option.value() instanceof Value.Scalar scalar
                && !(scalar.plain() && scalar.text().isEmpty())) {
            return scalar.text();
        }
        if (!option.isList()) {
            option.expected("a text or a number; put a mark such as , or ; in quotes");
            return null;
        }
        List<String> parts = new ArrayList<>();
        for (Field part : option.oneOrMany()) {
            parts.add(part.text(""));
        }
        return String.join("+", parts);
    }

    private @Nullable Path path(Field field) {
        String name = field.text();
        try {
            if (name == null) {
                return null;
            }
            Path path = FileNames.beside(caseFile, name);
            if (Files.exists(path)) {
                return path;
            }
            field.fail("there is no file " + Excerpts.clip(path.toString()) + "; " + neighbourHint(path));
        } catch (InvalidPathException e) {
            field.expected("the name of a file; for letters beyond ASCII, run Java in a UTF-8 locale");
        }
        return null;
    }

    private static String neighbourHint(Path missing) {
        Path absolute = missing.toAbsolutePath();
        Path folder = absolute.getParent();
        String[] neighbours = folder == null || !folder.getFileSystem().equals(FileSystems.getDefault())
                ? null
                : folder.toFile().list();
        String meant = neighbours == null
                ? null
                : Spelling.closest(String.valueOf(absolute.getFileName()), new TreeSet<>(Arrays.asList(neighbours)));
        return meant == null ? "its path is relative to the case file" : "did you mean '" + meant + "'?";
    }
}
