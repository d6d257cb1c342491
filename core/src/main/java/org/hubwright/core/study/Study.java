package org.hubwright.core.study;

import java.util.List;

/**
 * What to vary in a case, and what to note of each run.
 *
 * @param name its name
 * @param design which runs there are
 * @param outputs columns of the flows table, such as {@code site.grid.out.electricity}, whose weighted energy each row
 *     notes
 */
public record Study(String name, StudyDesign design, List<String> outputs) {
    /** Copies the list. */
    public Study {
        outputs = List.copyOf(outputs);
    }
}
