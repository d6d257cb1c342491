package org.hubwright.cli.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.hubwright.cli.terminal.Text;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Pipe;
import org.hubwright.core.model.Side;
import org.hubwright.core.model.Site;
import org.hubwright.core.model.Storage;
import org.hubwright.core.model.Supply;
import org.hubwright.core.model.Terminal;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.model.Units;
import org.hubwright.core.model.Wiring;
import org.hubwright.core.result.Estimate;
import org.hubwright.core.result.Finding;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Schedule;
import org.hubwright.core.result.Status;
import org.hubwright.core.result.Totals;

/** A result in a few lines for a person. */
public final class SolveSummary {
    private static final int MOST_ROWS = 24;

    private SolveSummary() {}

    /** Returns why there is no schedule, if there is none. */
    public static List<String> explain(Result result) {
        if (result.status() == Status.NO_SOLUTION && !result.findings().isEmpty()) {
            return shortened(PlanTables.failure(result));
        } else if (result.status() == Status.NO_SOLUTION) {
            return List.of("no schedule was found before the solver stopped: allow more time, or try another solver");
        }
        List<String> lines = new ArrayList<>();
        for (Finding finding : result.findings()) {
            lines.add(result.status().key() + ": " + finding.message());
        }
        return shortened(lines);
    }

    static List<String> lines(Result result) {
        List<String> lines = new ArrayList<>();
        lines.add(result.input().name() + ": " + verdict(result));
        if (result.checked() != null) {
            section(lines, "", totals(result));
            section(lines, "Cost (" + result.input().units().currency() + ")", costs(result.totals()));
            section(lines, "Units built", units(result.schedule()));
            section(lines, "Energy (" + result.input().units().power().symbol() + "h)", energies(result));
            section(
                    lines,
                    "Branches used (" + result.input().units().power().symbol() + "h)",
                    PlanTables.branches(result));
        }
        Estimate estimate = result.estimate();
        if (estimate != null) {
            section(lines, "Units chosen", result.checked() == null ? PlanTables.units(estimate) : List.of());
            section(
                    lines,
                    PlanTables.title(estimate),
                    PlanTables.comparison(estimate, result.input().units()));
        }
        Result.Run run = result.run();
        Result.Seconds seconds = run.seconds();
        lines.add("");
        lines.add(String.format(
                Locale.ROOT,
                "%s on %s: %,d columns (%,d integer), %,d rows; read %.2f s, build %.2f s, solve %.2f s, check %.2f s",
                run.formulation() + (run.extensions().isEmpty() ? "" : " with " + String.join(", ", run.extensions())),
                run.solver(),
                run.size().columns(),
                run.size().integers(),
                run.size().rows(),
                seconds.read(),
                seconds.build(),
                seconds.solve(),
                seconds.verify()));
        return lines;
    }

    private static String verdict(Result result) {
        if (result.checked() == null) {
            return result.status().key().replace('_', ' ');
        }
        String proof =
                Double.isFinite(result.gap()) ? "gap " + Text.percent(result.gap()) : "no proof that it is the best";
        String gas = result.verification().largestGasResidual() > 0
                ? ", gas flows within " + Text.percent(result.verification().largestGasResidual())
                        + " of their equation"
                : "";
        return String.format(
                Locale.ROOT,
                "%s (%s), verified by %,d checks%s",
                result.status().key(),
                proof,
                result.verification().checks(),
                gas);
    }

    private static List<List<String>> totals(Result result) {
        Totals totals = result.totals();
        Units units = result.input().units();
        List<List<String>> rows = new ArrayList<>();
        for (Objective total : Objective.values()) {
            boolean minimised = total == result.input().objective();
            if (minimised || totals.of(total) != 0) {
                String unit = total == Objective.COST ? " (" + units.currency() + ")" : "";
                String name = total.key().replace('_', ' ') + unit + (minimised ? ", minimised" : "");
                rows.add(List.of(name, Text.amount(totals.of(total))));
            }
            if (total == Objective.COST && totals.investment() != 0) {
                rows.add(List.of("  investment per year", Text.amount(totals.investment())));
                rows.add(List.of("  operation", Text.amount(totals.operation())));
            }
        }
        if (totals.unserved() > 0) {
            rows.add(List.of("unserved (" + units.power().symbol() + "h)", Text.amount(totals.unserved())));
        }
        return rows;
    }

    private static List<List<String>> costs(Totals totals) {
        return totals.costs().stream()
                .sorted(Comparator.comparingDouble(cost -> -Math.abs(cost.amount())))
                .map(cost -> List.of(
                        cost.owner() + ", " + cost.kind().name().toLowerCase(Locale.ROOT), Text.amount(cost.amount())))
                .toList();
    }

    private static List<List<String>> units(Schedule schedule) {
        return schedule.units().entrySet().stream()
                .map(built -> List.of(built.getKey(), Numbers.brief(built.getValue())))
                .toList();
    }

    /** What each component gives, and what those take that give nothing back. */
    private static List<List<String>> energies(Result result) {
        Timeline timeline = Timeline.of(result.input());
        List<List<String>> rows = new ArrayList<>();
        for (Site site : result.input().sites()) {
            for (Component component : site.components()) {
                for (Terminal terminal : Wiring.terminals(result.input(), component)) {
                    String verb = verb(component, terminal.side());
                    double[] flow = result.schedule().get(Key.flow(site.place(), terminal));
                    double energy = verb.isEmpty() ? 0 : timeline.energy(flow);
                    if (energy > 1e-9) {
                        String what = site.place() + "." + component.name() + " " + verb + " " + terminal.carrier();
                        rows.add(List.of(what, Text.amount(energy)));
                    }
                }
            }
        }
        return rows;
    }

    private static String verb(Component component, Side side) {
        if (component instanceof Supply) {
            return side == Side.OUT ? "supplies" : "sells";
        }
        if (side == Side.OUT) {
            return "gives";
        }
        return component instanceof Converter || component instanceof Storage || component instanceof Pipe
                ? ""
                : "takes";
    }

    private static void section(List<String> lines, String title, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            lines.add("");
            if (!title.isEmpty()) {
                lines.add(title);
            }
            lines.addAll(Text.table(rows.subList(0, Math.min(rows.size(), MOST_ROWS)), 1));
            addRemainder(lines, rows.size());
        }
    }

    private static List<String> shortened(List<String> all) {
        List<String> lines = new ArrayList<>(all.subList(0, Math.min(all.size(), MOST_ROWS)));
        addRemainder(lines, all.size());
        return lines;
    }

    private static void addRemainder(List<String> lines, int count) {
        if (count > MOST_ROWS) {
            lines.add("  and " + (count - MOST_ROWS) + " more, which --out writes");
        }
    }
}
