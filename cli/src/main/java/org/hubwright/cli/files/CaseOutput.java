package org.hubwright.cli.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hubwright.cli.terminal.Console;
import org.hubwright.core.model.Case;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.Cases;

/** A case file that a command writes. */
record CaseOutput(Path file) {
    private static final List<String> ENDINGS = List.of(".yaml", ".yml", ".json", ".ehn", ".ehc");

    CaseOutput {
        if (ENDINGS.stream().noneMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith)) {
            throw new InvalidInputException("cannot write " + file + ": its ending tells the format; choose from "
                    + String.join(", ", ENDINGS));
        }
    }

    void write(Case input, Console console) {
        Cases.write(input, file);
        int nodes = input.networks().stream()
                .mapToInt(network -> network.nodes().size())
                .sum();
        int lines = input.networks().stream()
                .mapToInt(network -> network.lines().size())
                .sum();
        console.say("wrote " + file + " (hubs: " + input.hubs().size() + ", nodes: " + nodes + ", lines: " + lines
                + ", steps: " + input.time().steps() + ")");
    }
}
