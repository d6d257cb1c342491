package org.hubwright.core.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Storage;
import org.hubwright.core.result.Quantity;

/** level[t] = level[t-1] × (1 - loss)^Δ + charge × efficiency × Δ - discharge ÷ efficiency × Δ. */
final class StorageCheck {
    /** How much of its level counts towards a store's size. A vast idle stock must not hide a wrong flow. */
    private static final double STOCK_SHARE = 1e-3;

    private final Part part;
    private final Audit audit;
    private final Storage storage;
    private final double retention;
    private final double[] levels;
    private final double[] starts;
    private final double[] min;
    private final double[] max;

    private StorageCheck(Part part, Storage storage) {
        this.part = part;
        this.storage = storage;
        audit = part.audit();
        retention = Math.pow(1 - storage.lossPerHour(), audit.timeline().hours());
        levels = audit.read(part.key(Quantity.LEVEL));
        starts = audit.readings()
                .get(part.key(Quantity.INITIAL_LEVEL), audit.timeline().scenarios());
        min = part.scaled(storage.minLevel());
        max = part.scaled(storage.capacity());
    }

    static void check(Part part, Storage storage) {
        new StorageCheck(part, storage).check();
    }

    private void check() {
        double hours = audit.timeline().hours();
        double[] charge = PortCheck.check(part, Side.IN, storage.chargeCarrier(), storage.charge());
        double[] discharge = PortCheck.check(part, Side.OUT, storage.dischargeCarrier(), storage.discharge());
        if (storage.exclusive()) {
            PortCheck.neverBoth(part, charge, discharge);
        }
        double[] gain = Vectors.minus(
                Vectors.times(charge, audit.values(storage.charge().efficiency())),
                PortCheck.drawn(part, storage.dischargeCarrier(), storage.discharge()));
        double[] expected = Vectors.plus(Vectors.times(Vectors.previous(levels, starts), retention), hours, gain);
        double moved = part.peak() * hours;
        double stock = Vectors.peak(levels);
        audit.rule(part.owner(), "the level", tolerance(Math.max(moved, STOCK_SHARE * stock)))
                .equal(levels, expected, "what the last level and the flows give");
        if (audit.input().calendar().isEmpty()) {
            double tolerance = spanTolerance(moved, stock);
            checkLimits(audit.rule(part.owner(), "the level", tolerance), 0, levels);
            new Ends(part, storage.initial(), storage.end(), tolerance).checkScenarios(starts, levels, min, max);
        } else {
            checkCalendar(moved, stock);
        }
    }

    /** A real period's levels are its scenario's, plus what is left of the difference between their starts. */
    private void checkCalendar(double moved, double scenarioStock) {
        List<String> calendar = audit.input().calendar();
        int steps = audit.timeline().steps();
        double[] opening = audit.readings().get(part.key(Quantity.CALENDAR_LEVEL), calendar.size());
        double tolerance = spanTolerance(moved, Math.max(scenarioStock, Vectors.peak(opening)));
        Rule rule = audit.rule(part.owner(), "the level", tolerance);
        Ends ends = new Ends(part, storage.initial(), storage.end(), tolerance);
        double[] left = new double[steps];
        for (int step = 0; step < steps; step++) {
            left[step] = retention * (step == 0 ? 1 : left[step - 1]);
        }
        List<String> names = new ArrayList<>();
        for (Scenario scenario : audit.input().scenarios()) {
            int first = names.size() * steps;
            names.add(scenario.name());
            if (!calendar.contains(scenario.name())) {
                checkLimits(rule, first, Arrays.copyOfRange(levels, first, first + steps));
            }
        }
        for (int period = 0; period < opening.length; period++) {
            int scenario = names.indexOf(calendar.get(period));
            int first = scenario * steps;
            int last = first + steps - 1;
            double[] real = Vectors.plus(
                    Arrays.copyOfRange(levels, first, first + steps), opening[period] - starts[scenario], left);
            checkLimits(rule.inPeriod(period), first, real);
            if (period == 0) {
                ends.checkStart(first, opening[0], min[first], max[first]);
            }
            if (period + 1 < opening.length) {
                rule.inPeriod(period).equal(last, real[steps - 1], opening[period + 1], "the next period's start");
            } else {
                ends.checkEnd(last, real[steps - 1], opening[0]);
            }
        }
    }

    private void checkLimits(Rule rule, int first, double[] values) {
        int end = first + values.length;
        rule.between(
                first,
                values,
                Arrays.copyOfRange(min, first, end),
                "its min_level",
                Arrays.copyOfRange(max, first, end),
                "its capacity");
    }

    /** Returns the tolerance of a level itself, which grows with the stock only as far as the flows could move it. */
    private double spanTolerance(double moved, double stock) {
        double reach = moved
                * audit.timeline().steps()
                * Math.max(1, audit.input().calendar().size());
        return tolerance(Math.max(Math.max(moved, STOCK_SHARE * stock), Math.min(stock, reach)));
    }

    private double tolerance(double size) {
        return audit.tolerances().energy(size, audit.timeline().hours());
    }
}
