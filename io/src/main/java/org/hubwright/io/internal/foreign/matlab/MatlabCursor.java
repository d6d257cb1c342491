package org.hubwright.io.internal.foreign.matlab;

import org.jspecify.annotations.Nullable;

/** A place in MATLAB text, which steps over comments and continuations and counts lines. */
final class MatlabCursor {
    private final String text;
    private int position;
    private int line = 1;

    MatlabCursor(String text) {
        this.text = text;
    }

    /** A place to return to. */
    record Mark(int position, int line) {}

    Mark mark() {
        return new Mark(position, line);
    }

    void reset(Mark mark) {
        position = mark.position();
        line = mark.line();
    }

    int line() {
        return line;
    }

    boolean atEnd() {
        return position >= text.length();
    }

    /** Returns the next character, and a line end at the end of the text. */
    char peek() {
        return atEnd() ? '\n' : text.charAt(position);
    }

    boolean at(String characters) {
        return characters.indexOf(peek()) >= 0;
    }

    void advance() {
        if (!atEnd() && text.charAt(position++) == '\n') {
            line++;
        }
    }

    /** Steps over blanks, comments and continuations, but not over a line end that counts. */
    void skipBlanks() {
        while (true) {
            if (peek() == ' ') {
                position++;
            } else if (at("%#")) {
                skipComment();
            } else if (text.startsWith("...", position)) {
                restOfLine();
                advance();
            } else {
                return;
            }
        }
    }

    /** Reads a name, with the dots of its fields; it is empty if none begins here. */
    String name() {
        int start = position;
        while (isNamePart(peek()) && !text.startsWith("...", position)) {
            position++;
        }
        return text.substring(start, position);
    }

    /** Reads up to the next blank, separator, bracket or comment. */
    String word() {
        int start = position;
        while (!at(" \n,;[]{}%#") && !text.startsWith("...", position)) {
            position++;
        }
        return text.substring(start, position);
    }

    /** Reads a text in quotes, in which a doubled quote stands for one; null if its line ends first. */
    @Nullable
    String quoted() {
        char quote = text.charAt(position++);
        StringBuilder value = new StringBuilder();
        while (peek() != '\n') {
            char c = text.charAt(position++);
            if (c == quote) {
                if (peek() != quote) {
                    return value.toString();
                }
                position++;
            }
            value.append(c);
        }
        return null;
    }

    /** Reads to the end of a statement and returns it without comments; null if a bracket is never closed. */
    @Nullable
    String statement() {
        StringBuilder statement = new StringBuilder();
        int depth = 0;
        for (skipBlanks(); depth > 0 || !at("\n;,"); ) {
            if (atEnd()) {
                return null;
            }
            int start = position;
            if (peek() == '"' || (peek() == '\'' && !followsValue())) {
                quoted();
            } else {
                depth += at("([{") ? 1 : at(")]}") ? -1 : 0;
                advance();
            }
            statement.append(text, start, position);
            int end = position;
            skipBlanks();
            statement.append(position > end ? " " : "");
        }
        return statement.toString().strip();
    }

    /** Returns whether a quote here would transpose what stands before it. */
    private boolean followsValue() {
        char before = position == 0 ? ' ' : text.charAt(position - 1);
        return isNamePart(before) || ")]}'".indexOf(before) >= 0;
    }

    /** Steps over a comment to its line's end, or over a block from a line of %{ to a line of %}. */
    private void skipComment() {
        boolean alone =
                text.substring(text.lastIndexOf('\n', position) + 1, position).isBlank();
        int depth = blockChange(restOfLine());
        while (alone && depth > 0 && !atEnd()) {
            advance();
            depth += blockChange(restOfLine());
        }
    }

    private static int blockChange(String line) {
        return switch (line.strip()) {
            case "%{", "#{" -> 1;
            case "%}", "#}" -> -1;
            default -> 0;
        };
    }

    private String restOfLine() {
        int start = position;
        int end = text.indexOf('\n', position);
        position = end < 0 ? text.length() : end;
        return text.substring(start, position);
    }

    private static boolean isNamePart(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '.';
    }
}
