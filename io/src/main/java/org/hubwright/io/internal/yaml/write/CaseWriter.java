package org.hubwright.io.internal.yaml.write;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hubwright.core.model.Branch;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Compressor;
import org.hubwright.core.model.Finance;
import org.hubwright.core.model.Hub;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Scenario;
import org.hubwright.core.model.Series;
import org.hubwright.core.model.TimeAxis;
import org.hubwright.core.model.Units;
import org.hubwright.io.internal.FormatVersion;
import org.jspecify.annotations.Nullable;

/** Writes a case as YAML that needs no other file. */
public final class CaseWriter {
    private CaseWriter() {}

    /** Returns the text of a case. */
    public static String write(Case input) {
        return YamlText.of(tree(input));
    }

    /** Returns the text of a case as JSON. */
    public static String writeJson(Case input) {
        return JsonText.of(tree(input));
    }

    private static Map<String, Object> tree(Case input) {
        TimeAxis time = input.time();
        Finance finance = input.finance();
        WrittenMap limits = new WrittenMap();
        for (Map.Entry<Objective, Double> limit : input.limits().entrySet()) {
            limits.put(limit.getKey().key(), limit.getValue());
        }
        WrittenMap hubs = new WrittenMap();
        for (Hub hub : input.hubs()) {
            List<Branch> branches = hub.branches();
            hubs.put(
                    hub.name(),
                    ComponentWriter.all(new WrittenMap(), hub.components(), null)
                            .put("branches", branches == null ? null : branches(branches))
                            .unlessEmpty("branch_rules", branches(hub.branchRules())));
        }
        WrittenMap networks = new WrittenMap();
        for (Network network : input.networks()) {
            networks.put(network.name(), network(network));
        }
        return new WrittenMap()
                .put("format", FormatVersion.CURRENT)
                .put("name", input.name())
                .unlessEmpty(
                        "units",
                        new WrittenMap()
                                .unless(
                                        "power",
                                        input.units().power().symbol(),
                                        Units.DEFAULT.power().symbol())
                                .unless("currency", input.units().currency(), Units.DEFAULT.currency()))
                .put(
                        "time",
                        new WrittenMap()
                                .put("step", time.step())
                                .put("steps", time.steps())
                                .put("start", instant(time.start(), time.zone()))
                                .unless("zone", time.zone().getId(), ZoneOffset.UTC.getId())
                                .unless("weight", time.weight(), 1.0))
                .unless("objective", input.objective(), Objective.COST)
                .unlessEmpty("limits", limits)
                .put(
                        "finance",
                        finance == null
                                ? null
                                : new WrittenMap()
                                        .put("interest", finance.interest())
                                        .put("lifetime", finance.lifetime()))
                .unlessEmpty("hubs", hubs)
                .unlessEmpty("networks", networks)
                .unlessEmpty("calendar", input.calendar())
                .unlessEmpty("scenarios", scenarios(input))
                .unlessEmpty("series", series(input.series()))
                .map();
    }

    private static WrittenMap scenarios(Case input) {
        WrittenMap scenarios = new WrittenMap();
        for (Scenario scenario : input.scenarios()) {
            scenarios.put(
                    scenario.name(),
                    new WrittenMap()
                            .unless(
                                    "weight",
                                    scenario.weight(),
                                    input.calendar().isEmpty() ? 1.0 : Double.NaN)
                            .put("start", instant(scenario.start(), input.time().zone()))
                            .unlessEmpty("series", series(scenario.series())));
        }
        return scenarios;
    }

    private static WrittenMap series(Map<String, Series> all) {
        WrittenMap keys = new WrittenMap();
        keys.map().putAll(all);
        return keys;
    }

    private static @Nullable String instant(@Nullable Instant instant, ZoneId zone) {
        return instant == null ? null : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(instant.atZone(zone));
    }

    private static List<Object> branches(List<Branch> branches) {
        List<Object> written = new ArrayList<>();
        for (Branch branch : branches) {
            WrittenMap keys = new WrittenMap()
                    .put("from", branch.from())
                    .put("to", branch.to())
                    .put("carrier", branch.carrier())
                    .unless("max", branch.max(), Profile.UNLIMITED)
                    .unless("cost", branch.cost(), Profile.ZERO)
                    .unless("yearly_cost", branch.yearlyCost(), 0.0)
                    .unless("use", branch.use(), Branch.Use.OPTIONAL);
            boolean simple = keys.map().size() == 2 && isSimple(branch.from()) && isSimple(branch.to());
            written.add(simple ? branch.from() + " -> " + branch.to() : keys.map());
        }
        return written;
    }

    private static boolean isSimple(String name) {
        return YamlText.isPlain(name) && !name.contains(">") && name.length() < 200;
    }

    private static WrittenMap network(Network network) {
        WrittenMap nodes = new WrittenMap();
        for (Node node : network.nodes()) {
            WrittenMap pressure = new WrittenMap()
                    .unless("min", node.minPressure(), Profile.ZERO)
                    .unless("max", node.maxPressure(), Profile.UNLIMITED);
            nodes.put(
                    node.name(),
                    ComponentWriter.all(
                            new WrittenMap().unlessEmpty("pressure", pressure), node.components(), network.carrier()));
        }
        WrittenMap lines = new WrittenMap();
        for (Line line : network.lines()) {
            lines.put(line.name(), line(line));
        }
        return new WrittenMap()
                .put("carrier", network.carrier())
                .unless("physics", network.physics(), Network.Physics.TRANSPORT)
                .unless("tolerance", network.tolerance(), Network.DEFAULT_TOLERANCE)
                .put("nodes", nodes)
                .unlessEmpty("lines", lines);
    }

    private static WrittenMap line(Line line) {
        Compressor compressor = line.compressor();
        return new WrittenMap()
                .put("from", line.from())
                .put("to", line.to())
                .unless("max", line.max(), Profile.UNLIMITED)
                .unless("one_way", line.oneWay(), false)
                .unless("efficiency", line.efficiency(), Profile.ONE)
                .unless("reactance", line.reactance(), 0.0)
                .unless("shift", line.shift(), 0.0)
                .unlessEmpty("angle", WrittenMap.range(line.minAngle(), line.maxAngle()))
                .unless("k", line.k(), 0.0)
                .put(
                        "compressor",
                        compressor == null
                                ? null
                                : new WrittenMap()
                                        .unless("max_ratio", compressor.maxRatio(), Double.POSITIVE_INFINITY)
                                        .unless("max_pressure", compressor.maxPressure(), Profile.UNLIMITED)
                                        .unless("fuel", compressor.fuel(), 0.0))
                .invest(line.invest());
    }
}
