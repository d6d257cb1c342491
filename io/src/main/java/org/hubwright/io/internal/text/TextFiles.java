package org.hubwright.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.hubwright.core.validation.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Decodes a text file, however it was saved. */
public final class TextFiles {
    private static final int MOST_BYTES = 64_000_000;
    private static final int SAMPLE = 4096;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char END_OF_FILE = 0x1A;

    /** A text and the name of the encoding that it was read in. */
    public record Decoded(String text, String encoding) {
        /** Returns the text without its marks of beginning and end, and with line feeds alone. */
        public Decoded tidy() {
            int from = 0;
            int to = text.length();
            while (from < to && text.charAt(from) == BYTE_ORDER_MARK) {
                from++;
            }
            while (to > from && (text.charAt(to - 1) == END_OF_FILE || text.charAt(to - 1) == 0)) {
                to--;
            }
            if (text.indexOf('\r') < 0) {
                return new Decoded(text.substring(from, to), encoding);
            }
            StringBuilder lines = new StringBuilder(to - from);
            for (int i = from; i < to; i++) {
                char c = text.charAt(i);
                // CR CR LF is one line end that was converted twice.
                if (c != '\r' || !(text.startsWith("\n", i + 1) || text.startsWith("\r\n", i + 1))) {
                    lines.append(c == '\r' ? '\n' : c);
                }
            }
            return new Decoded(lines.toString(), encoding);
        }
    }

    private TextFiles() {}

    /**
     * Returns a file's text, without a byte-order mark and with every line ended by a line feed alone.
     *
     * @throws InvalidInputException if it is missing, unreadable, too large or not text
     */
    public static String read(Path file) {
        return decode(file, null).tidy().text();
    }

    /** Decodes a file by its byte-order mark, or else by the given encoding, or else by its looks. */
    public static Decoded decode(Path file, @Nullable Charset given) {
        byte[] bytes = bytes(file, MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw tooLarge(file);
        }
        if (Encodings.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw FileErrors.in(file, "it is an old xls workbook, or has a password; save it as xlsx or CSV");
        }
        Charset known = Encodings.declared(bytes);
        known = known != null ? known : given != null ? given : Encodings.wide(bytes);
        Charset charset = known != null ? known : StandardCharsets.UTF_8;
        if (known == null && !isUtf8(bytes)) {
            charset = Charset.forName(Encodings.ASSUMED);
        }
        String text = new String(bytes, charset);
        if (isBinary(text)) {
            throw FileErrors.in(file, "it is not a text file; if it is compressed, unpack it first");
        }
        return new Decoded(text, charset.name());
    }

    private static boolean isUtf8(byte[] bytes) {
        return Encodings.isMostlyUtf8(new String(bytes, StandardCharsets.UTF_8));
    }

    /** Returns whether a file starts as a zip archive does, which an xlsx workbook is. */
    public static boolean isZip(Path file) {
        return Files.isRegularFile(file) && Encodings.startsWith(bytes(file, 4), 'P', 'K', 3, 4);
    }

    private static byte[] bytes(Path file, int most) {
        if (Files.isDirectory(file)) {
            throw FileErrors.in(file, "it is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > MOST_BYTES) {
                throw tooLarge(file);
            }
            return in.readNBytes(most);
        } catch (NoSuchFileException e) {
            throw FileErrors.in(file, "there is no such file");
        } catch (AccessDeniedException e) {
            throw FileErrors.in(file, "permission to read it is denied");
        } catch (IOException e) {
            throw FileErrors.in(file, "it cannot be read: " + e.getMessage());
        }
    }

    private static boolean isBinary(String text) {
        int length = Math.min(text.length(), SAMPLE);
        int controls = 0;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            controls += c < ' ' && !Character.isWhitespace(c) ? 1 : 0;
        }
        return controls > 2 + length / 20;
    }

    private static InvalidInputException tooLarge(Path file) {
        return FileErrors.in(file, "it is larger than the limit of 64 MB; keep only what the case needs");
    }
}
