package org.hubwright.cli.files;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hubwright.cli.terminal.Console;
import org.hubwright.cli.terminal.ExitCode;
import org.hubwright.io.Cases;
import org.hubwright.networks.generator.RandomNetworks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "generate", description = "Write random power, gas, wind and heat networks, coupled by hubs.")
public final class GenerateCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "The file to write: .yaml, .json or .ehn; default: YAML on standard output.")
    private @Nullable Path file;

    @Option(
            names = "--hubs",
            paramLabel = "N",
            description = "The number of hubs, with which the networks grow; default: ${DEFAULT-VALUE}.")
    private int hubs = RandomNetworks.TABLE_2.hubs();

    @Option(names = "--steps", paramLabel = "N", description = "The number of hours; default: ${DEFAULT-VALUE}.")
    private int steps = RandomNetworks.TABLE_2.steps();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same case; default: ${DEFAULT-VALUE}.")
    private long seed = RandomNetworks.TABLE_2.seed();

    @Option(names = "--no-storage", description = "Leave out the stores, and change nothing else.")
    private boolean withoutStorage;

    public GenerateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {

        RandomNetworks networks = new RandomNetworks(seed, hubs, steps, !withoutStorage);

        if (file == null) {
            console.out().print(Cases.toYaml(networks.generate()));
        } else {
            new CaseOutput(file).write(networks.generate(), console);
        }
        return ExitCode.SUCCESS;
    }
}
