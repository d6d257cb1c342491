package org.hubwright.engine.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubwright.engine.networks.Runs.ENGINE;
import static org.hubwright.engine.networks.Runs.ofLine;
import static org.hubwright.engine.networks.Runs.ofNode;
import static org.hubwright.engine.networks.Runs.optimum;
import static org.hubwright.engine.networks.Runs.shared;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hubwright.core.result.Quantity;
import org.hubwright.core.result.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The network of De Wolf and Smeers (2000). Its optimum is the plain merit order, so the physics is checked too. */
class BelgianGasTest {
    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void reachesThePublishedOptimumOnItsCurves(String solver) throws IOException {
        List<String[]> nodes = rows("nodes.csv");
        List<String[]> arcs = rows("arcs.csv");
        Result result = optimum(
                ENGINE.solver(solver),
                Runs.network(
                        1,
                        "physics: gas, nodes: {" + join(nodes, BelgianGasTest::node) + "}, lines: {"
                                + join(arcs, BelgianGasTest::line) + "}"));

        assertThat(result.objective()).isCloseTo(89.08584, within(1e-6));
        for (String[] node : nodes) {
            assertThat(ofNode(result, Quantity.PRESSURE, node[0])[0])
                    .isBetween(number(node, 3) - 1e-6, number(node, 4) + 1e-6);
        }
        for (String[] arc : arcs) {
            double atNode = ofNode(result, Quantity.PRESSURE, arc[1])[0];
            double inlet = arc[5].equals("1") ? ofLine(result, Quantity.PRESSURE, arc[0])[0] : atNode;
            double drop = inlet * inlet - Math.pow(ofNode(result, Quantity.PRESSURE, arc[2])[0], 2);
            assertThat(inlet).isGreaterThan(atNode - 1e-6);
            assertThat(ofLine(result, Quantity.LINE, arc[0])[0])
                    .as("arc %s", arc[0])
                    .isCloseTo(k(arc) * Math.copySign(Math.sqrt(Math.abs(drop)), drop), within(0.005));
        }
    }

    private static String node(String[] row) {
        String keys = number(row, 2) < 0
                ? "demands: {town: {load: " + -number(row, 2) + "}}"
                : "supplies: {field: {min: " + row[1] + ", max: " + row[2] + ", price: " + row[5] + "}}";
        return row[0] + ": {pressure: {min: " + row[3] + ", max: " + row[4] + "}, " + keys + "}";
    }

    private static String line(String[] row) {
        return row[0] + ": {from: " + row[1] + ", to: " + row[2] + ", k: " + k(row)
                + (row[5].equals("1") ? ", compressor: {}}" : "}");
    }

    private static double k(String[] arc) {
        double diameter = number(arc, 3);
        double smoothness = 2 * Math.log10(3.7 * diameter / 0.05);
        return smoothness * Math.sqrt(96.074830e-15 * Math.pow(diameter, 5) / (0.8 * 281.15 * number(arc, 4) * 0.616));
    }

    private static double number(String[] row, int column) {
        return Double.parseDouble(row[column]);
    }

    private static String join(List<String[]> rows, Function<String[], String> entry) {
        return rows.stream().map(entry).collect(Collectors.joining(", "));
    }

    private static List<String[]> rows(String file) throws IOException {
        return Files.readAllLines(shared("data/belgian-gas/" + file)).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }
}
