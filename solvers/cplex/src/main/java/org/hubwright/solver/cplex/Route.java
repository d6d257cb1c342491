package org.hubwright.solver.cplex;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubwright.solver.Settings;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.internal.Observer;

/** A way to run CPLEX: Studio's program, or a Python interpreter with IBM's package. */
record Route(boolean studio, String executable, String version) {
    static final String PYTHON_VARIABLE = "HUBWRIGHT_CPLEX_PYTHON";

    /** Returns the route that works here, or refuses with how to get one. */
    static Route find(Map<String, String> environment) {
        String python = environment.getOrDefault(PYTHON_VARIABLE, "");
        // Studio's program needs a POSIX shell to end it when we die.
        if (python.isEmpty() && File.separatorChar == '/') {
            for (String folder : environment.getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
                File program = new File(folder, "cplex");
                if (program.isAbsolute() && program.isFile() && program.canExecute()) {
                    return probe(true, program.getPath(), "quit");
                }
            }
        }
        // The process runs in a folder of its own, where a relative path would not hold.
        String interpreter = new File(python).getParent() == null ? python : new File(python).getAbsolutePath();
        return probe(
                false,
                interpreter.isEmpty() ? "python3" : interpreter,
                "import cplex; print('Optimizer', cplex.Cplex().get_version())");
    }

    private static Route probe(boolean studio, String executable, String script) {
        StringBuilder output = new StringBuilder();
        String reason = studio ? " did not tell its version" : " has no working cplex package";
        try (Workspace workspace = new Workspace()) {
            Observer patience = new Observer(Settings.DEFAULT.withTimeLimit(60));
            Child.run(List.of(executable, "-c", script), workspace.folder(), patience::mustEnd, output::append);
        } catch (IOException e) {
            reason = " could not be run";
        }
        Matcher version = Pattern.compile("Optimizer (?:Community Edition )?([0-9]+(\\.[0-9]+){2,3})")
                .matcher(output);
        if (version.find()) {
            return new Route(studio, executable, version.group(1));
        }
        throw SolverException.refusal("CPLEX is not installed (" + executable + reason + "). Put CPLEX Studio's"
                + " `cplex` program on the path, or run `pip install cplex` for the free edition and name that Python in "
                + PYTHON_VARIABLE);
    }

    String describe() {
        return version + (studio ? " (Studio)" : " (Python package)");
    }

    /** Returns the command that solves the files in its working folder. */
    List<String> command(boolean hasStart) {
        if (!studio) {
            // The script is a file because Windows would mangle its quotes in an argument.
            return List.of(executable, "-u", Workspace.SCRIPT);
        }
        List<String> command = new ArrayList<>(List.of("/bin/sh", Workspace.SCRIPT, executable, "-c"));
        command.addAll(List.of("read " + Workspace.PARAMETERS, "read " + Workspace.MODEL));
        if (hasStart) {
            command.add("read " + Workspace.START);
        }
        command.addAll(List.of("optimize", "write " + Workspace.SOLUTION, "quit"));
        return command;
    }

    /** Returns the script that the command expects to find. */
    String script() throws IOException {
        try (InputStream in = Route.class.getResourceAsStream(studio ? "guard.sh" : "drive_cplex.py")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
