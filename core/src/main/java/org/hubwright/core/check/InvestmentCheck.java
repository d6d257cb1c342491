package org.hubwright.core.check;

import org.hubwright.core.model.Finance;
import org.hubwright.core.model.Investment;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Totals;
import org.jspecify.annotations.Nullable;

/** How many of a candidate may be built, and what they cost a year. */
final class InvestmentCheck {
    private InvestmentCheck() {}

    /** Checks and books a candidate with this largest flow, and returns its number: 1 for what is simply there. */
    static double check(Audit audit, Key owner, @Nullable Investment invest, double peak) {
        if (invest == null) {
            return 1;
        }
        double given = audit.readings().get(owner, 1)[0];
        Rule rule = audit.rule(owner, "the number built", Tolerances.plain(invest.whole() ? 1 : given));
        rule.atLeast(Rule.TIMELESS, given, invest.minUnits(), "its min_units");
        rule.atMost(Rule.TIMELESS, given, invest.unitLimit(), "its max_units");
        if (invest.whole()) {
            rule.equal(Rule.TIMELESS, given, Math.rint(given), "a whole number");
        }
        double units = Math.max(0, invest.whole() ? Math.rint(given) : given);
        // A sliver that carries no flow is the solver's rounding, and does not incur the fixed cost.
        boolean built = units > Tolerances.RELATIVE
                || (units > 0 && peak > audit.tolerances().noise());
        double capital = invest.cost() * units + (built ? invest.fixedCost() : 0);
        double yearly = Vectors.times(annuity(audit.input().finance(), invest), capital) + invest.yearlyCost() * units;
        audit.books().lump(owner, Totals.CostKind.INVESTMENT, yearly);
        return units;
    }

    /** Returns r ÷ (1 - (1 + r)^-lifetime), and 1 ÷ lifetime at r = 0. */
    private static double annuity(@Nullable Finance finance, Investment invest) {
        double rate = finance == null ? 0 : finance.interest();
        Double lifetime = invest.lifetime() != null || finance == null ? invest.lifetime() : finance.lifetime();
        double years = lifetime == null ? Double.NaN : lifetime;
        return rate == 0 ? 1 / years : rate / -Math.expm1(-years * Math.log1p(rate));
    }
}
