package org.hubwright.benchmarks.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubwright.benchmarks.jmh.Workload;
import org.hubwright.engine.Hubwright;
import org.hubwright.engine.internal.Plugins;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Solver;

/**
 * One thing to time.
 *
 * @param method a formulation, or the name of an analysis
 * @param solver empty where nothing is solved
 */
record Point(Suite suite, Workload workload, String method, String solver) {
    /** The linear form that the nonlinear ones are held against: its variables are their flows. */
    static final String LINEAR = "wang";

    private static final List<String> NONLINEAR = List.of("dispatch-factor", "dispatch-factor-expanded");

    /** Returns a suite's points on one workload, with the plug-ins that are installed. */
    static List<Point> all(Suite suite, Workload workload, Hubwright engine, Effort effort) {
        List<Point> points = new ArrayList<>();
        for (String method : methods(suite, engine, effort)) {
            solvers(suite, method, engine).forEach(solver -> points.add(new Point(suite, workload, method, solver)));
        }
        return points;
    }

    String contender() {
        return solver.isEmpty() ? method : method + "/" + solver;
    }

    /** Returns the name that filters look at. */
    String id() {
        return suite + "/" + workload.name() + "/" + contender();
    }

    private static List<String> methods(Suite suite, Hubwright engine, Effort effort) {
        List<String> formulations = List.copyOf(engine.formulations().keySet());
        return switch (suite) {
            case BUILD -> effort == Effort.FULL ? formulations : List.of("auto", LINEAR);
            case SCALING -> Stream.concat(Stream.of(LINEAR), NONLINEAR.stream()).toList();
            case FORMULATIONS -> formulations;
            case SOLVERS -> List.of("auto");
            case MATRIX -> List.of("coupling", "layers", "paths");
            case ALLOCATION -> List.of("allocation");
        };
    }

    private static List<String> solvers(Suite suite, String method, Hubwright engine) {
        return switch (suite) {
            case BUILD, MATRIX, ALLOCATION -> List.of("");
            case FORMULATIONS -> List.of(NONLINEAR.contains(method) ? "scip" : "highs");
            case SOLVERS -> installed(engine, Capability.LP);
            case SCALING ->
                // The linear form runs on SCIP too, to tell the form's saving from the solver's.
                method.equals(LINEAR) ? List.of("highs", "scip") : installed(engine, Capability.BILINEAR);
        };
    }

    private static List<String> installed(Hubwright engine, Capability capability) {
        List<String> names = new ArrayList<>();
        for (Map.Entry<String, Solver> entry : engine.solvers().entrySet()) {
            Solver solver = entry.getValue();
            if (Plugins.availability(solver).available()
                    && solver.capabilities().contains(capability)) {
                names.add(entry.getKey());
            }
        }
        return names;
    }
}
