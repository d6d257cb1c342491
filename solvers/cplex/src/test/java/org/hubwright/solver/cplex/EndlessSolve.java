package org.hubwright.solver.cplex;

import java.util.Random;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;

/** A process that logs a solve of some hours, for a test to kill. */
final class EndlessSolve {
    private EndlessSolve() {}

    public static void main(String[] arguments) {
        Random random = new Random(1);
        Program program = new Program();
        program.addColumns("choice", 60, 0, 1);
        for (int row = 0; row < 7; row++) {
            for (int column = 0; column < program.columns(); column++) {
                program.setInteger(column, true);
                program.addTerm(column, random.nextInt(100));
            }
            program.endRow("half", row, 1500, 1500);
        }
        new CplexSolver().solve(program, Settings.DEFAULT.withTimeLimit(120).withLog(System.out::println));
    }
}
