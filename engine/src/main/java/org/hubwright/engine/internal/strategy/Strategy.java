package org.hubwright.engine.internal.strategy;

import org.hubwright.engine.internal.search.Search;

/**
 * A head start for the exact method. It offers the search true schedules, true bounds or a start, and leaves a
 * program that is still a relaxation of the case. Whatever gap remains is closed afterwards.
 */
interface Strategy {
    /** Returns its name in results. */
    String name();

    /** Does its work if the program has the structure that it needs; returns whether it did. */
    boolean apply(Search search);
}
