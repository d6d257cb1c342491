package org.hubwright.formulation.internal.model;

import org.hubwright.formulation.Linear;

/**
 * Two flows of which one must be 0 at an index, where no big-M can say so. The engine tries both.
 *
 * @param advice what to tell the user if there are too many such choices to try
 */
public record Choice(Linear first, Linear second, int index, String advice) {}
