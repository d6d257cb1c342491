package org.hubwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hubwright.cli.terminal.Console;
import picocli.CommandLine.Command;

/** Goes once through what most runs do, so that the launcher can record the classes for a faster start. */
@Command(name = "warm-up", hidden = true)
final class WarmUpCommand implements Callable<Integer> {
    private static final String CASE = """
            format: 1
            time: {step: 1h}
            data: data.csv
            finance: {interest: 0.05, lifetime: 20}
            networks:
              power:
                carrier: electricity
                nodes: {a: {supplies: {plant: {price: 1, quadratic_cost: 0.1, max: 50}}}}
            hubs:
              site:
                connections: {feed: {network: power, node: a, direction: in}}
                supplies: {gas: {carrier: gas, price: {series: price, scale: 2}, sell: {price: 0, max: 1}}}
                converters:
                  boiler: {in: {gas: {points: [0, 10, 15]}}, out: {heat: {points: [0, 5, 10], ramp_up: 9}}, commitment: {}}
                  pump: {in: electricity, out: {heat: {efficiency: 3, max: 2}}, invest: {cost: 1}}
                storages: {tank: {carrier: heat, capacity: 5, charge: {efficiency: 0.9}}}
                buildings: {office: {carrier: heat, capacitance: 9, resistance: 9, outdoor: 0, indoor: {min: 20, max: 22}}}
                demands: {heating: {carrier: heat, load: load}}
            """;

    private final Console console;

    WarmUpCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Path folder = Files.createTempDirectory("hubwright");
        try {
            Files.writeString(folder.resolve("data.csv"), "price,load\n0.5,3\n0.75,4.5\n");
            String file = Files.writeString(folder.resolve("case.yaml"), CASE).toString();
            Commands.run(console, "solve", file, "--gap", "1e-4", "--time-limit", "60s");
            return Commands.run(
                    console,
                    "solve",
                    file,
                    "--json",
                    "--out",
                    folder.resolve("out").toString());
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
