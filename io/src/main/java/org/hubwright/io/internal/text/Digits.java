package org.hubwright.io.internal.text;

/** The digits 0 to 9, without those of other scripts that {@link Character#isDigit} takes. */
public final class Digits {
    private Digits() {}

    public static boolean is(char c) {
        return c >= '0' && c <= '9';
    }

    public static boolean anyIn(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (is(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** Returns where a run of digits ends, which may be where it starts. */
    public static int end(String text, int from) {
        int at = from;
        while (at < text.length() && is(text.charAt(at))) {
            at++;
        }
        return at;
    }
}
