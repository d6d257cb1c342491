package org.hubwright.formulation.internal.component.converter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.Row;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Refinement;
import org.hubwright.formulation.internal.model.Restrictions;
import org.hubwright.formulation.internal.site.Candidate;
import org.hubwright.formulation.internal.site.FlowTable;
import org.hubwright.formulation.internal.site.PortEquations;
import org.hubwright.formulation.internal.site.SiteModel;

/**
 * A converter that runs on operating points: flow = Σ weight × point, with Σ weight = on. That is the convex hull,
 * which is all that a region needs. A curve also needs the weights to lie on two neighbouring points. Where a
 * solution leaves it, a binary z for each inner point j says whether that point is passed, which is locally ideal:
 *
 * <pre>
 * Σ weight[i &gt; j] ≤ z[j] ≤ Σ weight[i ≥ j]
 * </pre>
 */
final class Curve implements Refinement {
    /** The distance from the curve that counts as on it, as a share of each port's largest point. */
    private static final double TOLERANCE = 1e-7;

    /** The same for prices, which a step off the curve by a share of a load's nudge already changes. */
    private static final double PRICE_TOLERANCE = 1e-12;

    private final Assembly model;
    private final String label;
    private final Linear[] weights;
    private final Polyline line;
    private final List<BalanceCuts> cuts;
    private final BitSet enforced = new BitSet();

    private Curve(Assembly model, String label, Linear[] weights, Polyline line, List<BalanceCuts> cuts) {
        this.cuts = cuts;
        this.model = model;
        this.label = label;
        this.weights = weights;
        this.line = line;
    }

    static void add(SiteModel site, String label, Converter converter, FlowTable flows, Linear on) {
        Assembly model = site.model();
        List<BalanceCuts> cuts = new ArrayList<>();
        Linear[] weights = new Linear[converter.pointCount()];
        Arrays.setAll(weights, point -> model.numbers(label + ".weight#" + (point + 1), 0, 1));
        model.equate(label + ".weights", Linear.sum(List.of(weights)), on);
        for (Terminal terminal : Wiring.terminals(model.input(), converter)) {
            List<Double> points = PortEquations.port(converter, terminal).points();
            List<Linear> parts = new ArrayList<>();
            for (int point = 0; point < weights.length; point++) {
                parts.add(weights[point].times(points.get(point)));
            }
            flows.define(terminal, Linear.sum(parts));
            if (!Candidate.runsAsSeparateUnits(converter)) {
                cuts.add(new BalanceCuts(site, terminal, points, weights, on));
                site.noteLeast(terminal, on.terms() == 0 ? on.times(Collections.min(points)) : Linear.ZERO);
            }
        }
        if (converter.shape() == Converter.Shape.CURVE && weights.length > 2) {
            Curve curve = new Curve(model, label, weights, Polyline.of(converter), cuts);
            if (model.options().traits().contains(Formulation.Trait.ADJACENCY_BINARIES)) {
                curve.addAdjacency(on);
            }
            model.refinements().add(curve);
        }
    }

    /** Equations (30)-(33) of Tian et al.: a binary for each segment, and each weight at most those beside it. */
    private void addAdjacency(Linear on) {
        List<Linear> segments = new ArrayList<>();
        for (int segment = 1; segment < weights.length; segment++) {
            Linear chosen = model.binaries(label + ".segment#" + segment);
            IntStream.range(0, model.size()).forEach(index -> model.noteFormality(chosen.column(0, index)));
            segments.add(chosen);
        }
        model.equate(label + ".segments", Linear.sum(segments), on);
        for (int point = 0; point < weights.length; point++) {
            List<Linear> beside = segments.subList(Math.max(0, point - 1), Math.min(segments.size(), point + 1));
            model.atMost(label + ".adjacent#" + (point + 1), weights[point], Linear.sum(beside));
        }
        enforced.set(0, model.size());
    }

    private double[] weightsAt(int index, double[] point) {
        double[] values = new double[weights.length];
        Arrays.setAll(values, each -> weights[each].valueAt(index, point));
        return values;
    }

    private boolean isOff(int index, double[] point) {
        return line.distance(weightsAt(index, point)) > TOLERANCE;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public boolean holds(double[] point) {
        return IntStream.range(0, model.size()).noneMatch(index -> isOff(index, point));
    }

    @Override
    public boolean needsHolding(double[] point) {
        return IntStream.range(0, model.size())
                .anyMatch(index -> line.distance(weightsAt(index, point)) > PRICE_TOLERANCE);
    }

    @Override
    public void restrict(double[] point, Restrictions restrictions) {
        for (int index = 0; index < model.size(); index++) {
            if (isOff(index, point)) {
                keepTo(line.segmentFor(weightsAt(index, point)), index, restrictions);
            }
        }
    }

    @Override
    public void hold(double[] point, double[] broken, Restrictions restrictions) {
        for (int index = 0; index < model.size(); index++) {
            double[] strayed = weightsAt(index, broken);
            if (line.distance(strayed) > PRICE_TOLERANCE && !isHeld(index)) {
                keepTo(line.segmentTowards(weightsAt(index, point), strayed), index, restrictions);
            }
        }
    }

    /** Returns whether the bounds leave only one segment, so that what strays from it is the solver's rounding. */
    private boolean isHeld(int index) {
        IntSummaryStatistics open = IntStream.range(0, weights.length)
                .filter(each -> model.program().upper(weights[each].column(0, index)) > 0)
                .summaryStatistics();
        return open.getCount() == 0 || open.getMax() - open.getMin() <= 1;
    }

    private void keepTo(int segment, int index, Restrictions restrictions) {
        for (int each = 0; each < weights.length; each++) {
            if (each != segment && each != segment + 1) {
                restrictions.stop(weights[each], index);
            }
        }
    }

    @Override
    public boolean separate(double[] point) {
        int rows = model.program().rows();
        model.addCuts(() -> {
            for (int index = 0; index < model.size(); index++) {
                if (isOff(index, point)) {
                    for (BalanceCuts each : cuts) {
                        each.separate(index, point);
                    }
                }
            }
        });
        return model.program().rows() > rows;
    }

    /** Steps near a broken one are much like it, so all get their binaries at once. */
    @Override
    public boolean tighten(double[] point) {
        return enforced.cardinality() < model.size() && !holds(point) && enforce();
    }

    @Override
    public boolean enforce() {
        for (int index = enforced.nextClearBit(0); index < model.size(); index = enforced.nextClearBit(index)) {
            for (int inner = 1; inner < weights.length - 1; inner++) {
                Linear passed = model.binary(label + ".passed#" + (inner + 1), index);
                weightsFrom(inner + 1, index).add(passed, 0, -1).atMost(0);
                weightsFrom(inner, index).add(passed, 0, -1).atLeast(0);
            }
            enforced.set(index);
        }
        return true;
    }

    private Row weightsFrom(int first, int index) {
        Row row = model.row(label + ".order", index);
        for (int each = first; each < weights.length; each++) {
            row.add(weights[each], index, 1);
        }
        return row;
    }
}
