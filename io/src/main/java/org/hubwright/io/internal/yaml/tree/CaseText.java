package org.hubwright.io.internal.yaml.tree;

import java.nio.file.Path;
import java.text.Normalizer;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.internal.text.FileErrors;
import org.hubwright.io.internal.text.TextFiles;

/** The text of a case file, in which a name must be what its author sees. */
public final class CaseText {
    /** Western languages hardly ever put this many accented letters in a row; other code pages do it in every word. */
    private static final int SUSPECT_RUN = 4;

    private static final char UNDECODED = 0xFFFD;
    private static final char FIRST_COMBINING = 0x300;

    private CaseText() {}

    /**
     * Decodes a file. A case cannot declare its encoding, so one that would garble its names is refused.
     *
     * @throws InvalidInputException if it cannot be read or decoded
     */
    public static String read(Path file) {
        TextFiles.Decoded decoded = TextFiles.decode(file, null).tidy();
        String text = decoded.text();
        boolean guessed = !decoded.encoding().startsWith("UTF");
        if (guessed || text.indexOf(UNDECODED) >= 0) {
            int line = garbledLine(text, guessed);
            if (line > 0) {
                throw FileErrors.at(
                        file.toString(),
                        line,
                        "holds letters that are neither UTF-8 nor Western European; retype them or save the file as UTF-8");
            }
        }
        return text;
    }

    /** Makes ü one letter, whether it was typed as one or as u and two dots, so that equal names are equal. */
    public static String composed(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) >= FIRST_COMBINING) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** Returns the first line with garbled letters outside a comment, or 0. */
    private static int garbledLine(String text, boolean guessed) {
        int line = 1;
        int run = 0;
        boolean comment = false;
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            line += c == '\n' ? 1 : 0;
            comment = c != '\n'
                    && (comment || (c == '#' && (index == 0 || Character.isWhitespace(text.charAt(index - 1)))));
            run = c > 0xA0 ? run + 1 : 0;
            if (!comment && (c == UNDECODED || (guessed && run >= SUSPECT_RUN))) {
                return line;
            }
        }
        return 0;
    }
}
