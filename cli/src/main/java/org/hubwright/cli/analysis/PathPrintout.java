package org.hubwright.cli.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hubwright.cli.print.Item;
import org.hubwright.cli.print.Item.Fact;
import org.hubwright.cli.print.Item.Grid;
import org.hubwright.cli.print.Item.Group;
import org.hubwright.cli.print.Item.Table;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Schedule;
import org.hubwright.matrix.Attribution;
import org.hubwright.matrix.Delivery;
import org.hubwright.matrix.FlowGraph;
import org.hubwright.matrix.HubMatrices;
import org.jspecify.annotations.Nullable;

/** A hub's paths, and where a schedule's energy and exergy went. */
final class PathPrintout {
    private static final List<String> AMOUNTS = List.of("input", "delivered", "energy_loss", "exergy_loss");

    private final Question question;

    private PathPrintout(Question question) {
        this.question = question;
    }

    static List<Item> of(Case input, String name, HubMatrices hub, Question question) {
        PathPrintout printout = new PathPrintout(question);
        Schedule schedule = question.schedule();
        Attribution attribution = schedule == null ? null : Attribution.of(input, name, schedule);
        List<Delivery> deliveries = attribution == null ? List.of() : attribution.deliveries();
        List<Item> items = new ArrayList<>();
        if (attribution != null) {
            items.add(printout.attribution(deliveries, input.units().power().symbol() + "h"));
            items.add(printout.exergyFactors(deliveries));
        }
        if (question.shows(Question.Part.PATHS)) {
            items.add(printout.paths(FlowGraph.of(hub), attribution, deliveries));
        }
        return items;
    }

    private Item attribution(List<Delivery> deliveries, String unit) {
        List<List<Object>> rows = deliveries.stream()
                .map(delivery -> join(
                        List.of(delivery.source().component(), delivery.sink().component()), amounts(delivery)))
                .toList();
        return new Table(
                "attribution",
                "Which source served which sink, in " + unit,
                join(List.of("source", "sink"), AMOUNTS),
                rows);
    }

    private Item exergyFactors(List<Delivery> deliveries) {
        List<List<Object>> rows = deliveries.stream()
                .flatMap(delivery ->
                        Stream.of(delivery.source().carrier(), delivery.sink().carrier()))
                .distinct()
                .map(carrier -> List.<Object>of(carrier, question.exergy().applyAsDouble(carrier)))
                .toList();
        return new Table("exergy_factors", "Exergy factors, set by --exergy", List.of("carrier", "factor"), rows);
    }

    private Item paths(FlowGraph graph, @Nullable Attribution attribution, List<Delivery> deliveries) {
        FlowGraph.Listing listing = graph.paths(question.mostPaths());
        List<List<Object>> rows = new ArrayList<>();
        double total = deliveries.stream().mapToDouble(Delivery::input).sum();
        double rest = total;
        for (FlowGraph.Path path : listing.paths()) {
            List<Object> row = List.of(String.join(" -> ", path.vertices()), path.length(), Math.exp(-path.length()));
            if (attribution != null) {
                Delivery delivery = attribution.along(path);
                rest -= delivery.input();
                row = join(row, amounts(delivery));
            }
            rows.add(row);
        }
        List<Item> items = new ArrayList<>(List.of(
                new Fact("listed", "Paths listed", listing.paths().size()),
                new Fact("complete", "These are all", listing.complete())));
        if (attribution != null) {
            items.add(new Fact("unlisted_input", "Input that took no listed path", rest > 1e-8 * total ? rest : 0.0));
        }
        List<String> columns = List.of("path", "length", "efficiency");
        items.add(new Table("list", "Paths", attribution == null ? columns : join(columns, AMOUNTS), rows));
        if (question.shows(Question.Part.MATRICES)) {
            items.add(Grid.of("incidence", "Vertex-edge incidence A", graph.incidence()));
            items.add(Grid.of("extended_incidence", "Extended incidence B", graph.extendedIncidence()));
        }
        return new Group("paths", "Paths from inputs to outputs", items);
    }

    private List<Object> amounts(Delivery delivery) {
        double noise = 1e-9 * delivery.input();
        return Stream.of(
                        delivery.input(),
                        delivery.delivered(),
                        delivery.energyLoss(),
                        delivery.exergyLoss(question.exergy()))
                .<Object>map(amount -> Math.abs(amount) > noise ? amount : 0.0)
                .toList();
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
