package org.hubwright.io.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hubwright.core.check.Checker;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Finance;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Investment;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.result.Finding;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Schedule;
import org.hubwright.core.result.Status;
import org.hubwright.core.result.Verification;

/** Small results, with schedules worked out by arithmetic and passed through the checker. */
final class Samples {
    static final Result.Run RUN = new Result.Run(
            "auto",
            List.of("cap"),
            "highs",
            "direct",
            new Result.Size(1, 2, 3, 4),
            new Result.Seconds(0.1, 0.2, 0.3, 0.4));

    private Samples() {}

    static Key flow(String hub, String component, Side side) {
        return Key.flow(Place.hub(hub), new Terminal(component, side, "heat"));
    }

    static Result solved(Case input, Schedule.Builder arrays) {
        Schedule schedule = arrays.build();
        Verification verification = Checker.check(input, schedule);
        assertThat(verification.violations()).isEmpty();
        return new Result(
                input,
                Status.OPTIMAL,
                6,
                new Result.Checked(schedule, verification),
                List.of(),
                List.of("w"),
                RUN,
                null);
    }

    /** A hub that buys a load at 2 a unit. */
    static Result simple(String hub, double... load) {
        List<Component> components = List.of(
                Supply.builder("grid", "heat").price(2).build(),
                Demand.builder("rooms", "heat").load(Series.of(load)).build());
        Case input = Case.builder(TimeAxis.builder(load.length).build())
                .hub(Hub.builder(hub).components(components).build())
                .build();
        return solved(
                input,
                Schedule.builder().put(flow(hub, "grid", Side.OUT), load).put(flow(hub, "rooms", Side.IN), load));
    }

    /** A plan over two typical periods, the first of which spans the end of daylight saving. */
    static Result plan() {
        Place site = Place.hub("site");
        Investment invest = Investment.builder().maxUnits(3).yearlyCost(5).build();
        List<Component> components = List.of(
                Supply.builder("grid", "heat").price(2).build(),
                Storage.builder("tank", "heat").capacity(10).invest(invest).build(),
                Demand.builder("rooms", "heat")
                        .load(3)
                        .unservedCost(Profile.of(9))
                        .build());
        TimeAxis time = new TimeAxis(
                2, Duration.ofHours(1), Instant.parse("2025-10-26T00:00:00Z"), ZoneId.of("Europe/Berlin"), 1);
        Case input = Case.builder(time)
                .scenario(Scenario.builder("autumn").build())
                .scenario(new Scenario("=1+1", 1, Map.of(), Instant.parse("2025-01-01T00:00:00Z")))
                .calendar(List.of("autumn", "=1+1"))
                .finance(new Finance(0.05, 20))
                .hub(Hub.builder("site").components(components).build())
                .build();
        return solved(
                input,
                Schedule.builder()
                        .put(Key.of(Quantity.UNITS, site, "tank"), 2)
                        .put(flow("site", "grid", Side.OUT), 7, 3, 0, 1.5)
                        .put(flow("site", "tank", Side.IN), 4, 0, 0, 0)
                        .put(flow("site", "tank", Side.OUT), 0, 0, 3, 1)
                        .put(flow("site", "rooms", Side.IN), 3, 3, 3, 2.5)
                        .put(Key.of(Quantity.UNSERVED, site, "rooms"), 0, 0, 0, 0.5)
                        .put(Key.of(Quantity.INITIAL_LEVEL, site, "tank"), 1, 5)
                        .put(Key.of(Quantity.CALENDAR_LEVEL, site, "tank"), 1, 5)
                        .put(Key.of(Quantity.LEVEL, site, "tank"), 5, 5, 2, 1)
                        .put(Key.of(Quantity.PRICE, site, "rooms"), 2, -2, Double.NaN, 9));
    }

    static Result infeasible() {
        List<Finding> findings = List.of(
                new Finding(Finding.Kind.SHORTFALL, "site.rooms", Series.of(0, 15.5), "kW", "rooms lacks \"15.5\" kW"),
                new Finding(Finding.Kind.RUNAWAY, "site.grid", Series.of(Double.POSITIVE_INFINITY, 0), "", "runs away"),
                Finding.of(Finding.Kind.LIMIT, "limits", "too low"));
        return new Result(
                simple("site", 1, 2).input(),
                Status.INFEASIBLE,
                Double.NEGATIVE_INFINITY,
                null,
                findings,
                List.of(),
                RUN,
                null);
    }

    /** Returns the text of everything in a folder by name. */
    static Map<String, String> contents(Path dir) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(dir)) {
            for (Path file : files.toList()) {
                contents.put(
                        file.getFileName().toString(), Files.isDirectory(file) ? "folder" : Files.readString(file));
            }
        }
        return contents;
    }
}
