package org.hubwright.io;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How a series was read from a data file, for people to check.
 *
 * @param series the series' name in the case
 * @param scenario the scenario that it was read for; empty for the case as a whole
 * @param file the file
 * @param column the column's header
 * @param format the encoding and the marks that were found, in words
 * @param rows how many rows gave its values
 * @param firstLine the line of the first of those rows
 * @param lastLine the line of the last
 * @param filled how many missing values were filled
 * @param min the smallest value
 * @param max the largest value
 * @param firstStamp the start of the first row, or null if rows count by position
 */
public record SeriesSource(
        String series,
        String scenario,
        String file,
        String column,
        String format,
        int rows,
        int firstLine,
        int lastLine,
        int filled,
        double min,
        double max,
        @Nullable Instant firstStamp) {}
