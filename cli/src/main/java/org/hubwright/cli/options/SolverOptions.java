package org.hubwright.cli.options;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hubwright.cli.terminal.Console;
import org.hubwright.engine.Hubwright;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a solver and talk to it. */
final class SolverOptions {
    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "highs (default), ojalgo, scip, ipopt, gurobi, cplex, or a plug-in's.")
    private @Nullable String solver;

    @Option(
            names = "--option",
            paramLabel = "NAME=VALUE",
            description = "One of the solver's own options; may be repeated.")
    private Map<String, String> options = new LinkedHashMap<>();

    @Option(names = "--log", description = "Show the solver's log on standard error.")
    private boolean log;

    boolean logs() {
        return log;
    }

    Hubwright applyTo(Hubwright engine, Console console) {
        Hubwright chosen = solver == null ? engine : engine.solver(solver);
        for (Map.Entry<String, String> option : options.entrySet()) {
            chosen = chosen.option(option.getKey(), option.getValue());
        }
        return log ? chosen.log(console::say) : chosen;
    }
}
