package org.hubwright.benchmarks.peers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hubwright.benchmarks.Host;

/** A program that solves case files. */
enum Tool {
    HUBWRIGHT,
    PYPSA,
    OEMOF,
    FLIXOPT,
    /** Hubwright with {@code --formulation wang}: the baseline where no peer takes the case. */
    WANG;

    static Path home() {
        return Host.root().resolve("benchmarks/peers");
    }

    static String launcher() {
        return Host.root().resolve("hubwright").toString();
    }

    boolean isPeer() {
        return this != HUBWRIGHT && this != WANG;
    }

    /** Returns the folder of a peer's Python environment. */
    Path environment() {
        String chosen = System.getenv("HUBWRIGHT_PEER_VENVS");
        Path all = chosen == null || chosen.isEmpty() ? home().resolve(".venv") : Path.of(chosen);
        return all.toAbsolutePath().resolve(toString());
    }

    Path requirements() {
        return home().resolve("requirements/" + this + ".txt");
    }

    Path model() {
        return home().resolve("models/" + this + "_model.py");
    }

    String python() {
        return environment().resolve("bin/python").toString();
    }

    /** Returns the command that solves a case. A peer writes its answer to the file, and Hubwright prints it. */
    List<String> command(Path input, Path answer, int limit) {
        if (isPeer()) {
            return List.of(
                    python(), model().toString(), input.toString(), answer.toString(), "--time-limit", "" + limit);
        }
        List<String> command =
                new ArrayList<>(List.of(launcher(), "solve", input.toString(), "--json", "--time-limit", limit + "s"));
        if (this == WANG) {
            command.addAll(List.of("--formulation", "wang"));
        }
        return command;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
