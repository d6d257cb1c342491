package org.hubwright.solver.tck;

import static org.hubwright.solver.tck.Subject.EXACT;

import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hubwright.solver.Program;
import org.hubwright.solver.Solver;

/** Solves in a process of its own, where what native code prints can be seen. */
final class QuietRun {
    static final String DONE = "done";

    private QuietRun() {}

    static List<String> command(SolverConformance suite) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
        for (String name : System.getProperties().stringPropertyNames()) {
            if (name.startsWith("hubwright.")) {
                command.add("-D" + name + "=" + System.getProperty(name));
            }
        }
        command.addAll(List.of(QuietRun.class.getName(), suite.getClass().getName()));
        return command;
    }

    public static void main(String[] arguments) throws ReflectiveOperationException {
        Constructor<?> constructor = Class.forName(arguments[0]).getDeclaredConstructor();
        constructor.setAccessible(true);
        Solver solver = ((SolverConformance) constructor.newInstance()).solver();
        Program infeasible = SamplePrograms.meritOrder();
        infeasible.setBounds(1, 0, 1);
        for (Program program : List.of(
                SamplePrograms.meritOrder(),
                infeasible,
                SamplePrograms.knapsack(0, 14).program(),
                SamplePrograms.planted(0, 12, 7, true).program())) {
            if (solver.capabilities().containsAll(program.needs())) {
                solver.solve(program, EXACT);
                solver.solve(program, EXACT.withLog(line -> {}));
            }
        }
        System.out.print(DONE);
        System.out.flush();
    }
}
