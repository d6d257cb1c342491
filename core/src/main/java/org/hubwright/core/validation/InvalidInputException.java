package org.hubwright.core.validation;

import java.util.List;
import java.util.stream.Collectors;

/** The input or the request is wrong in ways that the user can mend. It holds every problem found. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** An array, so that the problems survive the way back from another process. */
    private final Problem[] problems;

    /** Creates the exception from one or more problems. */
    public InvalidInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = problems.toArray(new Problem[0]);
    }

    /** Creates the exception from one problem that has no place in a file. */
    public InvalidInputException(String message) {
        this(List.of(Problem.at(List.of(), message)));
    }

    /** Returns the problems. */
    public List<Problem> problems() {
        return List.of(problems);
    }
}
