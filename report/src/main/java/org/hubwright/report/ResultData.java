package org.hubwright.report;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubwright.core.internal.Durations;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Finding;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Totals;
import org.hubwright.core.result.Verification;

/** All that the script is told about a result. */
final class ResultData {
    private ResultData() {}

    static Fields of(Result result) {
        PageSource source = PageSource.of(result);
        Case input = result.input();
        Fields data = heading(input)
                .put("status", result.status())
                .put("bound", result.bound())
                .put("gap", result.gap())
                .put("warnings", result.warnings())
                .put(
                        "findings",
                        result.findings().stream()
                                .map(one -> finding(source, one))
                                .toList())
                .put("run", run(result.run()))
                .put("clock", clock(source))
                .put(
                        "hubs",
                        input.hubs().stream()
                                .map(hub -> HubData.of(source, hub))
                                .toList())
                .put(
                        "networks",
                        input.networks().stream()
                                .map(one -> NetworkData.of(source, one))
                                .toList());
        if (source.solved()) {
            data.put("checker", checker(result.verification()))
                    .put("totals", totals(source, result.totals()))
                    .put("plan", plan(source));
        }
        return data.put("series", source.table().entries());
    }

    /** Returns what the pages of a result and of a study both need of the case. */
    static Fields heading(Case input) {
        Fields limits = new Fields();
        input.limits().forEach((total, cap) -> limits.put(total.key(), cap));
        return new Fields()
                .put("name", input.name())
                .put("power", input.units().power().symbol())
                .put("currency", input.units().currency())
                .put("objective", input.objective())
                .put("limits", limits);
    }

    private static Fields clock(PageSource source) {
        Case input = source.input();
        Timeline timeline = source.timeline();
        List<Fields> scenarios = new ArrayList<>();
        for (int first = 0; first < timeline.size(); first += timeline.steps()) {
            Instant start = timeline.time(first);
            String name = input.scenarios().isEmpty()
                    ? ""
                    : input.scenarios().get(scenarios.size()).name();
            scenarios.add(new Fields()
                    .put("name", name)
                    .put("weight", timeline.weight(first))
                    .put("start", start == null ? null : start.toEpochMilli()));
        }
        // The reader's browser may have other zone rules, so each step brings its offset.
        double[] offsets = new double[timeline.size()];
        for (int index = 0; index < offsets.length; index++) {
            Instant time = timeline.time(index);
            if (time != null) {
                offsets[index] = input.time().zone().getRules().getOffset(time).getTotalSeconds();
            }
        }
        return new Fields()
                .put("steps", timeline.steps())
                .put("hours", timeline.hours())
                .put("step", Durations.text(input.time().step()))
                .put("zone", input.time().zone().getId())
                .put("offsets", source.table().add(offsets))
                .put("periods", input.calendar().size())
                .put("scenarios", scenarios);
    }

    private static Fields finding(PageSource source, Finding finding) {
        Fields data = new Fields()
                .put("kind", finding.kind())
                .put("owner", finding.owner())
                .put("message", finding.message());
        double[] amounts = finding.amounts().toArray();
        if (amounts.length == source.timeline().size()) {
            data.put("unit", finding.unit()).put("amounts", source.table().add(amounts));
        }
        return data;
    }

    private static Fields run(Result.Run run) {
        Result.Seconds seconds = run.seconds();
        return new Fields()
                .put("formulation", run.formulation())
                .put("extensions", run.extensions())
                .put("solver", run.solver())
                .put("strategy", run.strategy())
                .put("columns", run.size().columns())
                .put("integers", run.size().integers())
                .put("rows", run.size().rows())
                .put("seconds", List.of(seconds.read(), seconds.build(), seconds.solve(), seconds.verify()));
    }

    private static Fields checker(Verification verification) {
        return new Fields()
                .put("checks", verification.checks())
                .put("residual", verification.largestResidual())
                .put("gasResidual", verification.largestGasResidual())
                .put("violations", verification.violations());
    }

    private static Fields totals(PageSource source, Totals totals) {
        Fields data = new Fields()
                .put("investment", totals.investment())
                .put("operation", totals.operation())
                .put("unserved", totals.unserved());
        for (Objective total : Objective.values()) {
            List<Fields> shares = total == Objective.COST
                    ? totals.costs().stream()
                            .map(cost -> share(cost.owner(), cost.amount()).put("kind", cost.kind()))
                            .toList()
                    : bySupply(source, total);
            data.put(total.key(), new Fields().put("amount", totals.of(total)).put("shares", shares));
        }
        return data;
    }

    private static List<Fields> bySupply(PageSource source, Objective total) {
        List<Fields> shares = new ArrayList<>();
        for (Site site : source.input().sites()) {
            for (Component component : site.components()) {
                if (component instanceof Supply supply) {
                    Profile factor = total == Objective.EMISSIONS ? supply.emissions() : supply.primaryEnergy();
                    Terminal outlet = new Terminal(supply.name(), Side.OUT, supply.carrier());
                    double[] bought = source.schedule().get(Key.flow(site.place(), outlet));
                    double[] rates = source.timeline().values(factor);
                    Arrays.setAll(rates, index -> rates[index] * bought[index]);
                    double amount = source.energy(rates);
                    if (amount != 0) {
                        shares.add(share(site.place() + "." + supply.name(), amount));
                    }
                }
            }
        }
        return shares;
    }

    private static Fields share(String owner, double amount) {
        return new Fields().put("owner", owner).put("amount", amount);
    }

    private static List<Fields> plan(PageSource source) {
        return source.schedule().units().entrySet().stream()
                .map(built -> share(built.getKey(), built.getValue()))
                .toList();
    }
}
