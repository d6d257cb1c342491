package org.hubwright.io.internal.foreign.common;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;

/** The mistakes found in one file, and the line that each part of its case came from. */
public final class LineMistakes {
    private static final int MOST_LISTED = 50;

    private final String file;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<List<String>, Integer> origins = new HashMap<>();

    /** Starts the list of a file. */
    public LineMistakes(String file) {
        this.file = file;
    }

    /** Records a mistake on a line, which is 0 for the file as a whole. Too many of them end the reading. */
    public void add(int line, String message) {
        add(new Problem(file, line, List.of(), message));
    }

    /** Records a problem of the finished case, on the line that the nearest part of its path came from. */
    public void locate(Problem problem) {
        int line = 0;
        for (int length = problem.path().size(); length > 0 && line == 0; length--) {
            line = origins.getOrDefault(problem.path().subList(0, length), 0);
        }
        add(new Problem(file, line, problem.path(), problem.message()));
    }

    /** Notes the line that a part of the case came from, by its keys in a case file. */
    public void origin(int line, String... path) {
        origins.put(List.of(path), line);
    }

    /** Runs the reading of one line, and records the {@link Mistake} that it throws. */
    public void attempt(int line, Runnable reading) {
        try {
            reading.run();
        } catch (Mistake mistake) {
            add(line, String.valueOf(mistake.getMessage()));
        }
    }

    /** Returns the exception for a mistake after which nothing more can be read. */
    public InvalidInputException fatal(int line, String message) {
        add(line, message);
        return new InvalidInputException(problems);
    }

    /** Throws all mistakes so far, if there are any. */
    public void throwIfAny() {
        if (!problems.isEmpty()) {
            problems.sort(Comparator.comparingInt(Problem::line));
            throw new InvalidInputException(problems);
        }
    }

    private void add(Problem problem) {
        if (problems.size() == MOST_LISTED) {
            problems.add(new Problem(file, 0, List.of(), "there are more mistakes; mend these first"));
            throw new InvalidInputException(problems);
        }
        problems.add(problem);
    }
}
