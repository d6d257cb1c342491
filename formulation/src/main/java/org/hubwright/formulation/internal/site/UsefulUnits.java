package org.hubwright.formulation.internal.site;

import java.util.Arrays;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;

/** The number of units past which no limit of a candidate binds any more, since its flows cannot grow that far. */
final class UsefulUnits {
    private UsefulUnits() {}

    /** Returns that number, at least 1, or infinity if none follows from the case. */
    static double of(SiteModel site, Component component) {
        double useful = 1;
        if (component instanceof Supply supply && Profile.is(supply.standingCost(), 0)) {
            useful = Math.max(useful, of(site, new Terminal(supply.name(), Side.OUT, supply.carrier()), supply.port()));
            if (supply.sell() != null) {
                Terminal sold = new Terminal(supply.name(), Side.IN, supply.carrier());
                useful = Math.max(useful, of(site, sold, supply.sell().port()));
            }
            return useful;
        }
        if (component instanceof Converter converter) {
            for (Terminal terminal : Wiring.terminals(site.model().input(), converter)) {
                useful = Math.max(useful, of(site, terminal, PortEquations.port(converter, terminal)));
            }
            return useful;
        }
        return Double.POSITIVE_INFINITY;
    }

    private static double of(SiteModel site, Terminal terminal, Port port) {

        double hours = site.model().timeline().hours();
        double[] bound = site.bound(terminal);
        double largest = Arrays.stream(bound).max().orElse(0);
        double[] max = site.model().values(port.max());
        double[] up = site.model().values(port.rampUp());
        double[] down = site.model().values(port.rampDown());
        // Where a ramp is 0, a unit can still jump by its min after an outage.
        double jump = Arrays.stream(site.model().values(port.min()))
                .filter(min -> min > 0)
                .min()
                .orElse(0);
        double useful = 0;
        for (int index = 0; index < bound.length; index++) {
            useful = Math.max(useful, needed(bound[index], max[index]));
            for (double ramp : new double[] {up[index], down[index]}) {
                useful = Math.max(useful, needed(largest, ramp == 0 ? jump : ramp * hours));
            }
        }
        return useful;
    }

    private static double needed(double total, double perUnit) {
        return perUnit == 0 || Double.isInfinite(perUnit) ? 0 : total / perUnit;
    }
}
