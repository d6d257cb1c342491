package org.hubwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubwright.core.model.Place;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Result;

/** Compares the bars of every balance in the open report with the result's tables. */
final class PlottedBalances {
    private final Timeline timeline;
    private final Map<String, double[]> columns = new HashMap<>();
    /** For each hub, the sum of all that its components give, less what has been found plotted. */
    private final Map<String, Double> unplotted = new HashMap<>();

    private double tolerance = 1e-9;

    private PlottedBalances(Result result) {
        timeline = Timeline.of(result.input());
        for (Key key : result.schedule().keys()) {
            if ((key.quantity() == Quantity.IN || key.quantity() == Quantity.OUT) && key.unit() == 0) {
                double[] flow = result.schedule().get(key);
                columns.put(key.column(), flow);
                tolerance = Math.max(tolerance, 2e-6 * Arrays.stream(flow).max().orElse(0));
                if (key.quantity() == Quantity.OUT && key.place().kind() == Place.Kind.HUB) {
                    unplotted.merge(key.place().name(), Arrays.stream(flow).sum(), Double::sum);
                }
            }
        }
    }

    static void assertEqualToTables(Browser browser, Result result) throws IOException {
        List<Map<String, Object>> balances;
        try (InputStream script = PlottedBalances.class.getResourceAsStream("read-balances.js")) {
            balances = browser.run(new String(script.readAllBytes(), StandardCharsets.UTF_8));
        }
        assertThat(balances).isNotEmpty();
        PlottedBalances plotted = new PlottedBalances(result);
        balances.forEach(plotted::compare);
        plotted.unplotted.forEach((hub, rest) -> assertThat(rest)
                .as("what is not plotted of %s", hub)
                .isCloseTo(0, within(plotted.tolerance * plotted.timeline.size())));
    }

    @SuppressWarnings("unchecked")
    private void compare(Map<String, Object> balance) {
        List<String> ranges = (List<String>) balance.get("ranges");
        double weighted = 0;
        for (int at = 0; at < ranges.size(); at++) {
            int[] range = Arrays.stream(ranges.get(at).split(":"))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            double above = 0;
            double net = 0;
            for (Map<String, Object> bar : (List<Map<String, Object>>) balance.get("bars")) {
                double height = ((List<Number>) bar.get("data")).get(at).doubleValue();
                boolean up = bar.get("stack").equals("above");
                double[] column = columns.get((String) bar.get("id"));
                if (column != null) {
                    double mean = IntStream.range(range[0], range[1])
                            .mapToDouble(index -> column[index])
                            .average()
                            .orElseThrow();
                    assertThat(up ? height : -height)
                            .as("%s in %s", bar.get("id"), ranges.get(at))
                            .isCloseTo(mean, within(tolerance));
                }
                above += up ? height * (range[1] - range[0]) : 0;
                net += height;
            }
            assertThat(net)
                    .as("in less out at %s in %s", balance.get("site"), ranges.get(at))
                    .isCloseTo(0, within(5 * tolerance));
            double sum = above;
            unplotted.computeIfPresent((String) balance.get("site"), (hub, rest) -> rest - sum);
            weighted += above * timeline.hours() * timeline.weight(range[0]);
        }
        double listed = ((List<String>) balance.get("listed"))
                .stream().mapToDouble(PlottedBalances::parse).sum();
        assertThat(listed)
                .as("the energy listed at %s", balance.get("site"))
                .isCloseTo(weighted, within(6e-4 * weighted + tolerance));
    }

    /** Reads a number as the report writes it. */
    static double parse(String text) {
        return Double.parseDouble(text.strip().split(" ", 2)[0].replace(",", "").replace('−', '-'));
    }
}
