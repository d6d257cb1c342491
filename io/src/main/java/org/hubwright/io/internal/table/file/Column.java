package org.hubwright.io.internal.table.file;

import org.hubwright.core.validation.Problem;
import org.hubwright.io.internal.text.Excerpts;

/**
 * A column under one of its names.
 *
 * @param table the table
 * @param index the column, from 0
 * @param header the row of the name, or {@link Headers#NONE}; the values are below it
 * @param title the name in the file
 * @param name the name in the case, after renaming
 * @param likely whether the name is from the likeliest header
 */
public record Column(Table table, int index, int header, String title, String name, boolean likely) {
    public Problem problem(int row, String message) {
        return table.grid().problem(row, "column " + quoted() + ": " + message);
    }

    public String quoted() {
        return Excerpts.quote(title);
    }
}
