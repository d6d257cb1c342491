package org.hubwright.cli.study;

import java.util.Locale;
import org.hubwright.cli.terminal.Console;
import org.hubwright.cli.terminal.StatusLine;

/** Tells how far a study is and how long it will take: on one line of a terminal, or now and then in a log. */
final class StudyProgress implements AutoCloseable {
    private static final double TERMINAL_SECONDS = 0.2;
    private static final double LOG_SECONDS = 5;

    private final Console console;
    private final StatusLine line;
    private final int before;
    private final int total;
    private final long started = System.nanoTime();
    private int done;
    private double shownAt;

    StudyProgress(Console console, int before, int total) {
        this.console = console;
        this.before = before;
        this.total = total;
        line = new StatusLine(console);
        if (before > 0) {
            console.say(before + " of " + total + " runs are finished already");
        }
        if (console.isTerminal()) {
            line.show(before + " of " + total + " runs");
        }
    }

    void advance() {
        done++;
        double seconds = seconds();
        if (seconds - shownAt >= (console.isTerminal() ? TERMINAL_SECONDS : LOG_SECONDS)) {
            shownAt = seconds;
            String text = text(before + done, total, seconds / done * (total - before - done));
            if (console.isTerminal()) {
                line.show(text);
            } else {
                console.say(text);
            }
        }
    }

    static String text(int finished, int total, double secondsLeft) {
        String left = secondsLeft < 120
                ? Math.round(secondsLeft) + " s"
                : secondsLeft < 7200 ? Math.round(secondsLeft / 60) + " min" : Math.round(secondsLeft / 3600) + " h";
        return finished + " of " + total + " runs, about " + left + " left";
    }

    private double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    @Override
    public void close() {
        line.close();
        if (done > 0) {
            console.say(String.format(Locale.ROOT, "solved %d runs in %.2f s", done, seconds()));
        }
    }
}
