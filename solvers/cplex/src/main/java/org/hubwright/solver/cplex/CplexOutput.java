package org.hubwright.solver.cplex;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.internal.Observer;

/** Reads from CPLEX's output what its solution file lacks: errors, the bound, and the verdict when there is no point. */
final class CplexOutput {
    private static final String NUMBER = "(-?[0-9]+(?:\\.[0-9]+)?(?:e[-+]?[0-9]+)?)";
    private static final Pattern ERROR = Pattern.compile("CPLEX Error +([0-9]+): *(.*)");
    private static final Pattern VERDICT =
            Pattern.compile("^(?:CPLEX> )?(?:MIP|Continuous|Presolve|Barrier|Network|Sifting|\\w+ simplex) - (.*)");
    private static final Pattern BOUND = Pattern.compile("Current MIP best bound = *" + NUMBER);
    private static final Pattern INCUMBENT = Pattern.compile("^Found incumbent of value " + NUMBER);

    /** A row of the node log that marks a new point: its last two decimals before the gap are objective and bound. */
    private static final Pattern IMPROVEMENT = Pattern.compile(
            "^\\*.* (-?[0-9]+\\.[0-9]+(?:e[-+][0-9]+)?) +(-?[0-9]+\\.[0-9]+(?:e[-+][0-9]+)?) +(?:[0-9]+ +)?[0-9.]+%");

    private static final int SIZE_LIMIT = 1016;

    /** Presolve's verdicts, and the lack of a solution to write. */
    private static final Set<Integer> HARMLESS = Set.of(1101, 1117, 1118, 1217);

    private static final Set<Integer> BAD_PARAMETER = Set.of(1013, 1014, 1015, 1026, 1028, 1434);

    private final Program program;
    private final Settings settings;
    private final Observer observer;
    private String verdict = "";
    private String lastLine = "";
    private double bound = Double.NEGATIVE_INFINITY;

    CplexOutput(Program program, Settings settings, Observer observer) {
        this.program = program;
        this.settings = settings;
        this.observer = observer;
    }

    /** Takes a line of output. Throws at an error, after which Studio's program would carry on regardless. */
    void accept(String line) {
        observer.log(line + "\n");
        lastLine = line.isBlank() ? lastLine : line;
        Matcher matcher = ERROR.matcher(line);
        if (matcher.find() && !HARMLESS.contains(Integer.valueOf(matcher.group(1)))) {
            throw explain(Integer.parseInt(matcher.group(1)), matcher.group(2));
        } else if (matcher.usePattern(VERDICT).find(0)) {
            verdict = matcher.group(1).toLowerCase(Locale.ROOT);
        } else if (matcher.usePattern(BOUND).find(0)) {
            double value = Double.parseDouble(matcher.group(1));
            bound = Math.abs(value) < 1e20 ? value : Double.NEGATIVE_INFINITY;
        } else if (matcher.usePattern(INCUMBENT).find(0)) {
            observer.progress(Double.parseDouble(matcher.group(1)), Double.NEGATIVE_INFINITY);
        } else if (matcher.usePattern(IMPROVEMENT).find(0)) {
            observer.progress(Double.parseDouble(matcher.group(1)), Double.parseDouble(matcher.group(2)));
        }
    }

    private SolverException explain(int code, String message) {
        if (code == SIZE_LIMIT) {
            return SolverException.refusal("the free Community Edition of CPLEX takes at most 1000 columns and 1000"
                    + " rows, but this program has " + program.columns() + " columns and " + program.rows()
                    + " rows; use a licensed CPLEX, or highs or scip");
        }
        if (BAD_PARAMETER.contains(code) && !settings.options().isEmpty()) {
            return SolverException.refusal(
                    "cplex does not take " + (settings.options().size() == 1 ? "the option " : "one of the options ")
                            + settings.options().toString().replaceAll("^\\{|}$", "") + ": " + message);
        }
        return SolverException.fault("CPLEX failed with error " + code + ": " + message, null);
    }

    /** Returns whether a pattern occurs in the verdict, in lower case. */
    boolean says(String pattern) {
        return Pattern.compile(pattern).matcher(verdict).find();
    }

    double bound() {
        return bound;
    }

    String lastWords() {
        return verdict.isEmpty() ? lastLine : verdict;
    }
}
