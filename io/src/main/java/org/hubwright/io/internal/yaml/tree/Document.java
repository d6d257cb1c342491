package org.hubwright.io.internal.yaml.tree;

import java.util.List;
import java.util.Locale;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;

/**
 * A parsed file.
 *
 * @param problems what was wrong without stopping the parser: duplicate keys
 */
public record Document(String file, Value root, List<Problem> problems) {
    /**
     * Parses YAML or JSON, whatever the file is called.
     *
     * @throws InvalidInputException if it is neither
     */
    public static Document parse(String file, String text) {
        boolean namedJson = file.toLowerCase(Locale.ROOT).endsWith(".json");
        if (!namedJson && !startsWithBrace(text)) {
            return YamlParser.parse(file, text, true);
        }
        try {
            return namedJson ? JsonParser.parse(file, text) : YamlParser.parse(file, text, true);
        } catch (InvalidInputException first) {
            if (namedJson && startsWithBrace(text)) {
                throw first;
            }
            try {
                // The YAML parser stumbles over the tabs that JSON allows.
                return namedJson ? YamlParser.parse(file, text, true) : JsonParser.parse(file, text);
            } catch (InvalidInputException second) {
                throw first;
            }
        }
    }

    private static boolean startsWithBrace(String text) {
        int index = 0;
        while (index < text.length() && Character.isWhitespace(text.charAt(index))) {
            index++;
        }
        return text.startsWith("{", index);
    }
}
