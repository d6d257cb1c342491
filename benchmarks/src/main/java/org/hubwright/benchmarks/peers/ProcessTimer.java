package org.hubwright.benchmarks.peers;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Runs a process under GNU time.
 *
 * @param patience after which the process is killed
 */
record ProcessTimer(String gnuTime, Duration patience) {
    /**
     * Runs a command to its end.
     *
     * @param printsAnswer whether the answer is the standard output; else the command writes that file itself
     */
    TimedRun run(List<String> command, Path answer, boolean printsAnswer, Path log)
            throws IOException, InterruptedException {
        Path memory = log.resolveSibling(log.getFileName() + ".memory");
        Files.deleteIfExists(answer);
        List<String> timed = new ArrayList<>(List.of(gnuTime, "-f", "%M", "-o", memory.toString()));
        timed.addAll(command);
        ProcessBuilder builder = printsAnswer
                ? new ProcessBuilder(timed).redirectOutput(answer.toFile()).redirectError(log.toFile())
                : new ProcessBuilder(timed).redirectOutput(log.toFile()).redirectErrorStream(true);
        long started = System.nanoTime();
        Process process = builder.start();
        // GNU time itself is spared, so that it still reports the memory.
        Runnable kill = () -> process.descendants().forEach(ProcessHandle::destroyForcibly);
        Thread atExit = new Thread(kill);
        Runtime.getRuntime().addShutdownHook(atExit);
        boolean ended = process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS);
        double seconds = (System.nanoTime() - started) / 1e9;
        kill.run();
        int code = process.waitFor();
        // This throws during a shutdown, so a run that Ctrl-C cut short is not saved.
        Runtime.getRuntime().removeShutdownHook(atExit);
        double megabytes = megabytes(memory);
        if (!ended) {
            return TimedRun.without(TimedRun.KILLED, seconds, megabytes, "it overran the time limit");
        }
        JsonNode json = read(answer);
        // Hubwright exits with 4 where it found no schedule in time.
        return (code == 0 || code == 4) && json.has("status")
                ? TimedRun.of(json, seconds, megabytes)
                : TimedRun.without(
                        TimedRun.FAILED, seconds, megabytes, "exit code " + code + "; see " + log.getFileName());
    }

    private static JsonNode read(Path answer) throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        try {
            return Files.exists(answer) ? mapper.readTree(answer.toFile()) : mapper.missingNode();
        } catch (JacksonException garbled) {
            return mapper.missingNode();
        }
    }

    /** The last line is in KiB; one before it may tell of an exit code or a signal. */
    private static double megabytes(Path report) throws IOException {
        List<String> lines = Files.readAllLines(report);
        Files.delete(report);
        return lines.isEmpty()
                ? Double.NaN
                : Long.parseLong(lines.get(lines.size() - 1).strip()) * 1024 / 1e6;
    }
}
