package org.hubwright.cli.print;

import java.util.List;
import org.hubwright.matrix.Matrix;
import org.hubwright.matrix.SymbolicMatrix;

/** A part of a printout. People see its title, and JSON has it under its key. */
public sealed interface Item {
    String key();

    String title();

    /** Items under a heading. */
    record Group(String key, String title, List<Item> items) implements Item {}

    /** One number, truth value or text. */
    record Fact(String key, String title, Object value) implements Item {}

    /** Sentences or names, one a line. */
    record Lines(String key, String title, List<String> lines) implements Item {}

    /** Rows of numbers and texts under column keys, with NaN or an empty text for what is not known. */
    record Table(String key, String title, List<String> columns, List<List<Object>> rows) implements Item {}

    /** A matrix. Its headings are its columns' names, or shorter ones that the printout explains. */
    record Grid(String key, String title, Cells cells, List<String> headings) implements Item {
        public static Grid of(String key, String title, Matrix matrix) {
            return new Grid(key, title, Cells.of(matrix), matrix.columns());
        }

        public static Grid of(String key, String title, SymbolicMatrix matrix) {
            return new Grid(key, title, Cells.of(matrix), matrix.columns());
        }
    }
}
