package org.hubwright.io.internal.foreign.ehn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.hubwright.io.internal.foreign.common.LineMistakes;
import org.hubwright.io.internal.foreign.common.Mistake;
import org.hubwright.io.internal.foreign.common.Words;
import org.hubwright.io.internal.text.Excerpts;

/** A line of the file, or several that a series' brackets join, without comments. It is read from left to right. */
final class Statement {
    private static final int MOST_STATEMENTS = 250_000;
    private static final int MOST_BLOCKS = 300_000;
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");

    private final int line;
    private final String text;
    private int position;

    private Statement(int line, String text) {
        this.line = line;
        this.text = text;
    }

    static List<Statement> split(String text, LineMistakes mistakes) {
        List<Statement> statements = new ArrayList<>();
        StringBuilder open = new StringBuilder();
        boolean inList = false;
        int number = 0;
        int first = 0;
        long blocks = 0;
        for (String line : (Iterable<String>) Words.plain(text).lines()::iterator) {
            number++;
            String code = withoutComment(line);
            first = open.isEmpty() ? number : first;
            open.append(code.strip());
            inList = (inList || code.indexOf('[') >= 0) && code.indexOf(']') < 0;
            if (inList) {
                open.append(' ');
            } else if (!open.isEmpty()) {
                Statement statement = new Statement(first, open.toString());
                if (!statement.atEnd()) {
                    statements.add(statement);
                }
                open.setLength(0);
            }
            blocks += code.chars().filter(c -> c == '(').count();
            if (blocks > MOST_BLOCKS) {
                throw mistakes.fatal(
                        number, "the file has more than " + MOST_BLOCKS + " parentheses, which is the limit");
            }
            if (statements.size() > MOST_STATEMENTS) {
                throw mistakes.fatal(
                        number, "the file has more than " + MOST_STATEMENTS + " lines, which is the limit");
            }
        }
        if (inList) {
            throw mistakes.fatal(first, "the [ is never closed");
        }
        return statements;
    }

    private static String withoutComment(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) == '%' || line.charAt(i) == '#') {
                return line.substring(0, i);
            }
        }
        return line;
    }

    int line() {
        return line;
    }

    String text() {
        return text;
    }

    /** Steps over separators, and returns whether nothing is left. */
    boolean atEnd() {
        while (position < text.length() && " ,;".indexOf(text.charAt(position)) >= 0) {
            position++;
        }
        return position == text.length();
    }

    /** Takes a keyword, in any letter case and with or without a colon, if it is next. */
    boolean take(String keyword) {
        int end = atEnd() ? position : position + keyword.length();
        if (!text.regionMatches(true, position, keyword, 0, keyword.length())
                || (end < text.length() && " ,;:".indexOf(text.charAt(end)) < 0)) {
            return false;
        }
        position = text.startsWith(":", end) ? end + 1 : end;
        return true;
    }

    /** Takes the next word. */
    String word(String what) {
        Mistake.unless(!atEnd(), "the line ends before " + what);
        int start = position;
        while (position < text.length() && " ;(".indexOf(text.charAt(position)) < 0) {
            position++;
        }
        String word = text.substring(start, position);
        if (word.isEmpty()) {
            throw new Mistake("expected " + what + " before " + Excerpts.quote(text.substring(start)));
        }
        requireNoDecimalComma(word);
        return word.endsWith(",") ? word.substring(0, word.length() - 1) : word;
    }

    /** Takes the rest of the line. */
    String rest(String what) {
        Mistake.unless(!atEnd(), "the line ends before " + what);
        String rest = text.substring(position);
        position = text.length();
        return rest;
    }

    int whole(String what, int least, int most) {
        return whole(word(what), what, least, most);
    }

    /** Returns whether the next item is a block such as lim(…); the name is empty for bare parentheses. */
    boolean hasBlock(String name) {
        return opening(name) >= 0;
    }

    /** Takes a block that must be next, and returns its values. {@code form} shows the block in messages. */
    List<String> block(String name, int least, int most, String form) {
        int opening = opening(name);
        if (opening < 0) {
            throw new Mistake("expected " + form + ", but "
                    + (atEnd() ? "the line ends" : "found " + Excerpts.quote(text.substring(position))));
        }
        int closing = text.indexOf(')', opening);
        Mistake.unless(closing >= 0, "the ( of " + form + " is never closed");
        List<String> values = Arrays.stream(text.substring(opening + 1, closing).split(",", most + 1))
                .map(String::strip)
                .toList();
        if (values.size() < least || values.size() > most || values.contains("")) {
            throw new Mistake(Excerpts.quote(text.substring(position, closing + 1)) + " does not have the form " + form
                    + "; commas separate its values, and decimals take a point");
        }
        position = closing + 1;
        return values;
    }

    void end() {
        if (!atEnd()) {
            throw new Mistake(Excerpts.quote(text.substring(position)) + " is not expected here");
        }
    }

    static double number(String word, String what) {
        double value = Words.numberOrNan(word);
        if (Double.isNaN(value)) {
            throw new Mistake(what + " is " + Excerpts.quote(word) + ", not a number");
        }
        return value;
    }

    static int whole(String word, String what, int least, int most) {
        return Words.whole(number(word, what), what, least, most);
    }

    static void requireNoDecimalComma(String text) {
        if (DECIMAL_COMMA.matcher(text).find()) {
            throw new Mistake(Excerpts.quote(text) + " has a comma between digits; write decimals with a point,"
                    + " and put blanks between values");
        }
    }

    private int opening(String name) {
        if (atEnd() || !text.regionMatches(true, position, name, 0, name.length())) {
            return -1;
        }
        int index = position + name.length();
        while (text.startsWith(" ", index)) {
            index++;
        }
        return text.startsWith("(", index) ? index : -1;
    }
}
