package org.hubwright.io.internal.table.cell;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Tidies the text of cells for comparing it. */
public final class CellText {

    private CellText() {}

    /** Returns whether a character is padding: any space, NUL, a zero-width space or a stray byte-order mark. */
    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
    }

    /** Returns a part of a text without the padding around it. */
    public static String trim(String text, int from, int to) {
        int first = from;
        int end = to;
        while (first < end && isPadding(text.charAt(first))) {
            first++;
        }
        while (end > first && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(first, end);
    }

    /** Returns a text with plain digits, spaces and hyphens in place of their typographic and full-width forms. */
    public static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                // Compatibility forms would turn a footnote mark, as in 12², into a digit.
                char[] chars = Normalizer.normalize(text, Normalizer.Form.NFC).toCharArray();
                for (int j = 0; j < chars.length; j++) {
                    chars[j] = plain(chars[j]);
                }
                return new String(chars);
            }
        }
        return text;
    }

    private static char plain(char c) {
        if (c >= 0xFF01 && c <= 0xFF5E) {
            return (char) (c - 0xFF01 + '!');
        }
        if (c == '−' || (c >= 0x2010 && c <= 0x2015)) {
            return '-';
        }
        return c == '’' ? '\'' : isPadding(c) ? ' ' : c;
    }

    /** Returns what all spellings of a name share that differ only in letter case, spacing or Unicode form. */
    public static String fold(String name) {
        String text = plain(trim(name, 0, name.length()));
        StringBuilder folded = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > ' ') {
                folded.append(text.charAt(i));
            } else if (i > 0 && text.charAt(i - 1) > ' ') {
                folded.append(' ');
            }
        }
        return folded.toString().toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    /** Returns the runs of letters in lower case; a capital after a small letter starts a new one. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= text.length(); i++) {
            boolean letter = i < text.length() && Character.isLetter(text.charAt(i));
            boolean hump = letter
                    && i > from
                    && Character.isUpperCase(text.charAt(i))
                    && Character.isLowerCase(text.charAt(i - 1));
            if (!letter || hump) {
                if (i > from) {
                    words.add(text.substring(from, i).toLowerCase(Locale.ROOT));
                }
                from = hump ? i : i + 1;
            }
        }
        return words;
    }
}
