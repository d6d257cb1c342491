package org.hubwright.io.internal.table.file;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.hubwright.core.internal.Spelling;
import org.hubwright.io.internal.table.cell.NumberText;
import org.hubwright.io.internal.text.Excerpts;
import org.jspecify.annotations.Nullable;

/** A data file and the options for reading it. */
public final class DataFile {
    /** The reading options, which stand beside {@code file} in a case. */
    public static final List<String> KEYS = List.of(
            "by",
            "separator",
            "decimal",
            "thousands",
            "encoding",
            "sheet",
            "header",
            "first_line",
            "last_line",
            "empty_rows",
            "time",
            "date_order",
            "zone",
            "stamps",
            "duplicates",
            "missing",
            "fill",
            "resample",
            "prefix",
            "rename");

    private static final String RENAME = "rename.";

    private static final Map<String, List<String>> CHOICES = Map.ofEntries(
            Map.entry("by", List.of("time", "position")),
            Map.entry("separator", List.of(",", ";", "|", "tab", "space", "none")),
            Map.entry("decimal", List.of(".", ",")),
            Map.entry("thousands", List.of(".", ",", "'", "space", "none")),
            Map.entry("empty_rows", List.of("skip", "missing")),
            Map.entry("date_order", List.of("dmy", "mdy", "ymd")),
            Map.entry("stamps", List.of("start", "end")),
            Map.entry("duplicates", List.of("first", "last")),
            Map.entry("missing", List.of("none")),
            Map.entry("fill", List.of("previous", "linear")),
            Map.entry("resample", List.of("mean", "sum", "linear")));

    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("comma", ","),
            Map.entry("semicolon", ";"),
            Map.entry("point", "."),
            Map.entry("\t", "tab"),
            Map.entry("\\t", "tab"),
            Map.entry(" ", "space"),
            Map.entry("", "none"),
            Map.entry("zero", "0"));

    private final Path path;
    private final Map<String, String> options = new LinkedHashMap<>();
    private final Map<String, String> renames = new LinkedHashMap<>();

    private DataFile(Path path) {
        this.path = path;
    }

    /** Returns a file without options. */
    public static DataFile of(Path path) {
        return new DataFile(path);
    }

    /**
     * Returns a file with options, each as the text that the case gives. {@code rename: {old: new}} comes as the key
     * {@code rename.old} with the text {@code new}.
     *
     * @param problems takes the key and the message of each option that is unknown or wrong
     */
    public static DataFile of(Path path, Map<String, String> options, BiConsumer<String, String> problems) {
        DataFile file = new DataFile(path);
        for (Map.Entry<String, String> option : options.entrySet()) {
            String key = option.getKey();
            String value = option.getValue();
            if (key.startsWith(RENAME)) {
                file.renames.put(key.substring(RENAME.length()), value);
                continue;
            }
            if (CHOICES.containsKey(key) || key.equals("header")) {
                String lower = value.toLowerCase(Locale.ROOT);
                value = SYNONYMS.getOrDefault(lower, lower);
            }
            String mistake = mistake(key, value);
            if (mistake == null) {
                file.options.put(key, value);
            } else {
                problems.accept(key, mistake);
            }
        }
        if (file.has("decimal") && file.is("thousands", file.option("decimal"))) {
            problems.accept("thousands", "it must differ from the decimal mark");
        }
        if (file.has("resample") && file.is("by", "position")) {
            problems.accept("resample", "it needs the stamps, which by: position ignores");
        }
        return file;
    }

    private static @Nullable String mistake(String key, String value) {
        String given = Excerpts.quote(value);
        List<String> choices = CHOICES.get(key);
        if (choices != null) {
            boolean numeric = key.equals("fill") || key.equals("missing");
            if (choices.contains(value) || (numeric && !Double.isNaN(NumberText.parse(value, '.', false)))) {
                return null;
            }
            return given + " is not one of '" + String.join("', '", choices) + (numeric ? "', or a number" : "'");
        }
        return switch (key) {
            case "header" -> value.equals("none") || isLine(value) ? null : given + " is not a line's number, or none";
            case "first_line", "last_line" -> isLine(value) ? null : given + " is not a line's number";
            case "encoding" -> isEncoding(value) ? null : given + " is not an encoding, such as windows-1250";
            case "zone" -> isZone(value) ? null : given + " is not a zone, such as Europe/Berlin, UTC or +01:00";
            case "sheet", "time", "prefix" -> null;
            case "rename" -> "it takes old and new names, such as {price: spot}";
            default -> "unknown reading option " + Excerpts.quote(key) + "; " + Spelling.hint(key, KEYS);
        };
    }

    private static boolean isLine(String value) {
        return value.matches("[1-9][0-9]{0,8}");
    }

    private static boolean isEncoding(String value) {
        try {
            return Charset.isSupported(value);
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static boolean isZone(String value) {
        try {
            return !ZoneId.of(value).getId().isEmpty();
        } catch (DateTimeException e) {
            return false;
        }
    }

    /** Returns where the file is. */
    public Path path() {
        return path;
    }

    public boolean has(String key) {
        return options.containsKey(key);
    }

    public boolean is(String key, String value) {
        return value.equals(options.get(key));
    }

    /** Returns an option's checked text, or an empty one. */
    public String option(String key) {
        return options.getOrDefault(key, "");
    }

    /** Returns the line that an option gives, which it must. */
    public int line(String key) {
        return Integer.parseInt(option(key));
    }

    Map<String, String> renames() {
        return renames;
    }
}
