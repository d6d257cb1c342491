package org.hubwright.formulation.internal.site;

import java.util.Arrays;
import java.util.Objects;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Slack;

/**
 * A port's limits, ramps and cost, for n units that run.
 *
 * <pre>
 * min × n ≤ flow ≤ max × n
 * flow[t] - flow[t-1] ≤ up × (n - starts) + max(up, least[t]) × starts
 * flow[t-1] - flow[t] ≤ down × (n - starts) + max(down, least[t-1]) × stops
 * </pre>
 */
public final class PortEquations {
    private PortEquations() {}

    /** Adds the equations of a port whose component does not start or stop, and returns its flow. */
    public static Linear add(SiteModel site, Component component, Terminal terminal, Port port) {
        Linear flow = site.flows().get(terminal);
        Running running = Running.always(site.candidate(component).units());
        double[] max = site.model().values(port.max());
        Investment invest = component.invest();
        if (invest != null) {
            if (Arrays.stream(max).anyMatch(Double::isInfinite)) {
                site.model().refinements().add(new NoFlowUnlessBuilt(site, component, terminal));
            }
            max = invest.whole() ? tightened(max, site.bound(terminal)) : max;
        }
        add(site.model(), Key.flow(site.place(), terminal), flow, port, max, running);
        return flow;
    }

    /** Adds the equations of a port, with the limit of each running unit in place of its own {@code max}. */
    public static void add(Assembly model, Key key, Linear flow, Port port, double[] max, Running running) {
        String label = key.column();
        double[] min = model.values(port.min());
        if (model.options().elastic() && !Profile.is(port.min(), 0)) {
            Linear missing = model.slack(
                    Slack.Rule.MINIMUM, Slack.Subject.of(label, "stays %s below its min", Slack.Measure.POWER));
            model.atMost(label + ".min", running.on().times(min), flow.plus(missing));
            min = new double[min.length];
        }
        model.keepWithin(label + ".limit", flow, min, max, running.on());
        model.ledger().chargeHourly(Objective.COST, flow, port.cost(), 1);
        if (hasRamp(port)) {
            addRamps(model, key, flow, port, running);
        }
    }

    /** Returns the port at one of a converter's terminals. */
    public static Port port(Converter converter, Terminal terminal) {
        return Objects.requireNonNull(converter.ports(terminal.side()).get(terminal.carrier()));
    }

    public static boolean hasRamp(Port port) {
        return !Profile.is(port.rampUp(), Double.POSITIVE_INFINITY)
                || !Profile.is(port.rampDown(), Double.POSITIVE_INFINITY);
    }

    /** Returns the lesser of two limits. For whole units the total's bound serves each, and keeps a big-M small. */
    public static double[] tightened(double[] own, double[] derived) {
        double[] least = new double[own.length];
        Arrays.setAll(least, index -> Math.min(own[index], derived[index]));
        return least;
    }

    /** Returns a profile's value at the step before each index; at the case's first step, that of the step itself. */
    static double[] valuesBefore(Assembly model, Profile profile) {
        Timeline timeline = model.timeline();
        double[] whole = Timeline.of(model.input()).values(profile);
        double[] before = new double[timeline.size()];
        for (int index = 0; index < before.length; index++) {
            int step = timeline.firstStep() + index % timeline.steps();
            before[index] =
                    whole[index / timeline.steps() * model.input().time().steps() + Math.max(0, step - 1)];
        }
        return before;
    }

    private static void addRamps(Assembly model, Key key, Linear flow, Port port, Running running) {
        String label = key.column() + ".ramp";
        Linear excess = model.slack(
                Slack.Rule.RAMP,
                Slack.Subject.of(key.column(), "must change by %s more than its ramp allows", Slack.Measure.POWER));
        double firstPoint = port.points().isEmpty() ? 0 : port.points().get(0);
        double[] min = model.values(port.min());
        double[] minBefore = valuesBefore(model, port.min());
        int steps = model.timeline().steps();
        for (int sign = 1; sign >= -1; sign -= 2) {
            double[] ramp = model.values(sign > 0 ? port.rampUp() : port.rampDown());
            for (int index = 0; index < ramp.length; index++) {
                double[] past = index % steps == 0 ? model.past(key, index / steps) : null;
                if (Double.isInfinite(ramp[index]) || (past != null && past.length == 0)) {
                    continue;
                }
                double change = ramp[index] * model.timeline().hours();
                double jump = Math.max(change, Math.max(firstPoint, sign > 0 ? min[index] : minBefore[index]));
                model.row(label, index)
                        .add(flow, index, sign)
                        .add(past == null ? flow : Linear.constant(past[past.length - 1]), index - 1, -sign)
                        .add(running.on(), index, -change)
                        .add(running.starts(), index, change)
                        .add(sign > 0 ? running.starts() : running.stops(), index, -jump)
                        .add(excess, index, -1)
                        .atMost(0);
            }
        }
    }
}
