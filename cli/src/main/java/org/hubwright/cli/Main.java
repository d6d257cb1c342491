package org.hubwright.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.hubwright.cli.terminal.Console;
import org.hubwright.cli.terminal.ReservedOutput;

/** Starts the command line on the process's own streams. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        PrintWriter err = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8), true);
        Console console =
                new Console(new PrintWriter(new ReservedOutput()), err, Boolean.getBoolean("hubwright.terminal"));
        console.takeOverProcess();
        System.exit(Commands.run(console, args));
    }
}
