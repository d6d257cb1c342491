package org.hubwright.core.study;

import java.util.List;
import org.hubwright.core.model.Case;

/**
 * A study's table.
 *
 * @param study what was asked
 * @param base the case before anything is varied
 * @param rows the finished runs, in the order that the design describes
 * @param planned the number of runs that the study has; more than there are rows if it was stopped
 */
public record StudyResult(Study study, Case base, List<StudyRow> rows, int planned) {
    /** Copies the list. */
    public StudyResult {
        rows = List.copyOf(rows);
    }

    /** Returns the names of the rows' parameters. */
    public List<String> parameters() {
        return rows.stream()
                .flatMap(row -> row.parameters().keySet().stream())
                .distinct()
                .toList();
    }

    /** Returns the names of the figures that any row has. */
    public List<String> figures() {
        return rows.stream()
                .flatMap(row -> row.figures().keySet().stream())
                .distinct()
                .toList();
    }
}
