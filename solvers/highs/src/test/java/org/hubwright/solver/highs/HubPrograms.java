package org.hubwright.solver.highs;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Random;
import org.hubwright.solver.Program;

/** Programs shaped like the engine's. */
final class HubPrograms {
    private HubPrograms() {}

    /** Generators and a store meet a demand; with commitment, a generator that runs has a minimum and a fixed cost. */
    static Program dispatch(long seed, int steps, boolean commitment) {
        Random random = new Random(seed);
        Program program = new Program();
        int level = program.addColumns("level", steps, 0, 40);
        int output = program.addColumns("output", 3 * steps, 0, 50);
        for (int step = 0; step < steps; step++) {
            program.addTerm(level + step, -1).addTerm(level + (step + steps - 1) % steps, 0.98);
            for (int unit = 3 * step; unit < 3 * step + 3; unit++) {
                program.setCost(output + unit, 1 + 4 * random.nextDouble());
                program.addTerm(output + unit, 1);
            }
            double demand = 20 + 100 * random.nextDouble();
            program.endRow("balance", step, demand, demand);
        }
        for (int unit = 0; commitment && unit < 3 * steps; unit++) {
            int on = program.addColumn("on", unit / 3, 0, 1);
            program.setInteger(on, true);
            program.setCost(on, 60 * random.nextDouble());
            program.addTerm(output + unit, 1).addTerm(on, -50).endRow("most", unit / 3, NEGATIVE_INFINITY, 0);
            program.addTerm(output + unit, 1).addTerm(on, -20).endRow("least", unit / 3, 0, POSITIVE_INFINITY);
        }
        return program;
    }
}
