package org.hubwright.core.result;

import java.util.List;

/**
 * The checker's verdict on a schedule.
 *
 * @param violations the first rules that the schedule breaks, each as a sentence that says where, when and by how much
 * @param checks how many single conditions were tested
 * @param largestResidual the largest miss of any of them, relative to the size of what it concerns
 * @param largestGasResidual the largest distance of a gas line's flow from its equation, as a share of its range
 * @param totals the totals of the schedule
 */
public record Verification(
        List<String> violations, long checks, double largestResidual, double largestGasResidual, Totals totals) {
    /** Copies the list. */
    public Verification {
        violations = List.copyOf(violations);
    }

    /** Returns whether the schedule breaks no rule. */
    public boolean passed() {
        return violations.isEmpty();
    }
}
