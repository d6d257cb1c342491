package org.hubwright.core.validation;

import java.util.List;
import org.hubwright.core.model.Building;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.EndState;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.TemperatureBand;
import org.hubwright.core.model.Timeline;
import org.jspecify.annotations.Nullable;

/** The rules for what carries a state from step to step: storages, buildings and pipes. */
final class StoreRules {
    private final Case input;
    private final Checks checks;
    private final PortRules ports;

    StoreRules(Case input, Checks checks) {
        this.input = input;
        this.checks = checks;
        this.ports = new PortRules(checks);
    }

    void storage(At at, Storage storage) {
        carriers(at, storage.chargeCarrier(), storage.dischargeCarrier());
        Values capacity = checks.profile(at.in("capacity"), storage.capacity(), Range.LIMIT);
        Values least = checks.profile(at.in("min_level"), storage.minLevel(), Range.NOT_NEGATIVE);
        boolean ordered = checks.ordered(at.in("min_level"), least, "capacity", capacity, Values.ALWAYS);
        checks.number(at.in("loss_per_hour"), storage.lossPerHour(), Range.SHARE);
        boolean converts = !storage.chargeCarrier().equals(storage.dischargeCarrier());
        Values leastCharge = ports.lossy(at.in("charge"), storage.charge(), converts);
        Values leastDischarge = ports.lossy(at.in("discharge"), storage.discharge(), converts);
        if (storage.exclusive()) {
            ports.notBoth(
                    at.in("discharge").in("min"),
                    leastCharge,
                    leastDischarge,
                    "the storage must also charge then; remove one min or set 'exclusive: false'");
        }
        Double initial = storage.initial();
        if (initial != null
                && !(checks.number(at.in("initial"), initial, Range.NOT_NEGATIVE)
                        && checks.ordered(
                                at.in("initial"),
                                new Values(initial),
                                "capacity",
                                new Values(capacity.greatest()),
                                Values.ALWAYS))) {
            initial = null;
        }
        if (ordered) {
            ends(
                    at,
                    initial,
                    storage.end(),
                    new Band(least, "min_level", capacity, "capacity"),
                    !input.calendar().isEmpty());
        }
    }

    void building(At at, Building building) {
        checks.name(at.in("carrier"), building.carrier());
        checks.number(at.in("capacitance"), building.capacitance(), Range.POSITIVE);
        checks.number(at.in("resistance"), building.resistance(), Range.POSITIVE);
        checks.profile(at.in("outdoor"), building.outdoor(), Range.FINITE);
        checks.profile(at.in("max"), building.max(), Range.LIMIT);
        temperature(at.in("indoor"), building.indoor());
    }

    void pipe(At at, Pipe pipe) {
        carriers(at, pipe.inCarrier(), pipe.outCarrier());
        checks.number(at.in("length"), pipe.length(), Range.POSITIVE);
        checks.number(at.in("diameter"), pipe.diameter(), Range.POSITIVE);
        checks.number(at.in("loss"), pipe.loss(), Range.NOT_NEGATIVE);
        checks.profile(at.in("ambient"), pipe.ambient(), Range.FINITE);
        temperature(at.in("temperature"), pipe.temperature());
        ports.plain(at.in("in"), pipe.in());
        ports.plain(at.in("out"), pipe.out());
    }

    private void carriers(At at, String in, String out) {
        checks.name(at.in("carrier"), in.isBlank() ? in : out);
    }

    private void temperature(At at, TemperatureBand band) {
        Values min = checks.profile(at.in("min"), band.min(), Range.FLOOR);
        Values max = checks.profile(at.in("max"), band.max(), Range.CEILING);
        Double initial = band.initial();
        if (initial != null && !checks.number(at.in("initial"), initial, Range.FINITE)) {
            initial = null;
        }
        if (checks.ordered(at.in("min"), min, "max", max, Values.ALWAYS)) {
            ends(at, initial, band.end(), new Band(min, "min", max, "max"), false);
        }
    }

    /** Checks that the state asked for after the last step is within that step's limits. */
    private void ends(At at, @Nullable Double initial, EndState end, Band band, boolean byCalendar) {
        At finalAt = at.in("final");
        boolean exact = Double.compare(end.min(), end.max()) == 0;
        if (end.cyclic() && (end.min() != Double.NEGATIVE_INFINITY || end.max() != Double.POSITIVE_INFINITY)) {
            checks.fail(finalAt, "is both the initial state and a range; choose one");
            return;
        }
        boolean sound = exact
                ? checks.number(finalAt, end.min(), Range.FINITE)
                : checks.number(finalAt.in("min"), end.min(), Range.FLOOR)
                        && checks.number(finalAt.in("max"), end.max(), Range.CEILING)
                        && checks.ordered(
                                finalAt.in("min"), new Values(end.min()), "max", new Values(end.max()), Values.ALWAYS);
        Timeline timeline = checks.timeline();
        for (int scenario = 0; sound && scenario < timeline.scenarios(); scenario++) {
            if (byCalendar && !endsCalendar(scenario)) {
                continue;
            }
            int last = (scenario + 1) * timeline.steps() - 1;
            String breach = end.cyclic() && initial != null
                    ? band.breach(initial, initial, last)
                    : band.breach(end.min(), end.max(), last);
            if (breach != null) {
                sound = false;
                checks.fail(
                        end.cyclic() ? at.in("initial") : finalAt,
                        breach
                                + (end.cyclic()
                                        ? ", and the last step must end there again; change it or set 'final: free'"
                                        : " of the last step; change one of the two"));
            }
        }
    }

    private boolean endsCalendar(int scenario) {
        List<String> calendar = input.calendar();
        return !input.scenarios().isEmpty()
                && input.scenarios().get(scenario).name().equals(calendar.get(calendar.size() - 1));
    }

    private record Band(Values low, String lowName, Values high, String highName) {
        @Nullable
        String breach(double least, double most, int index) {
            if (least > high.at(index)) {
                return "is " + Checks.shown(least) + ", above the " + highName + " " + Checks.shown(high.at(index));
            }
            return most < low.at(index)
                    ? "is " + Checks.shown(most) + ", below the " + lowName + " " + Checks.shown(low.at(index))
                    : null;
        }
    }
}
