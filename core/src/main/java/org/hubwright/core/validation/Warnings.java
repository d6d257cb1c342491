package org.hubwright.core.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Finance;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Link;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Wiring;
import org.jspecify.annotations.Nullable;

/** Finds what a valid case probably does not mean. */
final class Warnings {
    private static final double HOURS_PER_YEAR = 8760;

    /** Wide enough for leap years, 52 weeks and twelve months of 30 days. */
    private static final double YEAR_TOLERANCE = 0.02;

    /** No heat pump or chiller comes near this, but a percentage does. */
    private static final double SUSPECT_EFFICIENCY = 30;

    private static final int MOST_LISTED = 20;

    private final Case input;
    private final List<String> warnings = new ArrayList<>();
    private int unlisted;
    private boolean invests;
    private boolean emits;
    private boolean usesPrimaryEnergy;

    Warnings(Case input) {
        this.input = input;
    }

    List<String> all() {
        for (Site site : input.sites()) {
            for (Component component : site.components()) {
                component(At.place(site.place()).in(component), component);
            }
        }
        for (Hub hub : input.hubs()) {
            deadEnds(hub);
            List<Branch> listed = hub.branches();
            for (Branch branch : listed == null ? hub.branchRules() : listed) {
                invests |= branch.yearlyCost() > 0;
            }
        }
        for (Network network : input.networks()) {
            for (Line line : network.lines()) {
                invests |= line.invest() != null;
            }
        }
        year();
        weightless();
        factor(Objective.EMISSIONS, emits);
        factor(Objective.PRIMARY_ENERGY, usesPrimaryEnergy);
        Finance finance = input.finance();
        if (finance != null && finance.interest() >= 1) {
            String rate = Numbers.brief(finance.interest());
            warnings.add("finance.interest: " + rate + " is " + Numbers.brief(100 * finance.interest())
                    + "%; did you mean " + rate + "%?");
        }
        if (unlisted > 0) {
            warnings.add(unlisted + " more warnings on components are not shown");
        }
        return List.copyOf(warnings);
    }

    private void component(At at, Component component) {
        invests |= component.invest() != null;
        if (component instanceof Supply supply) {
            emits |= !Profile.is(supply.emissions(), 0);
            usesPrimaryEnergy |= !Profile.is(supply.primaryEnergy(), 0);
        } else if (component instanceof Demand demand) {
            if (demand.unservedCost() != null
                    && input.objective() != Objective.COST
                    && !input.limits().containsKey(Objective.COST)) {
                warn(
                        at.in("unserved_cost"),
                        "the objective is " + input.objective().key()
                                + ", so a shortfall is free; remove it or add a limit on cost");
            }
        } else if (component instanceof Converter converter) {
            for (Map.Entry<String, Port> output : converter.outputs().entrySet()) {
                if (output.getValue().efficiency() instanceof Profile.Constant factor
                        && factor.value() >= SUSPECT_EFFICIENCY
                        && factor.value() <= 100) {
                    warn(
                            at.in("out").in(output.getKey()),
                            "the efficiency is " + Numbers.brief(factor.value()) + "; did you mean "
                                    + Numbers.brief(factor.value()) + "%?");
                }
            }
        } else if (component instanceof Storage storage) {
            freeStart(at, storage.initial(), storage.end(), "full");
        } else if (component instanceof Building building) {
            freeStart(
                    at.in("indoor"),
                    building.indoor().initial(),
                    building.indoor().end(),
                    "at the best temperature");
        } else if (component instanceof Pipe pipe) {
            freeStart(
                    at.in("temperature"),
                    pipe.temperature().initial(),
                    pipe.temperature().end(),
                    "at the best temperature");
        }
    }

    private void freeStart(At at, @Nullable Double initial, EndState end, String how) {
        if (initial == null && !end.cyclic()) {
            warn(
                    at,
                    "has no initial value and need not end where it began, so it starts " + how
                            + " for nothing; set initial");
        }
    }

    private void deadEnds(Hub hub) {
        Set<String> wired = null;
        if (hub.branches() != null) {
            wired = new HashSet<>();
            for (Link link : Wiring.links(input, hub)) {
                wired.add(link.from().toString());
                wired.add(link.to().toString());
            }
        }
        Set<String> given = new LinkedHashSet<>();
        Set<String> taken = new LinkedHashSet<>();
        List<List<Terminal>> terminals = new ArrayList<>();
        for (Component component : hub.components()) {
            List<Terminal> own = Wiring.terminals(input, component);
            terminals.add(own);
            for (Terminal terminal : own) {
                if (!isLoop(component, terminal)) {
                    (terminal.side() == Side.IN ? taken : given).add(terminal.carrier());
                }
            }
        }
        for (int index = 0; index < terminals.size(); index++) {
            Component component = hub.components().get(index);
            for (Terminal terminal : terminals.get(index)) {
                boolean in = terminal.side() == Side.IN;
                boolean optional = component instanceof Connection
                        || (in && component instanceof Supply)
                        || (!in && component instanceof Storage);
                At at = At.hub(hub.name()).in(component);
                if (!optional && !(in ? given : taken).contains(terminal.carrier())) {
                    String closest = warnings.size() < MOST_LISTED
                            ? Spelling.closest(terminal.carrier(), in ? given : taken)
                            : null;
                    warn(
                            at,
                            "nothing else in the hub " + (in ? "gives" : "takes") + " '" + terminal.carrier()
                                    + "', so that flow stays at 0"
                                    + (closest != null
                                            ? "; did you mean '" + closest + "'?"
                                            : !in && component instanceof Converter
                                                    ? "; to vent it, add a demand with 'load: 0, surplus_cost: 0'"
                                                    : ""));
                } else if (wired != null && !optional && !wired.contains(terminal.toString())) {
                    warn(
                            at,
                            "no branch " + (in ? "brings it '" : "takes its '") + terminal.carrier()
                                    + "', so that flow stays at 0");
                }
            }
        }
    }

    /** A storage that ends where it began only hands back what something else gave. */
    private static boolean isLoop(Component component, Terminal terminal) {
        if (component instanceof Storage storage && storage.chargeCarrier().equals(storage.dischargeCarrier())) {
            return terminal.side() == Side.OUT && storage.end().cyclic();
        }
        return false;
    }

    private void year() {
        double weights = input.scenarios().isEmpty() ? 1 : 0;
        for (Scenario scenario : input.scenarios()) {
            weights += scenario.weight();
        }
        double hours = weights
                * input.time().weight()
                * input.time().steps()
                * input.time().hours();
        if (invests && Math.abs(hours / HOURS_PER_YEAR - 1) > YEAR_TOLERANCE) {
            warnings.add("the weighted steps add up to " + Numbers.brief(hours)
                    + " h, not a year of 8760 h, but investments count for a whole year; set time.weight to "
                    + Numbers.brief(input.time().weight() * HOURS_PER_YEAR / hours)
                    + " or change the scenarios' weights");
        }
    }

    private void weightless() {
        for (Scenario scenario : input.scenarios()) {
            if (scenario.weight() == 0) {
                warnings.add("scenarios." + scenario.name() + ".weight: is 0, so its schedule is only a feasible one,"
                        + " and its prices are 0; give it a small weight to have it optimised");
            }
        }
    }

    private void factor(Objective total, boolean given) {
        if (!given && (input.objective() == total || input.limits().containsKey(total))) {
            warnings.add("no supply has '" + total.key() + "', so that total is 0 for every schedule");
        }
    }

    private void warn(At at, String message) {
        if (warnings.size() < MOST_LISTED) {
            warnings.add(at + ": " + message);
        } else {
            unlisted++;
        }
    }
}
