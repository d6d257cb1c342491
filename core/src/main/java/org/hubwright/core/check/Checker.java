package org.hubwright.core.check;

import org.hubwright.core.model.Building;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Connection;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.result.Schedule;
import org.hubwright.core.result.Verification;

/** Recomputes every rule and total of a case from the case and a schedule alone. */
public final class Checker {
    private Checker() {}

    /**
     * Checks a schedule against a valid case. Whatever is wrong with the schedule, a missing array included, is a
     * violation in the verdict and never an exception.
     */
    public static Verification check(Case input, Schedule schedule) {
        Audit audit = new Audit(input, schedule);
        Balances balances = new Balances(audit);
        for (Site site : input.sites()) {
            for (Component component : site.components()) {
                Part part = Part.of(audit, site.place(), component);
                checkComponent(part, component);
                balances.add(part, component);
            }
            ConverterCheck.checkExclusions(audit, site);
        }
        for (Hub hub : input.hubs()) {
            BranchCheck.check(audit, hub);
        }
        for (Network network : input.networks()) {
            LineCheck.check(audit, network, balances);
        }
        balances.check();
        audit.readings().rejectStrayFlows();
        audit.books().checkLimits(input, audit.tally());
        return audit.tally().with(audit.books().totals());
    }

    private static void checkComponent(Part part, Component component) {
        if (component instanceof Supply supply) {
            TradeCheck.check(part, supply);
        } else if (component instanceof Connection connection) {
            TradeCheck.check(part, connection);
        } else if (component instanceof Demand demand) {
            DemandCheck.check(part, demand);
        } else if (component instanceof Converter converter) {
            ConverterCheck.check(part, converter);
        } else if (component instanceof Storage storage) {
            StorageCheck.check(part, storage);
        } else if (component instanceof Building building) {
            ThermalCheck.check(part, building);
        } else {
            ThermalCheck.check(part, (Pipe) component);
        }
    }
}
