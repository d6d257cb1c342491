package org.hubwright.engine.internal.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubwright.core.internal.Parts;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Component;
import org.hubwright.core.model.Converter;
import org.hubwright.core.model.Demand;
import org.hubwright.core.model.Line;
import org.hubwright.core.model.Network;
import org.hubwright.core.model.Node;
import org.hubwright.core.model.Port;
import org.hubwright.core.model.Sale;
import org.hubwright.core.model.Supply;
import org.hubwright.core.study.StudyDesign;
import org.hubwright.core.study.StudyRow;
import org.hubwright.engine.internal.design.CaseEdits;

/** The outages of a case: which there are, what each leaves of it, and how they rank. */
final class OutageRuns {
    private OutageRuns() {}

    static List<Run> runs(Case base, StudyDesign.Outages design) {
        Run intact = new Run(1, new Run.Outage(StudyDesign.Outages.NONE), null, true);
        List<Run> runs = new ArrayList<>(List.of(intact));
        for (String part : Parts.named(base, design.kinds())) {
            runs.add(new Run(runs.size() + 1, new Run.Outage(part), intact, false));
        }
        return runs;
    }

    /** Returns the case with a part out of service. What was invested in it is still paid. */
    static Case without(String part, Case base, StudyDesign.Outages design) {
        Case changed = CaseEdits.map(
                base,
                (place, component) ->
                        part.equals(place + "." + component.name()) ? failed(component) : sheddable(component, design));
        return changed.toBuilder()
                .networks(changed.networks().stream()
                        .map(network -> opened(part, network))
                        .toList())
                .build();
    }

    /** A dc or gas line that carries nothing still ties its two ends, so a failed one is removed. One that is paid for stays, and leads to a node of its own. */
    private static Network opened(String part, Network network) {
        Network.Builder changed = network.toBuilder().lines(List.of());
        for (Line line : network.lines()) {
            if (!part.equals(network.name() + "." + line.name())) {
                changed.line(line);
            } else if (line.invest() != null) {
                Node start = network.nodes().stream()
                        .filter(node -> node.name().equals(line.from()))
                        .findFirst()
                        .orElseThrow();
                String end = line.name() + " (open end)";
                changed.node(start.toBuilder().name(end).components(List.of()).build());
                changed.line(Line.builder(line.name(), line.from(), end)
                        .max(0)
                        .reactance(line.reactance())
                        .k(line.k())
                        .invest(line.invest())
                        .build());
            }
        }
        return changed.build();
    }

    private static Component failed(Component component) {
        if (component instanceof Supply supply) {
            Sale sale = supply.sell();
            return supply.toBuilder()
                    .port(Port.upTo(0))
                    .costCurve(List.of())
                    .standingCost(0)
                    .sell(
                            sale == null
                                    ? null
                                    : sale.toBuilder().port(Port.upTo(0)).build())
                    .build();
        }
        return ((Converter) component).toBuilder().available(0).build();
    }

    private static Component sheddable(Component component, StudyDesign.Outages design) {
        return component instanceof Demand demand && demand.unservedCost() == null && design.unservedCost() != null
                ? demand.toBuilder().unservedCost(design.unservedCost()).build()
                : component;
    }

    /** Orders rows: the intact case, those with no schedule, and the rest by unserved energy and then cost. */
    static List<StudyRow> ranked(List<StudyRow> rows) {
        double intact = rows.isEmpty() || rows.get(0).run() != 1
                ? Double.NaN
                : rows.get(0).figure("cost");
        return rows.stream()
                .map(row -> withExtraCost(row, intact))
                .sorted(Comparator.<StudyRow, Boolean>comparing(row -> row.run() != 1)
                        .thenComparing(StudyRow::hasSchedule)
                        .thenComparingDouble(row -> -coarse(row.figure("unserved")))
                        .thenComparingDouble(row -> -coarse(row.figure("cost"))))
                .toList();
    }

    /** Drops a solver's rounding, which must not decide a rank. */
    private static double coarse(double value) {
        return Math.abs(value) > 1e-7
                ? new BigDecimal(value).round(new MathContext(8)).doubleValue()
                : 0;
    }

    private static StudyRow withExtraCost(StudyRow row, double intact) {
        Map<String, Double> figures = new LinkedHashMap<>(row.figures());
        if (row.hasSchedule() && !Double.isNaN(intact)) {
            figures.put("extra_cost", row.figure("cost") - intact);
        }
        return new StudyRow(row.run(), row.parameters(), row.status(), figures, row.message());
    }
}
