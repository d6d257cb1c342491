package org.hubwright.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.hubwright.benchmarks.Host;
import org.hubwright.benchmarks.Markdown;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.internal.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code benchmarks/peers/run}. */
@Command(
        name = "benchmarks/peers/run",
        sortOptions = false,
        description = "Solve each case with Hubwright and its peers in turn, compare the optima, and write results.md.",
        footer =
                "%nHUBWRIGHT_PEER_VENVS names the folder of the Python environments, and PYTHON the Python that makes them.")
public final class PeersCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FOLDER", description = "Its .yaml files are the workloads.")
    private Path folder = Path.of("");

    @Option(names = "--workload", split = ",", paramLabel = "NAME", description = "Only these files, without .yaml.")
    private List<String> names = List.of();

    @Option(
            names = "--tool",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Of ${COMPLETION-CANDIDATES}; default: all but wang, which joins where no peer takes the case.")
    private Set<Tool> tools = EnumSet.complementOf(EnumSet.of(Tool.WANG));

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each solve; default: ${DEFAULT-VALUE}.")
    private int limit = 600;

    @Option(
            names = "--repetitions",
            paramLabel = "N",
            description =
                    "Default: ${DEFAULT-VALUE}. A run that takes over two minutes or does not finish is not repeated.")
    private int repetitions = 3;

    @Option(
            names = "--reuse",
            description = "Take the peers' saved runs where the case, model and hardware are the same.")
    private boolean reuse;

    @Option(names = "--report", description = "Run nothing, and make the table from all saved runs, Hubwright's too.")
    private boolean report;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "For the table and the saved runs; default: benchmarks/results/peers.")
    private Path out = Host.root().resolve("benchmarks/results/peers");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Print this help.")
    boolean help;

    private final List<Entry> entries = new ArrayList<>();
    private final Set<Tool> ready = EnumSet.noneOf(Tool.class);
    private final String host = Host.describe();

    /** Exits with 1 if a run fails or two optima disagree, and with 2 for bad usage. */
    public static void main(String[] arguments) {
        System.exit(Host.execute(new PeersCommand(), arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (limit < 1 || repetitions < 1) {
            throw new InvalidInputException("--time-limit and --repetitions must be at least 1");
        }
        Map<String, Path> workloads = workloads();
        SavedRuns savedRuns =
                new SavedRuns(Files.createDirectories(out.toAbsolutePath().resolve("runs")));
        for (Map.Entry<String, Path> workload : workloads.entrySet()) {
            int first = entries.size();
            compare(workload.getKey(), workload.getValue(), EnumSet.copyOf(tools), savedRuns);
            List<Entry> peers = entries.subList(first, entries.size()).stream()
                    .filter(one -> one.tool().isPeer())
                    .toList();
            boolean noBaseline = !peers.isEmpty() && peers.stream().noneMatch(Comparison::applies);
            if (noBaseline
                    && tools.contains(Tool.PYPSA)
                    && tools.contains(Tool.HUBWRIGHT)
                    && !tools.contains(Tool.WANG)) {
                compare(workload.getKey(), workload.getValue(), Set.of(Tool.WANG), savedRuns);
            }
        }
        if (entries.isEmpty()) {
            throw new InvalidInputException("no saved run in " + out + " fits these cases and this time limit");
        }
        System.out.print(writeTable());
        return new Comparison(entries).faults().isEmpty() ? 0 : 1;
    }

    private Map<String, Path> workloads() throws IOException {
        Map<String, Path> all = new LinkedHashMap<>();
        if (Files.isDirectory(folder)) {
            SavedRuns.list(folder, ".yaml")
                    .forEach(file -> all.put(file.getFileName().toString().replaceAll("\\.yaml$", ""), file));
        }
        if (all.isEmpty()) {
            throw new InvalidInputException("there is no .yaml file in " + folder + "; name a folder of cases");
        }
        for (String name : names) {
            if (!all.containsKey(name)) {
                throw new InvalidInputException(
                        "there is no workload '" + name + "': " + Spelling.hint(name, all.keySet()));
            }
        }
        all.keySet().removeIf(name -> !names.isEmpty() && !names.contains(name));
        return all;
    }

    /** The tools take turns, so that a drift in the machine's speed hits all alike. */
    private void compare(String name, Path input, Set<Tool> chosen, SavedRuns savedRuns)
            throws IOException, InterruptedException {
        int first = entries.size();
        String now = Instant.now().truncatedTo(ChronoUnit.MINUTES).toString();
        for (Tool tool : chosen) {
            Entry fresh = new Entry(name, tool, SavedRuns.fingerprint(input, tool), limit, now, List.of());
            if (report) {
                savedRuns.find(fresh).ifPresent(entries::add);
            } else {
                entries.add(reuse && tool.isPeer() ? savedRuns.find(fresh).orElse(fresh) : fresh);
            }
        }
        for (int round = 0; round < repetitions && !report; round++) {
            for (int i = first; i < entries.size(); i++) {
                if (entries.get(i).needsAnother(repetitions)) {
                    entries.set(i, runAgain(entries.get(i), input, savedRuns));
                    savedRuns.save(entries.get(i));
                    writeTable();
                }
            }
        }
    }

    private Entry runAgain(Entry entry, Path input, SavedRuns savedRuns) throws IOException, InterruptedException {
        Tool tool = entry.tool();
        // The limit is the solver's: a peer builds its model before it, and reads the solution after it.
        ProcessTimer timer = new ProcessTimer(Installer.gnuTime(), Duration.ofSeconds(180 + limit + limit / 4));
        if (ready.add(tool)) {
            Installer.prepare(tool);
        }
        Path answer = savedRuns.file(entry, ".answer");
        TimedRun run =
                timer.run(tool.command(input, answer, limit), answer, !tool.isPeer(), savedRuns.file(entry, ".log"));
        System.err.println(
                entry.workload() + ", " + tool + ": " + run.status() + ", " + Markdown.rounded(run.seconds()) + " s");
        return entry.with(run);
    }

    private String writeTable() {
        List<Entry> begun =
                entries.stream().filter(entry -> !entry.runs().isEmpty()).toList();
        String text = "# Hubwright and its peers\n\n" + (report ? Host.hardware() : host) + ". A solve stops after "
                + limit + " s. Times and memory are medians.\n\n" + new Comparison(begun).markdown();
        AtomicFiles.writeString(out.resolve("results.md"), text);
        return text;
    }
}
