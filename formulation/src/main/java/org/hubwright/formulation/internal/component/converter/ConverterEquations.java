package org.hubwright.formulation.internal.component.converter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubwright.core.model.Commitment;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.NeverBoth;
import org.hubwright.formulation.internal.site.Candidate;
import org.hubwright.formulation.internal.site.FlowTable;
import org.hubwright.formulation.internal.site.NoFlowUnlessBuilt;
import org.hubwright.formulation.internal.site.PortEquations;
import org.hubwright.formulation.internal.site.Running;
import org.hubwright.formulation.internal.site.SiteModel;

/** A converter: all its units as one or, where each runs on its own, unit by unit. */
public final class ConverterEquations {
    private final SiteModel site;
    private final Assembly model;
    private final Converter converter;
    private final List<Terminal> terminals;

    private ConverterEquations(SiteModel site, Converter converter) {
        this.site = site;
        this.converter = converter;
        model = site.model();
        terminals = Wiring.terminals(model.input(), converter);
    }

    public static void add(SiteModel site, Converter converter, boolean conversionTakenOver) {
        ConverterEquations equations = new ConverterEquations(site, converter);
        Candidate candidate = site.candidate(converter);
        if (Candidate.runsAsSeparateUnits(converter)) {
            equations.addSeparately(candidate.each());
        } else {
            equations.addUnit(site.flows(), 0, candidate.units(), conversionTakenOver);
        }
    }

    /** Returns the sum of a converter's flows, which is above 0 if it runs. */
    static NeverBoth.Way activity(SiteModel site, Component converter, FlowTable flows) {
        List<Terminal> terminals = Wiring.terminals(site.model().input(), converter);
        return new NeverBoth.Way(
                Linear.sum(terminals.stream().map(flows::get).toList()),
                () -> {
                    double[] sum = new double[site.model().size()];
                    for (Terminal terminal : terminals) {
                        double[] bound = site.bound(terminal);
                        Arrays.setAll(sum, index -> sum[index] + bound[index]);
                    }
                    return sum;
                },
                "max on a port of " + site.label(converter));
    }

    private void addSeparately(List<Linear> built) {
        List<FlowTable> tables = new ArrayList<>();
        for (int unit = 1; unit <= built.size(); unit++) {
            FlowTable table = new FlowTable(model, site.place() + ".#" + unit + ".");
            addUnit(table, unit, built.get(unit - 1), false);
            tables.add(table);
            for (Terminal terminal : terminals) {
                model.readout().report(Key.flow(site.place(), terminal).ofUnit(unit), table.get(terminal));
            }
        }
        for (Terminal terminal : terminals) {
            site.flows()
                    .define(
                            terminal,
                            Linear.sum(tables.stream()
                                    .map(table -> table.get(terminal))
                                    .toList()));
        }
        model.readout()
                .then((point, arrays) -> arrays.keySet()
                        .removeIf(key -> key.unit() > 0
                                && key.place().equals(site.place())
                                && key.name().equals(converter.name())
                                && built.get(key.unit() - 1).valueAt(0, point) < 0.5));
    }

    private void addUnit(FlowTable flows, int unit, Linear built, boolean conversionTakenOver) {
        Key onKey = site.key(Quantity.ON, converter).ofUnit(unit);
        Commitment commitment = converter.commitment();
        Running running = commitment == null
                ? Running.whenAvailable(model, built, converter.available())
                : CommitmentEquations.add(model, onKey, converter, commitment, built);
        if (converter.pointCount() > 0) {
            Curve.add(site, onKey.owner(), converter, flows, running.on());
        } else if (!conversionTakenOver) {
            Conversion.add(model, onKey.owner(), converter, flows);
        }
        boolean switched = commitment != null && converter.pointCount() == 0;
        boolean stopsByItself = converter.pointCount() > 0 || running.on().terms() == 0 || ownLimitStopsIt();
        for (Terminal terminal : terminals) {
            Port port = PortEquations.port(converter, terminal);
            double[] max = limit(terminal, port, running.on(), stopsByItself);
            if (switched && Arrays.stream(max).anyMatch(model::isHuge)) {
                model.atMost(flows.label(terminal), flows.get(terminal), Linear.constant(model.values(port.max())));
                max = Arrays.stream(max)
                        .map(each -> model.isHuge(each) ? Double.POSITIVE_INFINITY : each)
                        .toArray();
            }
            PortEquations.add(
                    model, Key.flow(site.place(), terminal).ofUnit(unit), flows.get(terminal), port, max, running);
        }
        if (switched) {
            stopWhileOff(onKey.owner(), flows, running.on());
        }
    }

    /** Where no limit of a fair size ties the flows to being on, running and being off become a lazy choice. */
    private void stopWhileOff(String label, FlowTable flows, Linear on) {
        NeverBoth.Way running = activity(site, converter, flows);
        if (Arrays.stream(running.bound().get()).anyMatch(model::isHuge)) {
            NeverBoth.Way resting = new NeverBoth.Way(
                    Linear.ONE.minus(on).times(model.typicalPower()),
                    () -> model.values(Profile.of(model.typicalPower())),
                    running.limitKey());
            model.refinements().add(new NeverBoth(model, label + ".off_means_no_flow", running, resting, null));
        }
    }

    /** Returns a port's max for each unit that runs, with a derived one where being off would not stop it otherwise. */
    private double[] limit(Terminal terminal, Port port, Linear on, boolean stopsByItself) {
        double[] max = model.values(port.max());
        if (on.terms() == 0 || (stopsByItself && Profile.is(port.max(), Double.POSITIVE_INFINITY))) {
            return max;
        }
        if (converter.invest() == null || converter.invest().whole()) {
            max = PortEquations.tightened(max, site.bound(terminal));
        } else {
            double[] available = model.values(converter.available());
            model.atMost(
                    site.flows().label(terminal),
                    site.flows().get(terminal),
                    Linear.constant(Double.POSITIVE_INFINITY).times(available));
        }
        if (converter.commitment() == null
                && !stopsByItself
                && Arrays.stream(max).anyMatch(Double::isInfinite)) {
            model.refinements().add(new NoFlowUnlessBuilt(site, converter, terminal));
        }
        return max;
    }

    /** Returns whether in every step the ports' own limits, times no units, leave no flow at all. */
    private boolean ownLimitStopsIt() {
        boolean[] stopped = new boolean[model.size()];
        boolean[] idleInput = new boolean[model.size()];
        for (Side side : Side.values()) {
            int[] limited = new int[model.size()];
            for (Port port : converter.ports(side).values()) {
                double[] max = model.values(port.max());
                double[] efficiency = model.values(port.efficiency());
                for (int index = 0; index < max.length; index++) {
                    limited[index] += Double.isFinite(max[index]) && efficiency[index] > 0 ? 1 : 0;
                    idleInput[index] |= side == Side.IN && efficiency[index] == 0;
                }
            }
            int needed = converter.adjustable().on(side)
                    ? Math.max(1, converter.ports(side).size())
                    : 1;
            for (int index = 0; index < limited.length; index++) {
                stopped[index] |= limited[index] >= needed;
            }
        }
        return IntStream.range(0, stopped.length).allMatch(index -> stopped[index] && !idleInput[index]);
    }
}
