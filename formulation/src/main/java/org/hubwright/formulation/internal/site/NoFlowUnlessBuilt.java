package org.hubwright.formulation.internal.site;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.internal.model.Choice;
import org.hubwright.formulation.internal.model.Linears;
import org.hubwright.formulation.internal.model.Refinement;
import org.hubwright.formulation.internal.model.Restrictions;
import org.jspecify.annotations.Nullable;

/**
 * A candidate's port with no max of its own carries nothing unless a unit is built. Other equations mostly see to
 * that; where they do not, it is flow ≤ M × units if an M follows from the case, and else a choice between one whole
 * unit or more and no flow.
 */
public final class NoFlowUnlessBuilt implements Refinement {
    private static final double NO_UNITS = 1e-9;

    private final SiteModel site;
    private final Component component;
    private final Terminal terminal;
    private final Linear units;

    public NoFlowUnlessBuilt(SiteModel site, Component component, Terminal terminal) {
        this.site = site;
        this.component = component;
        this.terminal = terminal;
        units = site.candidate(component).units();
    }

    @Override
    public String label() {
        return site.flows().label(terminal);
    }

    @Override
    public boolean holds(double[] point) {
        Linear flow = site.flows().get(terminal);
        return units.valueAt(0, point) > NO_UNITS
                || IntStream.range(0, site.model().size())
                        .allMatch(index ->
                                flow.valueAt(index, point) <= site.model().negligibleFlow());
    }

    @Override
    public void restrict(double[] point, Restrictions restrictions) {
        for (int index = 0; index < site.model().size(); index++) {
            restrictions.stop(site.flows().get(terminal), index);
        }
    }

    @Override
    public boolean tighten(double[] point) {
        if (holds(point)
                || enforce()
                || Objects.requireNonNull(component.invest()).whole()) {
            return false;
        }
        throw new InvalidInputException(advice());
    }

    @Override
    public @Nullable Choice choiceAt(double[] point) {
        if (holds(point) || enforce()) {
            return null;
        }
        Linear flow = site.flows().get(terminal);
        List<Linear> steps = IntStream.range(0, site.model().size())
                .mapToObj(index -> Linears.at(flow, index))
                .toList();
        return new Choice(Linear.sum(steps), Linear.ONE.minus(units), 0, advice());
    }

    private String advice() {
        return site.label(component) + " is a candidate, but nothing says how much " + terminal.carrier()
                + " one unit can " + (terminal.side() == Side.IN ? "take" : "give") + ": set max on that port";
    }

    /** Whole units have the rows already, wherever a bound follows from the case. */
    @Override
    public boolean enforce() {
        return followsFromExclusivity()
                || (Objects.requireNonNull(component.invest()).whole() && isFinite(site.bound(terminal)));
    }

    /** A store with no room can only pass energy through, which the rule against going both ways at once forbids. */
    private boolean followsFromExclusivity() {
        return component instanceof Storage storage
                && storage.exclusive()
                && isFinite(site.model().values(storage.capacity()));
    }

    private static boolean isFinite(double[] values) {
        return Arrays.stream(values).allMatch(Double::isFinite);
    }
}
