package org.hubwright.cli.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hubwright.cli.terminal.Text;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.model.Units;
import org.hubwright.core.result.Estimate;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.UsedBranch;

/** The rows that a summary has only for a plan. */
final class PlanTables {
    private PlanTables() {}

    static List<List<String>> branches(Result result) {
        return UsedBranch.of(result).stream()
                .map(used -> List.of(
                        used.hub() + "." + used.link().from().component() + " -> "
                                + used.link().to().component() + ", "
                                + used.link().carrier(),
                        Text.amount(used.energy())))
                .toList();
    }

    static List<List<String>> units(Estimate estimate) {
        return estimate.units().entrySet().stream()
                .map(built -> List.of(built.getKey(), Numbers.brief(built.getValue())))
                .toList();
    }

    static String title(Estimate estimate) {
        return "Design from " + estimate.typicalDays() + " typical and "
                + estimate.extremeDays().size() + " extreme days (" + estimate.method() + ", seed " + estimate.seed()
                + ")";
    }

    static List<List<String>> comparison(Estimate estimate, Units units) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("", "estimate", "all days"));
        rows.add(row("cost (" + units.currency() + ")", estimate, Estimate.Figures::cost));
        if (estimate.estimated().emissions() != 0) {
            rows.add(row("emissions", estimate, Estimate.Figures::emissions));
        }
        if (estimate.estimated().primaryEnergy() != 0) {
            rows.add(row("primary energy", estimate, Estimate.Figures::primaryEnergy));
        }
        rows.add(row("unserved (" + units.power().symbol() + "h)", estimate, Estimate.Figures::unserved));
        return rows;
    }

    /** Returns why the design from typical days has no schedule. */
    static List<String> failure(Result result) {
        List<String> lines = new ArrayList<>();
        lines.add("the design from typical days cannot serve all days, so there is no schedule: use more typical days,"
                + " leave out --typical-days, or give the demands an unserved_cost");
        result.findings().forEach(finding -> lines.add("with that design, " + finding.message()));
        return lines;
    }

    private static List<String> row(String name, Estimate estimate, ToDoubleFunction<Estimate.Figures> figure) {
        double full = figure.applyAsDouble(estimate.full());
        return List.of(
                name,
                Text.amount(figure.applyAsDouble(estimate.estimated())),
                Double.isNaN(full) ? "unknown" : Text.amount(full));
    }
}
