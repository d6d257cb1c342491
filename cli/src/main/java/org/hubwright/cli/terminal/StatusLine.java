package org.hubwright.cli.terminal;

/** A line among the messages that each new text replaces, and that closing wipes. */
public final class StatusLine implements AutoCloseable {
    private final Console console;
    private int width;

    public StatusLine(Console console) {
        this.console = console;
    }

    public void show(String text) {
        String padding = " ".repeat(Math.max(0, width - text.length()));
        console.err().print("\r" + text + padding + (text.isEmpty() ? "\r" : ""));
        console.err().flush();
        width = text.length();
    }

    @Override
    public void close() {
        if (width > 0) {
            show("");
        }
    }
}
