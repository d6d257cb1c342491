package org.hubwright.solver.tck;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Random;
import org.hubwright.solver.Program;

/** Programs whose answers are known without a solver. */
final class SamplePrograms {
    /** A program with its optimal objective and a point that attains it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Known(Program program, double optimum, double[] point) {}

    private SamplePrograms() {}

    static int column(Program program, double cost, double lower, double upper) {
        int column = program.addColumn("x", program.columns(), lower, upper);
        program.setCost(column, cost);
        return column;
    }

    static int integer(Program program, double cost, double lower, double upper) {
        int column = column(program, cost, lower, upper);
        program.setInteger(column, true);
        return column;
    }

    /** Adds a row with these coefficients on the first columns. */
    static int row(Program program, double lower, double upper, double... coefficients) {
        for (int column = 0; column < coefficients.length; column++) {
            program.addTerm(column, coefficients[column]);
        }
        return program.endRow("r", program.rows(), lower, upper);
    }

    /** Up to 4 at a price of 1, and the rest of 5.5 at 3: the optimum is 8.5 at (4, 1.5), and the row's dual is 3. */
    static Program meritOrder() {
        Program program = new Program();
        column(program, 1, 0, 4);
        column(program, 3, 0, POSITIVE_INFINITY);
        row(program, 5.5, POSITIVE_INFINITY, 1, 1);
        return program;
    }

    /** A continuous program built around a point and multipliers that meet the conditions for an optimum. */
    static Known planted(long seed, int columns, int rows, boolean quadratic) {
        Random random = new Random(seed);
        Program program = new Program();
        double[] point = new double[columns];
        for (int column = 0; column < columns; column++) {
            point[column] = random.nextInt(21) - 5;
            int reducedCost = random.nextInt(3) == 0 ? random.nextInt(11) - 5 : 0;
            double square = quadratic && (column == 0 || random.nextBoolean()) ? (1 + random.nextInt(8)) / 8.0 : 0;
            column(
                    program,
                    reducedCost - 2 * square * point[column],
                    point[column] - (reducedCost > 0 ? 0 : 1 + random.nextInt(9)),
                    point[column] + (reducedCost < 0 ? 0 : 1 + random.nextInt(9)));
            program.setQuadraticCost(column, square);
        }
        for (int row = 0; row < rows; row++) {
            int dual = random.nextInt(7) - 3;
            double activity = 0;
            for (int term = 0; term < 4; term++) {
                int column = term == 0 ? row % columns : random.nextInt(columns);
                double coefficient = (1 + random.nextInt(6)) * (random.nextBoolean() ? 0.5 : -0.5);
                program.addTerm(column, coefficient);
                program.setCost(column, program.cost(column) + dual * coefficient);
                activity += coefficient * point[column];
            }
            double room = random.nextBoolean() ? POSITIVE_INFINITY : 3 * random.nextInt(3);
            program.endRow("r", row, activity - (dual > 0 ? 0 : room), activity + (dual > 0 ? room : dual < 0 ? 0 : 2));
        }
        program.setOffset(random.nextInt(100));
        return new Known(program, program.objectiveAt(point), point);
    }

    /** A knapsack whose values follow its weights closely, with its optimum by dynamic programming. */
    static Known knapsack(long seed, int items) {
        Random random = new Random(seed);
        Program program = new Program();
        double[] weights = new double[items];
        int capacity = 17 * items;
        double[][] best = new double[items + 1][capacity + 1];
        for (int item = 0; item < items; item++) {
            int weight = 20 + random.nextInt(40);
            double value = weight + 10 * random.nextDouble();
            weights[item] = weight;
            integer(program, -value, 0, 1);
            for (int room = 0; room <= capacity; room++) {
                double with = room < weight ? 0 : best[item][room - weight] + value;
                best[item + 1][room] = Math.max(best[item][room], with);
            }
        }
        row(program, NEGATIVE_INFINITY, capacity, weights);
        double[] point = new double[items];
        int room = capacity;
        for (int item = items - 1; item >= 0; item--) {
            if (best[item + 1][room] > best[item][room]) {
                point[item] = 1;
                room -= (int) weights[item];
            }
        }
        return new Known(program, -best[items][capacity], point);
    }

    /**
     * Cornuéjols and Dawande's market split, which takes branch and bound hours, around a planted answer of 100. With
     * slack any choice is feasible, and its misses are the cost; without, finding any point is the hard part.
     */
    static Known marketSplit(boolean slack) {
        int rows = 7;
        int choices = 60;
        Random random = new Random(1999);
        Program program = new Program();
        program.setOffset(100);
        double[] point = new double[choices + (slack ? 2 * rows : 0)];
        for (int choice = 0; choice < choices; choice++) {
            integer(program, 0, 0, 1);
            point[choice] = random.nextInt(2);
        }
        for (int row = 0; row < rows; row++) {
            double target = 0;
            for (int choice = 0; choice < choices; choice++) {
                int share = 1 + random.nextInt(99);
                program.addTerm(choice, share);
                target += share * point[choice];
            }
            if (slack) {
                program.addTerm(column(program, 1, 0, 10_000), 1).addTerm(column(program, 1, 0, 10_000), -1);
            }
            program.endRow("split", row, target, target);
        }
        return new Known(program, 100, point);
    }
}
