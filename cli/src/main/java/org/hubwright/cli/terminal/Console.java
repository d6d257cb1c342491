package org.hubwright.cli.terminal;

import java.io.PrintWriter;
import org.hubwright.engine.Hubwright;
import org.hubwright.solver.Solver;
import org.jspecify.annotations.Nullable;

/** What a command talks to: the output for results, the output for messages, Ctrl-C, and the engine. */
public final class Console {
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private final Interruption interruption = new Interruption();
    private boolean ownsProcess;
    private @Nullable Hubwright engine;

    /** Creates a console; {@code terminal} says whether a person is watching the messages as they come. */
    public Console(PrintWriter out, PrintWriter err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    public boolean isTerminal() {
        return terminal;
    }

    /**
     * Makes this the console of the whole process, which may take over Ctrl-C and standard output. It loads the plug-ins
     * and the default solver on another core while the command reads its input.
     */
    public void takeOverProcess() {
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
    public Hubwright engine() {
        if (ownsProcess) {
            ReservedOutput.reserve();
            interruption.listen(err);
        }
        return plugins().stopWhen(interruption::isRequested);
    }

    public boolean isInterrupted() {
        return interruption.isRequested();
    }

    /** Prints a line of results, in which names cannot act on the terminal. */
    public void print(String line) {
        out.println(Text.plain(line));
    }

    /** Prints a message, in which names cannot act on the terminal. */
    public void say(String message) {
        err.println(Text.plain(message));
    }
}
