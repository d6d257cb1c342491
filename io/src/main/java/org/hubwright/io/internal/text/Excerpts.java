package org.hubwright.io.internal.text;

/** Pieces of a file for messages: cut short, and without characters that a terminal would obey. */
public final class Excerpts {
    private static final int LONGEST = 120;

    private Excerpts() {}

    public static String quote(String text) {
        return "'" + clip(text) + "'";
    }

    public static String clip(String text) {
        return text.length() > LONGEST ? oneLine(text.substring(0, LONGEST)) + "…" : oneLine(text);
    }

    /** Returns a whole text with a blank for each control character. */
    public static String oneLine(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
        }
        return new String(chars);
    }
}
