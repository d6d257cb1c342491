package org.hubwright.formulation.internal.bounds;

import java.util.Arrays;
import org.hubwright.core.internal.Components;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.TemperatureBand;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.model.Units;

/**
 * A building or a pipe as one mass that loses heat to its surroundings. Integrated exactly over a step, T[t] = kept ×
 * T[t-1] + (1 - kept) × surroundings[t] ± net flow[t] ÷ powerPerKelvin.
 *
 * @param kept the share of the difference to the surroundings that is left after a step
 * @param powerPerKelvin the flow that adds 1 K to the step's end
 * @param cooling whether the flow in lowers the temperature
 */
public record ThermalMass(
        double kept, double powerPerKelvin, boolean cooling, Profile surroundings, TemperatureBand band) {
    public static ThermalMass of(Building building, Timeline timeline) {
        return of(
                building.capacitance(),
                1 / building.resistance(),
                timeline.hours(),
                building.cooling(),
                building.outdoor(),
                building.indoor());
    }

    /** Equation (8) of Tian et al., for the mean of the supply and the return temperature. */
    public static ThermalMass of(Pipe pipe, Units units, Timeline timeline) {
        double watts = units.power().watts();
        return of(
                Components.capacitance(pipe, units),
                2 * pipe.loss() * pipe.length() / watts,
                timeline.hours(),
                pipe.cooling(),
                pipe.ambient(),
                pipe.temperature());
    }

    private static ThermalMass of(
            double capacitance,
            double conductance,
            double hours,
            boolean cooling,
            Profile surroundings,
            TemperatureBand band) {
        double lost = -Math.expm1(-hours * conductance / capacitance);
        return new ThermalMass(
                1 - lost, lost == 0 ? capacitance / hours : conductance / lost, cooling, surroundings, band);
    }

    /** Returns the greatest net flow in that the band allows. */
    double[] greatestIntake(Timeline timeline) {
        return greatestChange(timeline, !cooling);
    }

    /** Returns the greatest net flow out that the band allows. */
    double[] greatestRelease(Timeline timeline) {
        return greatestChange(timeline, cooling);
    }

    private double[] greatestChange(Timeline timeline, boolean warming) {
        double[] end = timeline.values(warming ? band.max() : band.min());
        double[] around = timeline.values(surroundings);
        Timeline whole = timeline.window(0, timeline.firstStep() + timeline.steps());
        double sign = warming ? 1 : -1;
        double start = Arrays.stream(whole.values(warming ? band.min() : band.max()))
                .map(t -> sign * t)
                .min()
                .orElse(0);
        double lowest = band.initial() == null ? start : Math.min(start, sign * band.initial());
        double carried = kept == 0 ? 0 : kept * lowest;
        Arrays.setAll(end, index -> (sign * (end[index] - (1 - kept) * around[index]) - carried) * powerPerKelvin);
        return end;
    }
}
