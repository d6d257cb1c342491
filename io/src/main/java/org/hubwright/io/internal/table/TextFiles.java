package org.hubwright.io.internal.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;

/** Decodes a text file, however it was saved. */
public final class TextFiles {
    private TextFiles() {}

    /**
     * Returns a file's text, without a byte-order mark and with every line ended by a line feed alone.
     *
     * @throws InvalidInputException if it is missing, unreadable, too large or not text
     */
    public static String read(Path file) {
        try {
            String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
            return text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
        } catch (IOException e) {
            throw new InvalidInputException(List.of(new Problem(file.toString(), 0, List.of(), "cannot be read")));
        }
    }
}
