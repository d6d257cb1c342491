package org.hubwright.io.internal.text;

import java.nio.file.Path;
import java.util.List;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;

/** Errors that end the reading of a file. */
public final class FileErrors {
    private FileErrors() {}

    /** Returns an error in a file as a whole. */
    public static InvalidInputException in(Path file, String message) {
        return at(file.toString(), 0, message);
    }

    /** Returns an error on a line, from 1; or in the whole file, for 0. */
    public static InvalidInputException at(String file, int line, String message) {
        return new InvalidInputException(List.of(new Problem(file, line, List.of(), message)));
    }
}
