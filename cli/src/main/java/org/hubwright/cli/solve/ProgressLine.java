package org.hubwright.cli.solve;

import java.util.Timer;
import java.util.TimerTask;
import org.hubwright.cli.terminal.Console;
import org.hubwright.cli.terminal.StatusLine;
import org.hubwright.cli.terminal.Text;
import org.hubwright.solver.Settings;
import org.jspecify.annotations.Nullable;

/** A line on the terminal that shows how a long solve is going, and is wiped when it ends. */
final class ProgressLine implements Settings.Listener, AutoCloseable {
    private static final long QUIET_MILLIS = 2000;
    private static final long EVERY_MILLIS = 500;

    private final StatusLine line;
    private final long started = System.nanoTime();
    private final @Nullable Timer timer;
    private double objective = Double.NaN;
    private double bound = Double.NaN;

    private boolean closed;

    ProgressLine(Console console, boolean shown) {
        line = new StatusLine(console);
        timer = shown ? new Timer("progress", true) : null;
        if (timer != null) {
            timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            draw();
                        }
                    },
                    QUIET_MILLIS,
                    EVERY_MILLIS);
        }
    }

    @Override
    public synchronized void progress(double newObjective, double newBound) {
        objective = newObjective;
        bound = newBound;
    }

    synchronized void draw() {
        String text = "solving for " + (System.nanoTime() - started) / 1_000_000_000 + " s";
        if (Double.isFinite(objective)) {
            text += ", best " + Text.amount(objective);
        }
        if (Double.isFinite(bound)) {
            text += ", bound " + Text.amount(bound);
        }
        if (Double.isFinite(objective - bound) && objective != 0) {
            text += ", gap " + Text.percent(Math.max(0, objective - bound) / Math.abs(objective));
        }
        if (!closed) {
            line.show(text + " (Ctrl-C stops)");
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (timer != null) {
            timer.cancel();
        }
        line.close();
    }
}
