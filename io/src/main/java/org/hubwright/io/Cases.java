package org.hubwright.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hubwright.core.model.Case;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;
import org.hubwright.core.validation.Validator;
import org.hubwright.io.internal.AtomicFiles;
import org.hubwright.io.internal.foreign.ForeignFormats;
import org.hubwright.io.internal.yaml.CaseSource;
import org.hubwright.io.internal.yaml.tree.CaseText;
import org.hubwright.io.internal.yaml.write.CaseWriter;

/**
 * Reads and writes case files. The extension tells the format: {@code .m} (MATPOWER, read only), {@code .ehn},
 * {@code .ehc}, and otherwise YAML or JSON.
 */
public final class Cases {
    private Cases() {}

    /**
     * Reads and validates a case, with the data files that it names.
     *
     * @throws InvalidInputException with every problem found
     */
    public static Case read(Path file) {
        return open(file).read();
    }

    /**
     * Reads and validates a case. The model matters only for a MATPOWER file.
     *
     * @throws InvalidInputException with every problem found
     */
    public static Case read(Path file, DcModel model) {
        return open(file, model).read();
    }

    /**
     * Reads a case with some values replaced, as {@link CaseFile#read(Map)} describes.
     *
     * @throws InvalidInputException with every problem found
     */
    public static Case read(Path file, Map<String, String> overrides) {
        return open(file).read(overrides);
    }

    /**
     * Parses a case file once, to read it many times or to see where its data comes from.
     *
     * @throws InvalidInputException if the file is missing or cannot be parsed
     */
    public static CaseFile open(Path file) {
        return open(file, DcModel.MATPOWER);
    }

    /**
     * Does the same as {@link #open(Path)}, with a model for the branches of a MATPOWER file.
     *
     * @throws InvalidInputException if the file is missing or cannot be parsed
     */
    public static CaseFile open(Path file, DcModel model) {
        return new CaseFile(
                ForeignFormats.handles(file)
                        ? ForeignFormats.open(file, model)
                        : new CaseSource(file, CaseText.read(file))::read);
    }

    /**
     * Reads and validates a case from YAML or JSON text. Its data files are relative to the working folder.
     *
     * @throws InvalidInputException with every problem found
     */
    public static Case parse(String text) {
        return new CaseFile(new CaseSource(Path.of("case.yaml"), text)::read).read();
    }

    /**
     * Returns a case as YAML that needs no other file. Reading it gives an equal case, except that each hub's and
     * node's components come back grouped by kind.
     */
    public static String toYaml(Case input) {
        return CaseWriter.write(input);
    }

    /**
     * Writes a case in the format of a file's extension. The file is then either whole or as it was before.
     *
     * @throws InvalidInputException if the case is not valid, the format cannot hold it, or the file cannot be written
     */
    public static void write(Case input, Path file) {
        List<Problem> problems = Validator.problems(input);
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        if (ForeignFormats.handles(file)) {
            AtomicFiles.writeString(file, ForeignFormats.text(input, file));
        } else {
            boolean json = file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
            AtomicFiles.writeString(file, json ? CaseWriter.writeJson(input) : toYaml(input));
        }
    }

    /** Returns a small case with comments, to start from. */
    public static String starter() {
        return resource("starter.yaml");
    }

    /** Returns the JSON Schema of case files, for editors. */
    public static String schema() {
        return resource("case.schema.json");
    }

    private static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(Cases.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
