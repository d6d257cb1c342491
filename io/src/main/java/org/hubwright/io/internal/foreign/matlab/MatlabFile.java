package org.hubwright.io.internal.foreign.matlab;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubwright.io.internal.foreign.common.LineMistakes;
import org.hubwright.io.internal.foreign.common.Words;
import org.hubwright.io.internal.text.Excerpts;
import org.jspecify.annotations.Nullable;

/**
 * The assignments of a MATLAB function or script. Nothing is run: a statement that could change any variable is a
 * mistake at once, and one that computes a single variable is a mistake if that variable is read.
 */
public final class MatlabFile {
    private static final int MOST_VARIABLES = 10_000;
    private static final Pattern HARMLESS =
            Pattern.compile("end|endfunction|define_constants|clc|\\[[^\\]]*+] ?= ?idx_\\w++");
    private static final Pattern CHANGE =
            Pattern.compile("[\\w.]++ ?([({].*[)}][\\w.]*+ ?)?[-+*/]?=[^=].*", Pattern.DOTALL);
    private static final List<String> CONTROL = List.of("if", "elseif", "for", "parfor", "while", "switch", "case");
    private static final Pattern RESULT = Pattern.compile("function \\[? ?(\\w++) ?]? ?=.*");

    private final Map<String, Assignment> assignments = new LinkedHashMap<>();
    private final MatlabCursor cursor;
    private final Literals literals;
    private final LineMistakes mistakes;
    private @Nullable String result;

    private MatlabFile(String text, LineMistakes mistakes) {
        this.cursor = new MatlabCursor(Words.plain(text));
        this.literals = new Literals(cursor, mistakes);
        this.mistakes = mistakes;
    }

    /** Reads a text, and throws the mistakes of its syntax. */
    public static MatlabFile parse(String text, LineMistakes mistakes) {
        MatlabFile file = new MatlabFile(text, mistakes);
        file.readStatements();
        mistakes.throwIfAny();
        return file;
    }

    /** Returns whether a variable or a field of any struct has this name, in lower case. */
    public boolean has(String field) {
        return !holders(field).isEmpty();
    }

    /**
     * Returns the fields, by their names in lower case, of the struct that has a given one. In a file without a struct
     * they are the variables. A field of a field counts as its parent.
     */
    public Map<String, Assignment> structWith(String field) {
        List<String> holders = holders(field);
        if (result != null && assignments.keySet().stream().anyMatch(name -> name.startsWith(result + "."))) {
            holders = List.of(result + ".");
        }
        if (holders.size() > 1) {
            throw mistakes.fatal(0, "several structs have a field '" + field + "'; keep one case in a file");
        }
        String prefix = holders.isEmpty() ? "" : holders.get(0);
        Map<String, Assignment> fields = new LinkedHashMap<>();
        for (Map.Entry<String, Assignment> entry : assignments.entrySet()) {
            String name = entry.getKey();
            Assignment value = entry.getValue();
            if (prefix.equals(name + ".") || prefix.equals(name)) {
                String code = value.code() == null ? value.name() + " = …" : value.code();
                if (!fields.isEmpty() || !code.matches("\\w+ ?= ?struct(\\(\\))?")) {
                    mistakes.add(value.line(), notRun(code));
                }
            } else if (name.startsWith(prefix)) {
                fields.put(name.substring(prefix.length()).replaceFirst("\\..*", ""), value);
            }
        }
        return fields;
    }

    static String notRun(String code) {
        return Excerpts.quote(code) + " is MATLAB code, which Hubwright does not run; write the values out"
                + " (MATPOWER's savecase does so), or put % before a comment";
    }

    private List<String> holders(String field) {
        return assignments.keySet().stream()
                .filter(name -> name.equals(field) || name.endsWith("." + field))
                .map(name -> name.substring(0, name.length() - field.length()))
                .toList();
    }

    private void readStatements() {
        for (cursor.skipBlanks(); !cursor.atEnd(); cursor.skipBlanks()) {
            if (cursor.at("\n;,")) {
                cursor.advance();
                continue;
            }
            MatlabCursor.Mark start = cursor.mark();
            String name = cursor.name();
            if (!readLiteral(name, start.line())) {
                cursor.reset(start);
                if (!readCode(name, start.line())) {
                    return;
                }
            }
        }
    }

    private boolean readLiteral(String name, int line) {
        cursor.skipBlanks();
        if (name.isEmpty() || cursor.peek() != '=') {
            return false;
        }
        cursor.advance();
        cursor.skipBlanks();
        List<MatrixRow> rows = literals.value();
        if (rows != null) {
            assign(new Assignment(name, line, rows, null));
        }
        return rows != null;
    }

    /** Reads a statement that is not a plain assignment, and returns whether the function goes on after it. */
    private boolean readCode(String name, int line) {
        String code = cursor.statement();
        if (code == null) {
            throw mistakes.fatal(
                    line, "a bracket opened here is never closed; is a ]; missing, or the file cut short?");
        }
        String lower = code.toLowerCase(Locale.ROOT);
        if (name.equalsIgnoreCase("function")) {
            Matcher header = RESULT.matcher(lower);
            if (assignments.isEmpty() && header.matches()) {
                result = header.group(1);
            }
            return assignments.isEmpty();
        } else if (lower.equals("return")) {
            return false;
        } else if (!CONTROL.contains(name) && CHANGE.matcher(code).matches()) {
            assign(new Assignment(name, line, List.of(), code));
        } else if (!HARMLESS.matcher(lower).matches()) {
            mistakes.add(line, notRun(code));
        }
        return true;
    }

    private void assign(Assignment assignment) {
        String key = assignment.name().toLowerCase(Locale.ROOT);
        // Removing first keeps the map in the order of the last assignments.
        assignments.remove(key);
        assignments.put(key, assignment);
        if (assignments.size() > MOST_VARIABLES) {
            throw mistakes.fatal(assignment.line(), "the file sets more than " + MOST_VARIABLES + " variables");
        }
    }
}
