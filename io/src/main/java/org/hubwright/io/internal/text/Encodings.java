package org.hubwright.io.internal.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a text's encoding from its bytes. */
public final class Encodings {
    /** The code page that is assumed where a text is not Unicode. Digits and separators are alike in all. */
    public static final String ASSUMED = "windows-1252";

    private static final List<String> OTHER_CODE_PAGES = List.of(
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1257",
            "ISO-8859-2",
            "ISO-8859-15",
            "IBM850",
            "x-MacRoman",
            "GBK",
            "windows-31j",
            "Big5",
            "EUC-KR");

    private static final int SAMPLE = 4096;

    private Encodings() {}

    /** Returns the encoding that a byte-order mark declares, or null. */
    static @Nullable Charset declared(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return startsWith(bytes, 0xFF, 0xFE, 0, 0) ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        return startsWith(bytes, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : null;
    }

    /** Returns UTF-16 where every other byte tends to be zero, as it is for digits and Latin letters; or null. */
    static @Nullable Charset wide(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (8 * Math.abs(zeros[0] - zeros[1]) <= length) {
            return null;
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    /** Returns whether a text that was decoded as UTF-8 is that, but for a stray byte or two. */
    static boolean isMostlyUtf8(String decoded) {
        if (decoded.indexOf(0xFFFD) < 0) {
            return true;
        }
        int balance = 0;
        for (int i = 0; i < decoded.length(); i++) {
            char c = decoded.charAt(i);
            balance += c == 0xFFFD ? -1 : c > 0x7F ? 1 : 0;
        }
        // Double-byte code pages form valid UTF-8 by chance, but in well under half of their bytes.
        return balance >= 0;
    }

    /** Returns how a name looks that was saved in another code page and read in the assumed one. */
    public static List<String> misreadings(String name) {
        List<String> forms = new ArrayList<>();
        for (String page : OTHER_CODE_PAGES) {
            if (Charset.isSupported(page) && Charset.forName(page).newEncoder().canEncode(name)) {
                forms.add(new String(name.getBytes(Charset.forName(page)), Charset.forName(ASSUMED)));
            }
        }
        return forms;
    }

    static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
