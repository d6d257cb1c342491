package org.hubwright.networks.internal.gas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubwright.core.model.Compressor;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Profile;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.networks.internal.line.Lines;
import org.hubwright.networks.internal.line.NetworkBounds;

/**
 * Gas flow in squared pressures π, in which everything but a pipe's own law is linear.
 *
 * <pre>
 * flow × |flow| = k² × (π at the inlet - π at to)
 * π at from ≤ π at a compressor's outlet ≤ max_ratio² × π at from
 * </pre>
 */
public final class GasFlow {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Lines lines;
    private final Assembly model;
    private final List<Pressure> pressures = new ArrayList<>();
    private final List<GasPipe> pipes = new ArrayList<>();
    private final boolean compressed;
    private final double highest;

    private GasFlow(Lines lines) {
        this.lines = lines;
        model = lines.model();
        List<Node> nodes = lines.network().nodes();
        compressed = lines.network().lines().stream().anyMatch(line -> line.compressor() != null);
        highest = nodes.stream()
                .flatMapToDouble(node -> Arrays.stream(model.values(node.maxPressure())))
                .max()
                .orElseThrow();
        nodes.forEach(node -> pressures.add(Pressure.atNode(lines, node, highest)));
    }

    public static void add(Lines lines) {
        GasFlow gas = new GasFlow(lines);
        lines.network().lines().forEach(gas::add);
        if (!gas.pipes.isEmpty()) {
            gas.model.refinements().add(new PipeLaw(gas.model, lines.network().name(), gas.pipes));
        }
    }

    private void add(Line line) {
        Pressure from = pressures.get(lines.from(line));
        Pressure to = pressures.get(lines.to(line));
        List<Linear> units = line.invest() == null ? List.of(Linear.ONE) : lines.separateUnits(line, line.invest());
        Compressor compressor = line.compressor();
        Pressure inlet = compressor == null
                ? from
                : from.boosted(lines, line, compressor, units.isEmpty() ? Linear.ZERO : units.get(0), highest);
        double[] least = limit(line, to, inlet, false);
        double[] most = limit(line, inlet, to, true);
        GasPipe.Span span = new GasPipe.Span(
                least, most, range(line, inlet, to), lines.network().tolerance());
        List<Linear> flows = new ArrayList<>();
        for (Linear built : units) {
            String label = lines.label(line) + (line.invest() == null ? "" : "#" + (flows.size() + 1));
            Linear flow = model.powers(label, -INFINITY, INFINITY);
            model.keepWithin(label, flow, least, most, built);
            if (model.options().elastic()) {
                lines.keepWithinMax(line, label, flow);
            }
            Linear drop = inlet.squared().minus(to.squared());
            if (line.invest() != null) {
                drop = dropIfBuilt(label, drop, inlet, to, built, widestDrop(most, line.k()));
            }
            pipes.add(new GasPipe(label, flow, drop.times(line.k() * line.k()), built, span));
            flows.add(flow);
        }
        Linear total = Linear.sum(flows);
        lines.carry(line, total, total.times(compressor == null ? 1 : 1 + compressor.fuel()), total);
    }

    /** Returns the limit of one unit's flow from one end to the other, below 0 if that is backwards. */
    private double[] limit(Line line, Pressure upstream, Pressure downstream, boolean forward) {
        double[] max = model.values(model.options().elastic() ? Profile.UNLIMITED : line.max());
        double[] limit = new double[max.length];
        NetworkBounds bounds = lines.bounds();
        for (int index = 0; index < limit.length && (forward || line.compressor() == null); index++) {
            double most = Math.min(
                    max[index], flow(line, upstream.ceiling()[index], downstream.floor()[index]));
            if (!model.options().elastic()) {
                most = Math.min(most, bounds.sent(line, forward, index));
            }
            // Pressure falls along every pipe, so only a compressor can drive gas in a circle.
            if (!compressed && !model.options().elastic()) {
                most = Math.min(most, bounds.withoutCircles(index));
            }
            if (Double.isInfinite(most)) {
                most = unlimited(line, index);
            }
            limit[index] = forward ? most : -most;
        }
        return limit;
    }

    private double unlimited(Line line, int index) {
        double most = Math.min(model.values(line.max())[index], lines.bounds().sent(line, true, index));
        if (Double.isInfinite(most)) {
            throw new InvalidInputException("nothing in the case limits the flow through the compressor of "
                    + lines.label(line) + ": set its max_ratio or max_pressure, or max on the line");
        }
        return 2 * most;
    }

    /** Returns the largest flow that the pressure limits and max allow, of which the tolerance is a share. */
    private double range(Line line, Pressure inlet, Pressure to) {
        double[] max = model.values(line.max());
        double range = 0;
        for (int index = 0; index < max.length; index++) {
            double forward = flow(line, inlet.max()[index], to.min()[index]);
            double backward = line.compressor() == null ? flow(line, to.max()[index], inlet.min()[index]) : 0;
            range = Math.max(range, Math.min(max[index], Math.max(forward, backward)));
        }
        return range;
    }

    private static double flow(Line line, double upstream, double downstream) {
        return line.k() * GasPipe.root((upstream - downstream) * (upstream + downstream));
    }

    private static double widestDrop(double[] flows, double k) {
        return Math.pow(Arrays.stream(flows).max().orElseThrow() / k, 2);
    }

    /** Returns the drop along a candidate: that between its ends if it is built, and else 0. */
    private Linear dropIfBuilt(String label, Linear drop, Pressure inlet, Pressure to, Linear built, double widest) {
        double unit = to.squared().coefficient(0, 0);
        Linear own = model.numbers(label + ".drop", -INFINITY, INFINITY);
        double[] least = new double[model.size()];
        double[] most = new double[model.size()];
        for (int index = 0; index < least.length; index++) {
            double inletCeiling =
                    Math.min(Math.pow(inlet.ceiling()[index], 2), Math.pow(Pressure.MOST_EASED * highest, 2) + widest);
            least[index] = (Math.pow(inlet.floor()[index], 2) - Math.pow(to.ceiling()[index], 2)) / unit;
            most[index] = (inletCeiling - Math.pow(to.floor()[index], 2)) / unit;
        }
        model.keepWithin(label + ".drop", drop.times(1 / unit).minus(own), least, most, Linear.ONE.minus(built));
        return own.times(unit);
    }
}
