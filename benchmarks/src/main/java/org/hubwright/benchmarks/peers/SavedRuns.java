package org.hubwright.benchmarks.peers;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubwright.benchmarks.Host;
import org.hubwright.io.internal.AtomicFiles;

/** The folder of saved runs, with a file for each workload and tool. */
record SavedRuns(Path folder) {
    void save(Entry entry) throws IOException {
        String json = new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(entry);
        AtomicFiles.writeString(file(entry, ".json"), json + "\n");
    }

    /** Returns the saved runs that can stand for an entry's. */
    Optional<Entry> find(Entry fresh) throws IOException {
        Path file = file(fresh, ".json");
        try {
            return Files.exists(file)
                    ? Optional.of(new ObjectMapper().readValue(file.toFile(), Entry.class))
                            .filter(saved -> saved.standsFor(fresh))
                    : Optional.empty();
        } catch (JacksonException garbled) {
            System.err.println("warning: " + file + " cannot be read, and is not reused");
            return Optional.empty();
        }
    }

    Path file(Entry entry, String ending) {
        return folder.resolve(entry.workload() + "." + entry.tool() + ending);
    }

    /** Covers the hardware, the case, the CSV files beside it, and a peer's model and versions. */
    static String fingerprint(Path input, Tool tool) throws IOException {
        List<Path> files = new ArrayList<>(List.of(input));
        files.addAll(list(input.toAbsolutePath().resolveSibling("."), ".csv"));
        if (tool.isPeer()) {
            files.add(tool.requirements());
            list(Tool.home().resolve("models"), ".py").stream()
                    .filter(file ->
                            file.equals(tool.model()) || !file.toString().endsWith("_model.py"))
                    .forEach(files::add);
        }
        Hasher hasher = Hashing.sha256().newHasher().putString(Host.hardware(), StandardCharsets.UTF_8);
        for (Path file : files) {
            hasher.putBytes(Files.readAllBytes(file));
        }
        return hasher.hash().toString();
    }

    static List<Path> list(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
