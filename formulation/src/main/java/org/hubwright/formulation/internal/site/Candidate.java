package org.hubwright.formulation.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Finance;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Objective;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Switch;
import org.hubwright.solver.Program;
import org.jspecify.annotations.Nullable;

/**
 * How many there are of a component or line, and what that costs.
 *
 * @param units their number: 1 for what is simply there
 * @param each a binary for each unit, in falling order, where they are told apart; else empty
 */
public record Candidate(Linear units, List<Linear> each) {
    private static final Candidate GIVEN = new Candidate(Linear.ONE, List.of());

    /** The most units that a formulation gives a binary each. Units that run on their own are validated to it. */
    private static final int MOST_SEPARATE_UNITS = 1000;

    /** Past this, a binary within a solver's tolerance of 0 could carry a size that matters. */
    private static final double LARGEST_SAFE_BIG_M = 1e4;

    /** Returns whether each unit of a candidate has flows and states of its own. */
    public static boolean runsAsSeparateUnits(Component component) {
        return component instanceof Converter converter
                && converter.invest() != null
                && converter.invest().unitLimit() > 1
                && (converter.commitment() != null || converter.pointCount() > 0);
    }

    static Candidate of(SiteModel site, Component component) {
        Investment invest = component.invest();
        if (invest == null) {
            return GIVEN;
        }
        boolean separate = runsAsSeparateUnits(component)
                || (invest.whole()
                        && invest.unitLimit() <= MOST_SEPARATE_UNITS
                        && site.model().options().traits().contains(Formulation.Trait.DESIGN_BINARIES));
        Key key = site.key(Quantity.UNITS, component);
        return add(site.model(), key, invest, separate, () -> UsefulUnits.of(site, component));
    }

    /**
     * Adds a candidate's variables and costs.
     *
     * @param separate whether each unit gets a binary, instead of all sharing one count
     * @param useful the number past which further units can do nothing, which may be infinite
     */
    public static Candidate add(Assembly model, Key key, Investment invest, boolean separate, DoubleSupplier useful) {
        String label = key.column() + ".units";
        Candidate candidate = separate ? separateUnits(model, label, invest) : countedUnits(model, label, invest);
        model.readout().report(key, candidate.units);
        if (model.timeline().steps() < model.input().time().steps() && invest.minUnits() == invest.unitLimit()) {
            // A year's fixed sum would swallow the gap to which a window is solved.
            return candidate;
        }
        double annuity = annuity(model.input().finance(), invest);
        double perUnit = annuity * invest.cost() + invest.yearlyCost();
        model.ledger().charge(Objective.COST, candidate.units, 0, perUnit);
        if (invest.fixedCost() != 0 && model.ledger().tracks(Objective.COST) && invest.unitLimit() > 0) {
            DoubleSupplier cap = () -> model.shortcuts().take(key) ? useful.getAsDouble() : Double.POSITIVE_INFINITY;
            Linear any = candidate.anyBuilt(model, key.column() + ".built", invest, cap);
            model.ledger().charge(Objective.COST, any, 0, annuity * invest.fixedCost());
        }
        return candidate;
    }

    private static Candidate countedUnits(Assembly model, String label, Investment invest) {
        // A number that is fixed turns every limit into a bound on a column, where it would be a row.
        Linear units = invest.minUnits() == invest.unitLimit()
                ? Linear.constant(invest.minUnits())
                : model.number(label, Program.NO_STAGE, invest.minUnits(), invest.unitLimit(), invest.whole());
        return new Candidate(units, List.of());
    }

    private static Candidate separateUnits(Assembly model, String label, Investment invest) {
        List<Linear> each = new ArrayList<>();
        for (int unit = 1; unit <= invest.unitLimit(); unit++) {
            double least = unit - 1 < invest.minUnits() ? 1 : 0;
            each.add(model.number(label + "#" + unit, Program.NO_STAGE, least, 1, true));
            if (unit > 1) {
                model.row(label + ".order", Program.NO_STAGE)
                        .add(each.get(unit - 1), 0, 1)
                        .add(each.get(unit - 2), 0, -1)
                        .atMost(0);
            }
        }
        return new Candidate(Linear.sum(each), each);
    }

    private Linear anyBuilt(Assembly model, String label, Investment invest, DoubleSupplier useful) {
        if (!each.isEmpty()) {
            return each.get(0);
        }
        if (invest.minUnits() > 0) {
            return Linear.ONE;
        }
        double limit = Math.min(invest.unitLimit(), useful.getAsDouble());
        Linear any = model.binary(label, Program.NO_STAGE);
        if (limit <= LARGEST_SAFE_BIG_M || !model.options().scaled()) {
            double bigM = invest.whole() ? Math.ceil(limit) : limit;
            if (Double.isInfinite(bigM)) {
                throw new InvalidInputException(label + ": a fixed cost can be exported only if the size has a limit:"
                        + " set invest.max_units");
            }
            model.row(label, Program.NO_STAGE)
                    .add(units, 0, 1)
                    .add(any, 0, -bigM)
                    .atMost(0);
        }
        model.switches().add(new Switch(any.column(0, 0), units.column(0, 0)));
        return any;
    }

    /** r ÷ (1 - (1 + r)^-lifetime), and 1 ÷ lifetime at r = 0. */
    private static double annuity(@Nullable Finance finance, Investment invest) {
        if (invest.cost() == 0 && invest.fixedCost() == 0) {
            return 0;
        }
        double interest = finance == null ? 0 : finance.interest();
        double years = invest.lifetime() != null
                ? invest.lifetime()
                : Objects.requireNonNull(Objects.requireNonNull(finance).lifetime());
        return interest == 0 ? 1 / years : interest / -Math.expm1(-years * Math.log1p(interest));
    }
}
