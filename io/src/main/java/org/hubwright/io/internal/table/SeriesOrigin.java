package org.hubwright.io.internal.table;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How a series was read, for people to check.
 *
 * @param name the series' name in the case
 * @param file the file
 * @param column the column's header in the file
 * @param rows how many rows gave its values
 * @param firstLine the line of the first of those rows
 * @param lastLine the line of the last
 * @param min the smallest value
 * @param max the largest value
 * @param firstStamp the start of the first of those rows, or null if rows count by position
 * @param format what was chosen, such as "UTF-8, separator ';', decimal ','"
 * @param filled how many missing values were filled
 */
public record SeriesOrigin(
        String name,
        String file,
        String column,
        int rows,
        int firstLine,
        int lastLine,
        double min,
        double max,
        @Nullable Instant firstStamp,
        String format,
        int filled) {}
