package org.hubwright.formulation.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Timeline;

/** Chooses the units in which solvers see a case, since their tolerances are absolute. */
final class Magnitudes {
    private Magnitudes() {}

    /** Returns the geometric mean of the peak loads or, in a case without loads, of the ports' limits. */
    static double typicalPower(Case input) {
        List<Profile> loads = new ArrayList<>();
        List<Profile> limits = new ArrayList<>();
        for (Site site : input.sites()) {
            for (Component component : site.components()) {
                if (component instanceof Demand demand) {
                    loads.add(demand.load());
                } else {
                    addLimits(component, limits);
                }
            }
        }
        double typical = meanPeak(input, loads);
        typical = Double.isNaN(typical) ? meanPeak(input, limits) : typical;
        return Double.isNaN(typical) ? 1 : typical;
    }

    /** Returns 1 for ordinary sizes, else the power of two that brings them near 100. */
    static double powerUnit(double typicalPower) {
        return typicalPower >= 0.25 && typicalPower <= 2e4 ? 1 : powerOfTwoNear(typicalPower / 100);
    }

    /** Scaling by a power of two loses no digit. */
    static double powerOfTwoNear(double value) {
        return Math.scalb(1.0, Math.getExponent(value));
    }

    private static void addLimits(Component component, List<Profile> limits) {
        if (component instanceof Supply supply) {
            limits.add(supply.port().max());
        } else if (component instanceof Storage storage) {
            limits.add(storage.capacity());
        } else if (component instanceof Building building) {
            limits.add(Profile.of(20 / building.resistance()));
        } else if (component instanceof Converter converter) {
            for (Port port : converter.outputs().values()) {
                limits.add(port.points().isEmpty() ? port.max() : Profile.of(Collections.max(port.points())));
            }
        }
    }

    private static double meanPeak(Case input, List<Profile> profiles) {
        double logSum = 0;
        int count = 0;
        for (Profile profile : profiles) {
            double peak = 0;
            for (double value : Timeline.of(input).values(profile)) {
                peak = Math.max(peak, Math.abs(value));
            }
            if (peak > 0 && Double.isFinite(peak)) {
                logSum += Math.log(peak);
                count++;
            }
        }
        return Math.exp(logSum / count);
    }
}
