package org.hubwright.networks.internal.gas;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The curve δ = u × |u| between two flows, and the lines that bound its convex hull. */
record Arc(double from, double to) {
    /** A tangent at u > 0 meets the curve again at -u ÷ this. */
    private static final double RETURN = Math.sqrt(2) - 1;

    /** A tangent nearer to 0 than this has a slope that upsets solvers; one further out is still below the arc. */
    private static final double FLATTEST = 1e-5;

    /** The least miss of a line, in δ, that a solver notices. */
    private static final double NOTICEABLE = 2e-10;

    /** The line δ = slope × u + offset. */
    record Support(double slope, double offset) {
        double at(double flow) {
            return slope * flow + offset;
        }
    }

    /** Returns the line that is nowhere above the arc, and highest at a flow. */
    Support below(double flow) {
        double firstTangent = from >= 0 ? from : -from * RETURN;
        if (firstTangent >= to && from < to) {
            double slope = (GasPipe.curve(to) - GasPipe.curve(from)) / (to - from);
            return new Support(slope, GasPipe.curve(from) - slope * from);
        }
        double touch = Math.min(to, Math.max(firstTangent, flow));
        touch = touch > 0 ? Math.max(touch, FLATTEST) : touch;
        return new Support(2 * Math.abs(touch), -GasPipe.curve(touch));
    }

    /** Returns the line that is nowhere below the arc, and lowest at a flow. */
    Support above(double flow) {
        Support mirrored = new Arc(-to, -from).below(-flow);
        return new Support(mirrored.slope, -mirrored.offset);
    }

    /** Returns the lines below the arc (side 1) or above it (-1) at the ends of so many equal parts. */
    Set<Support> supports(int parts, int side) {
        Set<Support> lines = new LinkedHashSet<>();
        for (int part = 0; part <= parts; part++) {
            double flow = from + (to - from) * part / parts;
            lines.add(side > 0 ? below(flow) : above(flow));
        }
        return lines;
    }

    /** Returns the line that cuts a point off the hull, if that takes it most of its way to the curve. */
    @Nullable
    Support separating(double flow, double drop) {
        double distance = GasPipe.curve(flow) - drop;
        Support line = distance > 0 ? below(flow) : above(flow);
        double cutOff = Math.signum(distance) * (line.at(flow) - drop);
        return cutOff > NOTICEABLE && cutOff > Math.abs(distance) / 2 ? line : null;
    }

    /** Returns where to cut the arc to be rid of a flow's point: between the directions first, else near that flow. */
    double cut(double flow) {
        double margin = 0.02 * (to - from);
        boolean bothWays = from < -margin && to > margin;
        return bothWays ? 0 : Math.max(from + margin, Math.min(to - margin, flow));
    }
}
