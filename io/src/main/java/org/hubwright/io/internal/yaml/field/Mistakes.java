package org.hubwright.io.internal.yaml.field;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;
import org.hubwright.io.internal.yaml.tree.Document;
import org.hubwright.io.internal.yaml.tree.Sequence;
import org.hubwright.io.internal.yaml.tree.Value;

/** The problems of one reading. It drops those of the validator that only follow from a value that could not be read. */
public final class Mistakes {
    public static final int MOST_SHOWN = 200;

    private static final Set<String> WIRING = Set.of("carrier", "in", "out", "sell", "direction", "nodes");
    private static final Set<String> REFERENCES = Set.of("carrier", "excludes", "network", "node", "from", "to");

    private final Document document;
    private final List<Problem> problems;
    private final Set<List<String>> unread = new HashSet<>();
    private final Map<List<String>, Value.Entry> misspelt = new HashMap<>();

    /** The hubs and networks from which a name or a carrier may be missing. */
    private final Set<List<String>> incomplete = new HashSet<>();

    private boolean networkIncomplete;
    private int dropped;

    public Mistakes(Document document) {
        this.document = document;
        this.problems = new ArrayList<>(document.problems());
        for (Problem duplicate : problems) {
            noteIncomplete(duplicate.path());
        }
    }

    void report(int line, List<String> path, String message) {
        if (unread.add(path)) {
            noteIncomplete(path);
            add(new Problem(document.file(), line, path, message + (line == 0 ? " (set by an override)" : "")));
        }
        if (unread.size() > 20 * MOST_SHOWN) {
            throwIfAny();
        }
    }

    /** Silences the validator on a value and all below it. */
    void skip(List<String> path) {
        unread.add(path);
    }

    /** Notes the entry that is read in place of a key. A single value may have been meant for another, so it is skipped. */
    void noteMisspelt(List<String> meant, Value.Entry entry) {
        misspelt.put(meant, entry);
        if (!(entry.value() instanceof Value.Mapping)) {
            skip(meant);
        }
    }

    /** Adds a data file's problem; one that names no file belongs to the case. */
    public void addForeign(Problem problem) {
        Problem placed = problem.file().isEmpty() ? locate(problem) : problem;
        if (!problems.contains(placed)) {
            add(placed);
        }
    }

    public void addValidated(List<Problem> found) {
        for (Problem problem : found) {
            if (!followsFromAnother(problem.path())) {
                add(problems.size() < MOST_SHOWN ? locate(problem) : problem);
            }
        }
    }

    /** Returns a spelling hint. The search is slow among thousands of names, so only the first problems get one. */
    String hint(String given, Collection<String> choices) {
        return problems.size() < MOST_SHOWN ? Spelling.hint(given, choices) : "check its spelling";
    }

    public int count() {
        return problems.size() + dropped;
    }

    public void throwIfAny() {
        if (problems.isEmpty()) {
            return;
        }
        List<Problem> sorted = new ArrayList<>(problems);
        sorted.sort(Comparator.comparingInt(
                problem -> problem.file().equals(document.file()) ? problem.line() : Integer.MAX_VALUE));
        if (dropped > 0) {
            sorted.add(new Problem(document.file(), 0, List.of(), "has at least " + dropped + " more problems"));
        }
        throw new InvalidInputException(sorted);
    }

    private void add(Problem problem) {
        if (problems.size() < MOST_SHOWN) {
            problems.add(problem);
        } else {
            dropped++;
        }
    }

    void noteIncomplete(List<String> path) {
        int size = path.size();
        boolean network = size > 0 && path.get(0).equals("networks");
        boolean structural = size <= (network ? 3 : 4)
                || path.get(size - 1).equals("carrier")
                || (size == 5 && WIRING.contains(path.get(4)));
        if (structural && size > 0 && (network || path.get(0).equals("hubs"))) {
            incomplete.add(path.subList(0, Math.min(2, size)));
            networkIncomplete |= network && size <= 3;
        }
    }

    private boolean followsFromAnother(List<String> path) {
        for (int size = 1; size <= path.size(); size++) {
            if (unread.contains(path.subList(0, size))) {
                return true;
            }
        }
        String last = path.get(path.size() - 1);
        if (path.size() == 1) {
            return last.equals("hubs") && networkIncomplete;
        }
        if (last.equals("window") && (unread.contains(List.of("time", "step")) || unread.contains(List.of("time")))) {
            return true;
        }
        boolean refers =
                REFERENCES.contains(last) || (path.size() == 4 && path.get(2).startsWith("branch"));
        return refers && (networkIncomplete || incomplete.contains(path.subList(0, 2)));
    }

    /** Gives a problem the line of the deepest of its keys that the file has. */
    private Problem locate(Problem problem) {
        Value value = document.root();
        int line = value.line();
        for (int depth = 0; depth < problem.path().size(); depth++) {
            String key = problem.path().get(depth);
            Value.Entry entry =
                    value instanceof Value.Mapping mapping ? mapping.entries().get(key) : null;
            if (value instanceof Sequence list
                    && key.matches("[1-9]\\d{0,8}")
                    && Integer.parseInt(key) <= list.size()) {
                Value item = list.get(Integer.parseInt(key) - 1);
                entry = new Value.Entry(item.line(), item);
            }
            entry = entry == null ? misspelt.get(problem.path().subList(0, depth + 1)) : entry;
            if (entry == null) {
                break;
            }
            line = entry.line();
            value = entry.value();
        }
        return new Problem(
                document.file(), line, problem.path(), problem.message() + (line == 0 ? " (set by an override)" : ""));
    }
}
