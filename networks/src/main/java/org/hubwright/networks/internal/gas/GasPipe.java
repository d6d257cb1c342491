package org.hubwright.networks.internal.gas;

import java.util.BitSet;
import org.hubwright.formulation.Linear;

/** One unit of a gas line, with its flow u and its drop δ scaled so that its law is δ = u × |u|. */
final class GasPipe {
    /** The factor on rows about δ. Near u = 0, δ must be right to the square of the tolerance. */
    private static final double ROW_SCALE = 1e3;

    /** The share of the tolerance that a schedule may use, so that it gains next to nothing from it. */
    private static final double AIM = 0.02;

    /** The share that it may use where δ is as exact as a solver makes it. */
    private static final double AT_WORST = 0.9;

    private static final double DROP_NOISE = 2e-10;

    final String label;
    final Linear flow;
    final Linear drop;

    /** 1, or the binary of a candidate. Flow and drop are 0 if it is. */
    final Linear built;

    /** The power that u = 1 stands for. */
    final double scale;

    /** The factor on rows, which undoes the division of rows of powers by the solver's unit. */
    final double rowFactor;

    private final Span span;

    /** The flows that a pipe can have, and how far from its law they may be. */
    static final class Span {
        private final double[] least;
        private final double[] most;
        private final double range;
        private final double tolerance;

        /** Takes the limits at each index, and the tolerance as a share of a range, which may be infinite. */
        Span(double[] least, double[] most, double range, double tolerance) {
            this.least = least;
            this.most = most;
            this.range = range;
            this.tolerance = tolerance;
        }
    }

    /** Takes the flow in units of power, and the drop as k² × the difference of squared pressures. */
    GasPipe(String label, Linear flow, Linear drop, Linear built, Span span) {
        this.label = label;
        this.built = built;
        this.span = span;
        double widest = 0;
        for (int index = 0; index < span.most.length; index++) {
            widest = Math.max(widest, Math.max(span.most[index], -span.least[index]));
        }
        double unit = flow.coefficient(0, 0);
        scale = span.range > 0 && Double.isFinite(span.range) ? span.range : widest > 0 ? widest : unit;
        this.flow = flow.times(1 / scale);
        this.drop = drop.times(1 / (scale * scale));
        rowFactor = ROW_SCALE * unit;
    }

    /** Returns u × |u|. */
    static double curve(double flow) {
        return flow * Math.abs(flow);
    }

    /** Returns the u for which δ is this. */
    static double root(double drop) {
        return Math.copySign(Math.sqrt(Math.abs(drop)), drop);
    }

    double least(int index) {
        return span.least[index] / scale;
    }

    double most(int index) {
        return span.most[index] / scale;
    }

    /** Returns how near, in u, a schedule is to come to the curve. */
    double aim() {
        return AIM * span.tolerance;
    }

    boolean isBuilt(double[] point) {
        return built.valueAt(0, point) > 0.5;
    }

    /** Returns the indices at which a point is off the curve. */
    BitSet broken(double[] point) {
        BitSet broken = new BitSet();
        int size = isBuilt(point) ? span.most.length : 0;
        double allowed = span.tolerance * (Double.isFinite(span.range) ? 1 : peak(point));
        for (int index = 0; index < size; index++) {
            double u = flow.valueAt(index, point);
            double delta = drop.valueAt(index, point);
            double share = Math.abs(delta - curve(u)) <= DROP_NOISE ? AT_WORST : AIM;
            broken.set(index, Math.abs(u - root(delta)) > share * allowed);
        }
        return broken;
    }

    private double peak(double[] point) {
        double peak = 0;
        for (int index = 0; index < span.most.length; index++) {
            peak = Math.max(peak, Math.abs(flow.valueAt(index, point)));
        }
        return peak;
    }
}
