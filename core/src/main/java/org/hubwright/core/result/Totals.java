package org.hubwright.core.result;

import java.util.List;
import org.hubwright.core.model.Objective;

/**
 * A schedule's weighted totals, as the checker computes them.
 *
 * @param investment the cost per year of what is built
 * @param operation the weighted operating cost, less what sales earn
 * @param emissions the weighted emissions
 * @param primaryEnergy the weighted primary energy
 * @param unserved the weighted energy by which demands fall short
 * @param costs the cost by owner and kind, without zeros; they add up to {@link #cost()}
 */
public record Totals(
        double investment,
        double operation,
        double emissions,
        double primaryEnergy,
        double unserved,
        List<Cost> costs) {
    /** Copies the list. */
    public Totals {
        costs = List.copyOf(costs);
    }

    /** What a cost is for. */
    public enum CostKind {
        /** Annuities, fixed and yearly costs of candidates and branches. */
        INVESTMENT,
        /** Energy bought: price, quadratic cost, cost curve and standing cost. */
        PURCHASE,
        /** Energy sold; negative where it earns. */
        SALE,
        /** The cost of energy through ports and branches. */
        THROUGHPUT,
        /** Start and running costs. */
        COMMITMENT,
        /** Unserved, surplus and shifted load. */
        PENALTY
    }

    /**
     * One share of the cost.
     *
     * @param owner {@code hub.component}, {@code network.node.component}, {@code network.line} or a branch's column
     * @param kind what it is for
     * @param amount the weighted cost, or the cost per year of an investment
     */
    public record Cost(String owner, CostKind kind, double amount) {}

    /** Returns investment plus operation. */
    public double cost() {
        return investment + operation;
    }

    /** Returns one of the totals that can be an objective. */
    public double of(Objective objective) {
        return switch (objective) {
            case COST -> cost();
            case EMISSIONS -> emissions;
            case PRIMARY_ENERGY -> primaryEnergy;
        };
    }
}
