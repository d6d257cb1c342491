package org.hubwright.io.internal.table.cell;

import java.util.Locale;
import org.hubwright.io.internal.text.Digits;

/** A place in a short text. */
final class CellCursor {
    private final String text;
    private int at;

    CellCursor(String text) {
        this.text = text;
    }

    int position() {
        return at;
    }

    void moveTo(int position) {
        at = position;
    }

    boolean atEnd() {
        return at >= text.length();
    }

    /** Returns the character some places ahead, or NUL past the end. */
    char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : 0;
    }

    /** Passes the next character if it is one of some. */
    boolean take(String choices) {
        boolean found = !atEnd() && choices.indexOf(text.charAt(at)) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    /** Passes a run of some characters, and returns whether there was one. */
    boolean skip(String choices) {
        int from = at;
        while (!atEnd() && choices.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at > from;
    }

    /** Counts the digits that come next. */
    int digits() {
        return Digits.end(text, at) - at;
    }

    /** Passes some digits, which must be there, and returns their value. */
    int number(int count) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            value = value * 10 + text.charAt(at++) - '0';
        }
        return value;
    }

    /** Passes the letters that come next, and returns them in lower case. */
    String word() {
        int from = at;
        while (Character.isLetter(peek(0))) {
            at++;
        }
        return text.substring(from, at).toLowerCase(Locale.ROOT);
    }

    String rest() {
        return text.substring(at);
    }
}
