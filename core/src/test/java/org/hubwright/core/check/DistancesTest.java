package org.hubwright.core.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DistancesTest {
    @Test
    void hullOfOnePointOrALine() {
        assertThat(Distances.toHull(new double[][] {{1, 1}, {1, 1}}, new double[] {4, 5}))
                .isEqualTo(5);
        double[][] line = {{0, 0}, {1, 1}, {3, 3}, {2, 2}};
        assertThat(Distances.toHull(line, new double[] {2.5, 2.5})).isCloseTo(0, within(1e-12));
        assertThat(Distances.toHull(line, new double[] {0, 2})).isCloseTo(Math.sqrt(2), within(1e-12));
        assertThat(Distances.toCurve(new double[][] {{1, 1}}, new double[] {4, 5}))
                .isEqualTo(5);
    }

    @Test
    void distanceToABoxIsThatToTheClampedState() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            int ports = 1 + random.nextInt(4);
            double[] sides = random.doubles(ports)
                    .map(r -> r < 0.2 ? 0 : Math.pow(10, 4 * r))
                    .toArray();
            List<double[]> corners = new ArrayList<>();
            for (int bits = 0; bits < 1 << ports; bits++) {
                double[] corner = new double[ports];
                for (int p = 0; p < ports; p++) {
                    corner[p] = (bits >> p & 1) * sides[p];
                }
                corners.add(corner);
            }
            Collections.shuffle(corners, random);
            double[] state = new double[ports];
            double squared = 0;
            for (int p = 0; p < ports; p++) {
                state[p] = (2 * random.nextDouble() - 0.5) * (sides[p] + 1);
                squared += Math.pow(Math.max(0, Math.max(-state[p], state[p] - sides[p])), 2);
            }
            assertThat(Distances.toHull(corners.toArray(double[][]::new), state))
                    .isCloseTo(Math.sqrt(squared), within(1e-6));
        }
    }

    @Test
    void everyMixOfPointsIsInTheirHull() {
        Random random = new Random(2);
        for (int trial = 0; trial < 3000; trial++) {
            int ports = 1 + random.nextInt(5);
            double[][] points = new double[1 + random.nextInt(9)][ports];
            // Some hulls are flat or nearly so, and some mixes lie on a face.
            double thickness = Math.pow(10, -random.nextInt(18));
            double[] state = new double[ports];
            double sum = 0;
            for (double[] point : points) {
                double weight = sum > 0 && random.nextBoolean() ? 0 : Math.pow(random.nextDouble(), 6);
                sum += weight;
                for (int p = 0; p < ports; p++) {
                    point[p] = p < 2 ? random.nextInt(5) : point[p - 1] + point[0] + thickness * random.nextDouble();
                    state[p] += weight * point[p];
                }
            }
            assertThat(Distances.toHull(points, Vectors.times(state, 1 / sum))).isLessThan(1e-7);
        }
    }
}
