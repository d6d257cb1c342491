package org.hubwright.cli;

import java.io.PrintWriter;
import org.hubwright.engine.Hubwright;
import org.hubwright.solver.Solver;
import org.jspecify.annotations.Nullable;

/** What a command talks to: the output for results, the output for messages, Ctrl-C, and the engine. */
final class Console {
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private final Interruption interruption = new Interruption();
    private boolean ownsProcess;
    private @Nullable Hubwright engine;

    /** Creates a console; {@code terminal} says whether a person is watching the messages as they come. */
    Console(PrintWriter out, PrintWriter err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    boolean isTerminal() {
        return terminal;
    }

    /** Loads the plug-ins and the default solver on another core while the command reads its input. */
    void prepareInBackground() {
        ownsProcess = true;
        Thread loader = new Thread(this::preload, "preload");
        loader.setDaemon(true);
        loader.start();
    }

    private void preload() {
        try {
            Solver highs = plugins().solvers().get("highs");
            ReservedOutput.reserve();
            if (highs != null) {
                highs.availability();
            }
        } catch (RuntimeException reportedWhenTheCommandAsks) {
            return;
        }
    }

    private synchronized Hubwright plugins() {
        if (engine == null) {
            engine = Hubwright.create();
        }
        return engine;
    }

    /** Returns the engine, which from now on answers Ctrl-C by stopping with its best schedule. */
    Hubwright engine() {
        if (ownsProcess) {
            ReservedOutput.reserve();
            interruption.listen(err);
        }
        return plugins().stopWhen(interruption::isRequested);
    }

    boolean isInterrupted() {
        return interruption.isRequested();
    }

    /** Prints a line of results, in which names cannot act on the terminal. */
    void print(String line) {
        out.println(Text.plain(line));
    }

    /** Prints a message, in which names cannot act on the terminal. */
    void say(String message) {
        err.println(Text.plain(message));
    }
}
