package org.hubwright.core.validation;

import org.hubwright.core.model.Case;
import org.hubwright.core.model.Finance;
import org.hubwright.core.model.Investment;
import org.jspecify.annotations.Nullable;

/** The rules for candidates. */
final class InvestmentRules {
    /** Units that run independently each get their own variables. */
    private static final int MOST_COPIES = 1000;

    private final Case input;
    private final Checks checks;

    InvestmentRules(Case input, Checks checks) {
        this.input = input;
        this.checks = checks;
    }

    /**
     * Checks a component's or line's investment, if it has one.
     *
     * @param needsWhole the feature for which the units must be whole, if any
     */
    void check(At owner, @Nullable Investment invest, @Nullable String needsWhole) {
        if (invest == null) {
            return;
        }
        At at = owner.in("invest");
        checks.number(at.in("cost"), invest.cost(), Range.NOT_NEGATIVE);
        checks.number(at.in("fixed_cost"), invest.fixedCost(), Range.NOT_NEGATIVE);
        checks.number(at.in("yearly_cost"), invest.yearlyCost(), Range.NOT_NEGATIVE);
        boolean counted = units(at.in("min_units"), invest.minUnits(), Range.NOT_NEGATIVE, invest);
        counted &= units(at.in("max_units"), invest.unitLimit(), Range.LIMIT, invest);
        if (counted) {
            checks.ordered(
                    at.in("min_units"),
                    new Values(invest.minUnits()),
                    "max_units",
                    new Values(invest.unitLimit()),
                    Values.ALWAYS);
        }
        if (needsWhole != null && !invest.whole()) {
            checks.fail(at.in("whole"), "false does not go with " + needsWhole + "; remove it to build whole units");
        } else if (needsWhole != null && invest.unitLimit() > MOST_COPIES) {
            checks.fail(
                    at.in("max_units"),
                    "is " + Checks.shown(invest.unitLimit()) + ", but with " + needsWhole + " at most " + MOST_COPIES
                            + " units can be built");
        }
        annuity(at, invest);
    }

    private boolean units(At at, double count, Range range, Investment invest) {
        if (!checks.number(at, count, range)) {
            return false;
        }
        boolean fits = !invest.whole() || count == Math.rint(count);
        if (!fits) {
            checks.fail(
                    at,
                    "is " + Checks.shown(count)
                            + ", but whole units are built; give a whole number or set 'whole: false'");
        }
        return fits;
    }

    private void annuity(At at, Investment invest) {
        Double lifetime = invest.lifetime();
        if (lifetime != null) {
            checks.number(at.in("lifetime"), lifetime, Range.POSITIVE);
        }
        if (invest.cost() > 0 || invest.fixedCost() > 0) {
            Finance finance = input.finance();
            if (finance == null) {
                checks.fail(
                        at,
                        "its cost cannot be spread over the years; add 'finance: {interest: 0.05, lifetime: 20}' at the top, or give yearly_cost instead");
            } else if (lifetime == null && finance.lifetime() == null) {
                checks.fail(at.in("lifetime"), "is missing; give the years here or under 'finance'");
            }
        }
    }
}
