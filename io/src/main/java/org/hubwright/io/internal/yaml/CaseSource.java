package org.hubwright.io.internal.yaml;

import java.nio.file.Path;
import java.util.Map;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.internal.yaml.tree.CaseText;
import org.hubwright.io.internal.yaml.tree.Document;

/** A parsed case file, from which cases can be read many times and on many threads. */
public final class CaseSource {
    private final Path file;
    private final Document document;
    private final DataCache cache = new DataCache();

    /**
     * Parses YAML or JSON.
     *
     * @param file names the text in messages, and is what data files are relative to
     * @throws InvalidInputException if the text is neither
     */
    public CaseSource(Path file, String text) {
        this.file = file;
        this.document = Document.parse(file.toString(), CaseText.composed(text));
    }

    /**
     * Reads and validates the case, with the values at some key paths replaced by YAML texts.
     *
     * @throws InvalidInputException with every problem found
     */
    public Reading read(Map<String, String> overrides) {
        return CaseReader.read(overrides.isEmpty() ? document : Overrides.apply(document, overrides), file, cache);
    }
}
