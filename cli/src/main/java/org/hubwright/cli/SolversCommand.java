package org.hubwright.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubwright.cli.terminal.Console;
import org.hubwright.cli.terminal.ExitCode;
import org.hubwright.cli.terminal.Text;
import org.hubwright.engine.Hubwright;
import org.hubwright.engine.internal.Plugins;
import org.hubwright.solver.Availability;
import org.hubwright.solver.Capability;
import picocli.CommandLine.Command;

@Command(
        name = "solvers",
        description = "List the solvers, with their abilities or how to get them, the formulations and the extensions.")
final class SolversCommand implements Callable<Integer> {
    private final Console console;

    SolversCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Hubwright engine = console.engine();
        List<List<String>> rows = new ArrayList<>();
        engine.solvers().forEach((name, solver) -> {
            Availability availability = Plugins.availability(solver);
            rows.add(List.of(name, (availability.available() ? "" : "missing: ") + availability.detail()));
            rows.add(List.of("", abilities(solver.capabilities())));
        });
        console.print("Solvers");
        Text.table(rows, 2).forEach(console::print);
        rows.clear();
        engine.formulations().forEach((name, formulation) -> rows.add(List.of(name, formulation.description())));
        console.print("\nFormulations");
        Text.table(rows, 2).forEach(console::print);
        if (!engine.extensions().isEmpty()) {
            console.print("\nExtensions");
            engine.extensions().keySet().forEach(name -> console.print("  " + name));
        }
        return ExitCode.SUCCESS;
    }

    private static String abilities(Set<Capability> capabilities) {
        return Stream.of(Capability.values())
                .filter(capability -> capabilities.contains(capability) && capability != Capability.GLOBAL)
                .map(capability -> switch (capability) {
                    case BILINEAR ->
                        capabilities.contains(Capability.GLOBAL) ? "bilinear (global)" : "bilinear (local)";
                    case DUALS -> "duals";
                    case WARM_START -> "warm start";
                    case BASIS -> "basis";
                    default -> capability.name();
                })
                .collect(Collectors.joining(", "));
    }
}
