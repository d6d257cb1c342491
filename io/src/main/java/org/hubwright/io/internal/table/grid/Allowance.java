package org.hubwright.io.internal.table.grid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.internal.text.FileErrors;

/** Counts what the files of one list hold, and refuses more than fits in a heap of 512 MB. */
public final class Allowance {
    /** The most rows of one file or sheet: a full worksheet, or two years in minutes. */
    public static final int MOST_ROWS = 1_100_000;

    private static final int MOST_COLUMNS = 16_384;
    private static final long MOST_CELLS = 12_000_000;
    private static final long MOST_CHARACTERS = 64_000_000;

    private long cells;
    private long characters;

    /** Refuses a further text file before it is loaded, if it has more bytes than there are characters left. */
    public void requireRoom(Path file) {
        if (characters > 0) {
            checkCharacters(file.toString(), characters + size(file));
        }
    }

    private static long size(Path file) {
        try {
            return Files.size(file);
        } catch (IOException reportedWhenItIsRead) {
            return 0;
        }
    }

    void spendCell(String file, int row, int column, int length) {
        characters += length;
        if (row >= MOST_ROWS) {
            throw refusal(file, "it has more than the limit of 1,100,000 rows");
        }
        if (column >= MOST_COLUMNS) {
            throw refusal(file, "it has more than the limit of 16,384 columns");
        }
        if (++cells > MOST_CELLS) {
            throw refusal(file, "the data files have more than the limit of 12 million cells");
        }
        checkCharacters(file, characters);
    }

    private static void checkCharacters(String file, long count) {
        if (count > MOST_CHARACTERS) {
            throw refusal(file, "the data files have more than the limit of 64 million characters");
        }
    }

    private static InvalidInputException refusal(String file, String reason) {
        return FileErrors.at(file, 0, reason + "; keep only the rows and columns that the case needs");
    }
}
