package org.hubwright.solver.cplex;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Runs a process that watches its standard input: a line asks it to stop, and the end of the input, which the system
 * brings about however we die, ends it.
 */
final class Child {
    private static final int POLL_MILLIS = 20;

    /** A process that ignores this many requests to stop, a second apart, is killed. */
    private static final int REQUESTS = 30;

    private final Process process;

    /** The process's output; an empty entry marks its end. */
    private final BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();

    private int requests;
    private long lastRequest;

    private Child(Process process) {
        this.process = process;
    }

    /** Runs a command to its end, handing each line of output to the calling thread, and returns its exit code. */
    static int run(List<String> command, Path folder, BooleanSupplier stop, Consumer<String> output)
            throws IOException {
        Child child = new Child(new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start());
        try {
            return child.follow(stop, output);
        } finally {
            child.kill();
        }
    }

    private int follow(BooleanSupplier stop, Consumer<String> output) {
        Thread reader = new Thread(this::read, "cplex-output");
        reader.setDaemon(true);
        reader.start();
        boolean interrupted = false;
        while (true) {
            try {
                Optional<String> line = lines.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (line != null && line.isEmpty()) {
                    break;
                }
                if (line != null) {
                    output.accept(line.orElseThrow());
                }
            } catch (InterruptedException e) {
                interrupted = true;
            }
            if (interrupted || stop.getAsBoolean()) {
                requestStop();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return process.onExit().join().exitValue();
    }

    private void read() {
        try (BufferedReader in = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                lines.add(Optional.of(line));
            }
        } catch (IOException e) {
            kill();
        } finally {
            lines.add(Optional.empty());
        }
    }

    /** Repeats the request, as Studio's program does not hear one that comes before its solve begins. */
    private void requestStop() {
        if (requests > 0 && System.nanoTime() - lastRequest < TimeUnit.SECONDS.toNanos(1)) {
            return;
        }
        lastRequest = System.nanoTime();
        if (++requests > REQUESTS) {
            kill();
            return;
        }
        try {
            process.getOutputStream().write('\n');
            process.getOutputStream().flush();
        } catch (IOException alreadyEnding) {
            requests++;
        }
    }

    private void kill() {
        if (process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            // By its handle, which leaves standard input open: at its end the process would remove its folder.
            descendants.forEach(ProcessHandle::destroyForcibly);
            process.toHandle().destroyForcibly();
            process.onExit().join();
        }
    }
}
