package org.hubwright.core.check;

import org.hubwright.core.model.Building;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.TemperatureBand;
import org.hubwright.core.result.Quantity;

/** Buildings and pipes: C dT/dt = ±flow - G (T - surroundings), integrated exactly over a step. */
final class ThermalCheck {
    /** The heat that warms a cubic metre of water by 1 K, in Wh. */
    private static final double WATER = 4.186e6 / 3600;

    private ThermalCheck() {}

    /** A mass with its capacitance C, and its conductance G to its surroundings, in the case's units. */
    private record Body(double capacitance, double conductance, Profile surroundings, boolean cooling) {}

    static void check(Part part, Building building) {
        Port port = Port.builder().max(building.max()).build();
        double[] flow = PortCheck.check(part, Side.IN, building.carrier(), port);
        Body body = new Body(building.capacitance(), 1 / building.resistance(), building.outdoor(), building.cooling());
        checkTemperatures(part, body, flow, building.indoor());
    }

    static void check(Part part, Pipe pipe) {
        double[] in = PortCheck.check(part, Side.IN, pipe.inCarrier(), pipe.in());
        double[] out = PortCheck.check(part, Side.OUT, pipe.outCarrier(), pipe.out());
        double watts = part.audit().input().units().power().watts();
        double volume = 2 * Math.PI / 4 * pipe.diameter() * pipe.diameter() * pipe.length();
        Body body = new Body(
                WATER * volume / watts, 2 * pipe.loss() * pipe.length() / watts, pipe.ambient(), pipe.cooling());
        checkTemperatures(part, body, Vectors.minus(in, out), pipe.temperature());
    }

    private static void checkTemperatures(Part part, Body body, double[] flow, TemperatureBand band) {
        Audit audit = part.audit();
        double[] temperatures = audit.read(part.key(Quantity.LEVEL));
        double[] starts = audit.readings()
                .get(part.key(Quantity.INITIAL_LEVEL), audit.timeline().scenarios());
        double hours = audit.timeline().hours();
        double approach = -Math.expm1(-hours * body.conductance() / body.capacitance());
        double gain = body.conductance() == 0 ? hours / body.capacitance() : approach / body.conductance();
        double[] before = Vectors.previous(temperatures, starts);
        double[] drifted = Vectors.plus(before, approach, Vectors.minus(audit.values(body.surroundings()), before));
        double[] expected = Vectors.plus(drifted, body.cooling() ? -gain : gain, flow);

        double tolerance = Tolerances.plain(Vectors.peak(temperatures));
        audit.rule(part.owner(), "the temperature", Math.max(tolerance, gain * part.tolerance()))
                .equal(temperatures, expected, "what the last temperature and the flows give");
        double[] min = audit.values(band.min());
        double[] max = audit.values(band.max());
        audit.rule(part.owner(), "the temperature", tolerance).between(0, temperatures, min, "its min", max, "its max");
        new Ends(part, band.initial(), band.end(), tolerance).checkScenarios(starts, temperatures, min, max);
    }
}
