package org.hubwright.io.internal.foreign;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubwright.core.model.Case;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Validator;
import org.hubwright.io.DcModel;
import org.hubwright.io.internal.foreign.common.LineMistakes;
import org.hubwright.io.internal.foreign.ehc.EhcReader;
import org.hubwright.io.internal.foreign.ehc.EhcWriter;
import org.hubwright.io.internal.foreign.ehn.EhnReader;
import org.hubwright.io.internal.foreign.ehn.EhnWriter;
import org.hubwright.io.internal.foreign.matlab.MatlabFile;
import org.hubwright.io.internal.foreign.matpower.MatpowerReader;
import org.hubwright.io.internal.text.Excerpts;
import org.hubwright.io.internal.text.FileNames;
import org.hubwright.io.internal.text.TextFiles;
import org.hubwright.io.internal.yaml.CaseSource;
import org.hubwright.io.internal.yaml.Reading;
import org.hubwright.io.internal.yaml.write.CaseWriter;

/** Reads and writes the formats that are not Hubwright's own, by a file's extension. */
public final class ForeignFormats {
    /** Control characters other than white space and the end-of-file mark of DOS. */
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0e-\\x19\\x1b]");

    private ForeignFormats() {}

    /** Returns whether a file's extension is that of a foreign format. */
    public static boolean handles(Path file) {
        return List.of(".m", ".ehn", ".ehc").contains(extension(file));
    }

    /**
     * Reads and validates a case, and returns it by the values to replace, which have the keys of its YAML form.
     *
     * @throws InvalidInputException with the mistakes and their lines
     */
    public static Function<Map<String, String>, Reading> open(Path file, DcModel model) {
        Reading reading = parse(TextFiles.read(file), file, model);
        return overrides -> {
            if (overrides.isEmpty()) {
                return reading;
            }
            CaseSource yaml = new CaseSource(Path.of(file + " as YAML"), CaseWriter.write(reading.input()));
            return new Reading(yaml.read(overrides).input(), reading.dataFiles(), reading.origins());
        };
    }

    /**
     * Returns the text of a valid case in a file's format.
     *
     * @throws InvalidInputException if the format cannot hold the case
     */
    public static String text(Case input, Path file) {
        return switch (extension(file)) {
            case ".ehn" -> EhnWriter.write(input);
            case ".ehc" -> EhcWriter.write(input);
            default ->
                throw new InvalidInputException(
                        "cannot write " + file + ": MATPOWER files are only read; write .yaml, .json, .ehn or .ehc");
        };
    }

    static Reading parse(String text, Path file, DcModel model) {
        LineMistakes mistakes = new LineMistakes(file.toString());
        requireText(text, mistakes);
        String stem = FileNames.stem(file);
        String name = stem.isBlank() ? "case" : Excerpts.oneLine(stem);
        Reading read;
        if (extension(file).equals(".ehn")) {
            read = EhnReader.read(text, file, name, mistakes);
        } else {
            MatlabFile script = MatlabFile.parse(text, mistakes);
            boolean tables = extension(file).equals(".ehc") || (script.has("node") && !script.has("bus"));
            read = new Reading(
                    tables
                            ? EhcReader.read(script, name, mistakes)
                            : MatpowerReader.read(script, name, model, mistakes),
                    List.of(),
                    List.of());
        }
        mistakes.throwIfAny();
        Validator.problems(read.input()).forEach(mistakes::locate);
        mistakes.throwIfAny();
        return read;
    }

    private static void requireText(String text, LineMistakes mistakes) {
        if (text.isBlank()) {
            throw mistakes.fatal(0, "the file is empty");
        }
        Matcher control = CONTROL.matcher(text);
        if (control.find()) {
            throw mistakes.fatal(
                    (int) text.substring(0, control.end()).lines().count(),
                    "there is a control character (code " + (int) text.charAt(control.start())
                            + "), such as a terminal's colour codes have; remove it");
        }
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.substring(Math.max(0, name.lastIndexOf('.')));
    }
}
