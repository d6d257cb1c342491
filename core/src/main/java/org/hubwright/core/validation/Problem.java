package org.hubwright.core.validation;

import java.io.Serializable;
import java.util.List;

/**
 * One mistake in the input.
 *
 * @param file the file, or empty if the case was built in Java
 * @param line the line from 1, or 0 if unknown
 * @param path the keys that lead to the value in a case file, such as hubs, site, supplies, grid, price
 * @param message what is wrong, with the value and the likely fix
 */
public record Problem(String file, int line, List<String> path, String message) implements Serializable {
    /** Copies the path. */
    public Problem {
        path = List.copyOf(path);
    }

    /** Returns a problem that is known only by its keys. */
    public static Problem at(List<String> path, String message) {
        return new Problem("", 0, path, message);
    }

    /** Returns {@code file:line: key.key: message}, without the parts that are unknown. */
    @Override
    public String toString() {
        String where = file.isEmpty() ? "" : file + (line > 0 ? ":" + line : "") + ": ";
        return where + (path.isEmpty() ? "" : String.join(".", path) + ": ") + message;
    }
}
