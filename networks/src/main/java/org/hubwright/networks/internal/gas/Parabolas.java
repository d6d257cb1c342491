package org.hubwright.networks.internal.gas;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.solver.Program;

/**
 * Makes a step's program linear: each quadratic cost q × x² becomes a column that lies above its tangents. They are
 * added wherever the search goes and are kept, since good points may lie far apart.
 */
final class Parabolas {
    private static final double[] FIRST_TANGENTS = {0.25, 0.5, 0.75, 0.9, 1, 1.1, 1.3, 1.6, 2, 4};

    private final Program base;
    private final List<Parabola> parabolas = new ArrayList<>();
    private final double tolerance;

    private record Parabola(int column, double factor, int cost) {}

    /** Changes a program, with first tangents around a point. A sum of costs may be short by a tolerance. */
    Parabolas(Program base, double[] point, double tolerance) {
        this.base = base;
        this.tolerance = tolerance;
        for (int column = 0; column < point.length; column++) {
            if (base.quadraticCost(column) > 0) {
                int cost = base.addColumn("parabola", Program.NO_STAGE, 0, Double.POSITIVE_INFINITY);
                Parabola parabola = new Parabola(column, base.quadraticCost(column), cost);
                base.setCost(cost, 1);
                base.setQuadraticCost(column, 0);
                parabolas.add(parabola);
                for (double share : FIRST_TANGENTS) {
                    addTangent(base, parabola, share * point[column]);
                }
            }
        }
    }

    /** Returns whether a point's costs are near enough to the true ones. */
    boolean holds(double[] point) {
        return parabolas.stream().noneMatch(parabola -> isShort(parabola, point));
    }

    /** Adds tangents where they are not, to the program and to a copy of it. */
    void tighten(double[] point, Program copy) {
        for (Parabola parabola : parabolas) {
            if (isShort(parabola, point)) {
                addTangent(base, parabola, point[parabola.column]);
                addTangent(copy, parabola, point[parabola.column]);
            }
        }
    }

    private boolean isShort(Parabola parabola, double[] point) {
        double value = point[parabola.column];
        return parabola.factor * value * value - point[parabola.cost] > Math.max(1e-6, tolerance / parabolas.size());
    }

    private static void addTangent(Program program, Parabola parabola, double at) {
        program.addTerm(parabola.cost, 1)
                .addTerm(parabola.column, -2 * parabola.factor * at)
                .endRow("parabola", Program.NO_STAGE, -parabola.factor * at * at, Double.POSITIVE_INFINITY);
    }
}
