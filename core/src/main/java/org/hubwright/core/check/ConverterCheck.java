package org.hubwright.core.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.model.Commitment;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Key;

/** A converter's ports, its law of conversion, its independent units, and the converters that it excludes. */
final class ConverterCheck {
    private ConverterCheck() {}

    static void check(Part part, Converter converter) {
        Investment invest = converter.invest();
        boolean independent = converter.commitment() != null || converter.pointCount() > 0;
        if (invest != null && independent && invest.unitLimit() > 1) {
            checkUnits(part, converter);
        } else {
            checkOne(part, converter);
        }
    }

    static void checkExclusions(Audit audit, Site site) {
        for (Component component : site.components()) {
            if (component instanceof Converter converter
                    && !converter.excludes().isEmpty()) {
                for (Component candidate : site.components()) {
                    if (candidate instanceof Converter other
                            && converter.excludes().contains(other.name())) {
                        checkExclusion(audit, site.place(), converter, other);
                    }
                }
            }
        }
    }

    private static void checkExclusion(Audit audit, Place place, Converter one, Converter other) {
        double[] own = throughAllPorts(audit, place, one);
        double[] others = throughAllPorts(audit, place, other);
        // Each is judged by its own size, so that a small one cannot hide in the tolerance of a large one.
        double ownTolerance = audit.tolerances().flow(Vectors.peak(own));
        double otherTolerance = audit.tolerances().flow(Vectors.peak(others));
        audit.tally().count(own.length);
        for (int i = 0; i < own.length; i++) {
            if (own[i] > ownTolerance && others[i] > otherTolerance) {
                audit.tally()
                        .fail(place + "." + one.name() + ": it runs in "
                                + audit.timeline().describe(i) + " with " + other.name()
                                + ", which it excludes; their ports carry " + Numbers.brief(own[i]) + " and "
                                + Numbers.brief(others[i]));
                return;
            }
        }
    }

    private static double[] throughAllPorts(Audit audit, Place place, Converter converter) {
        double[] sum = new double[audit.timeline().size()];
        for (Terminal terminal : Wiring.terminals(audit.input(), converter)) {
            sum = Vectors.plus(sum, audit.read(Key.flow(place, terminal)));
        }
        return sum;
    }

    private static void checkUnits(Part whole, Converter converter) {
        List<Part> units = new ArrayList<>();
        for (int number = 1; number <= whole.units(); number++) {
            Part unit = whole.unit(number);
            boolean present =
                    whole.audit().readings().has(unit.key(whole.terminals().get(0)));
            checkOne(unit, converter);
            units.add(unit);
            if (!present) {
                // Already reported; an absurd number of units must not keep the checker busy.
                break;
            }
        }
        for (Terminal terminal : whole.terminals()) {
            double[] sum = new double[whole.audit().timeline().size()];
            for (Part unit : units) {
                sum = Vectors.plus(sum, unit.flow(terminal));
            }
            whole.audit()
                    .rule(whole.key(terminal), "the flow", whole.tolerance())
                    .equal(whole.flow(terminal), sum, "the sum of its built units");
        }
    }

    private static void checkOne(Part part, Converter converter) {
        double[] available = Vectors.times(part.audit().values(converter.available()), part.units() > 0 ? 1 : 0);
        Commitment commitment = converter.commitment();
        double[] on = commitment == null ? available : CommitmentCheck.check(part, commitment, available);
        boolean alwaysOn = commitment == null && Profile.is(converter.available(), 1);
        for (Terminal terminal : part.terminals()) {
            PortCheck.check(part, terminal.side(), terminal.carrier(), port(converter, terminal), alwaysOn ? null : on);
        }
        if (converter.pointCount() > 0) {
            checkPoints(part, converter, on);
        } else {
            checkEfficiencies(part, converter);
        }
    }

    /** Each side gives the throughput x once if it is adjustable, and else once for each port. All must agree. */
    private static void checkEfficiencies(Part part, Converter converter) {
        Audit audit = part.audit();
        double[] throughput = null;
        for (Side side : Side.values()) {
            boolean adjustable = converter.adjustable().on(side);
            double[] sum = new double[audit.timeline().size()];
            for (Map.Entry<String, Port> entry : converter.ports(side).entrySet()) {
                Key key = part.key(side, entry.getKey());
                double[] flow = audit.read(key);
                double[] efficiency = audit.values(entry.getValue().efficiency());
                if (adjustable && side == Side.OUT) {
                    sum = Vectors.plus(sum, PortCheck.drawn(part, entry.getKey(), entry.getValue()));
                } else if (adjustable) {
                    sum = Vectors.plus(sum, throughputOf(side, flow, efficiency));
                } else if (throughput == null) {
                    throughput = throughputOf(side, flow, efficiency);
                } else if (side == Side.OUT) {
                    audit.rule(key, "the flow", part.tolerance())
                            .equal(flow, Vectors.times(efficiency, throughput), "efficiency × throughput");
                } else {
                    audit.rule(key, "efficiency × flow", tolerance(part, throughput))
                            .equal(throughputOf(side, flow, efficiency), throughput, "the throughput");
                }
            }
            if (adjustable && !converter.ports(side).isEmpty()) {
                if (throughput == null) {
                    throughput = sum;
                } else {
                    audit.rule(part.owner(), "the sum of output ÷ efficiency", tolerance(part, throughput))
                            .equal(sum, throughput, "the throughput");
                }
            }
        }
    }

    private static double[] throughputOf(Side side, double[] flow, double[] efficiency) {
        return side == Side.IN ? Vectors.times(flow, efficiency) : Vectors.over(flow, efficiency);
    }

    private static double tolerance(Part part, double[] throughput) {
        return part.audit().tolerances().flow(Math.max(part.peak(), Vectors.peak(throughput)));
    }

    private static void checkPoints(Part part, Converter converter, double[] on) {
        int ports = part.terminals().size();
        double[][] flows = new double[ports][];
        double[][] points = new double[converter.pointCount()][ports];
        for (int p = 0; p < ports; p++) {
            Terminal terminal = part.terminals().get(p);
            flows[p] = part.flow(terminal);
            for (int k = 0; k < points.length; k++) {
                points[k][p] = port(converter, terminal).points().get(k);
            }
        }
        boolean curve = converter.shape() == Converter.Shape.CURVE;
        double[] distances = new double[on.length];
        double[] state = new double[ports];
        for (int i = 0; i < on.length; i++) {
            if (on[i] != 0) {
                for (int p = 0; p < ports; p++) {
                    state[p] = flows[p][i];
                }
                distances[i] = curve ? Distances.toCurve(points, state) : Distances.toHull(points, state);
            }
        }
        part.rule(curve ? "the distance from its curve" : "the distance from its region")
                .notPositive(distances);
    }

    private static Port port(Converter converter, Terminal terminal) {
        return Objects.requireNonNull(converter.ports(terminal.side()).get(terminal.carrier()));
    }
}
