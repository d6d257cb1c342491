package org.hubwright.solver.scip;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hubwright.solver.Settings;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.internal.Extremes;

/** Turns settings into SCIP's parameters. */
final class ScipOptions {
    /** As tight as HiGHS, so that a point passes the same checks. */
    static final double FEASIBILITY_TOLERANCE = 1e-7;

    private static final String CATCH_INTERRUPT = "misc/catchctrlc";

    /**
     * For programs with products. By default the cuts that multiply a row by a variable do not lift the root's bound,
     * and the one heuristic that needs no nonlinear solver runs before any cut.
     */
    private static final Map<String, String> BILINEAR = Map.of(
            "separating/rlt/addtopool", "false",
            "separating/rlt/maxroundsroot", "-1",
            "separating/rlt/maxusedvars", "-1",
            "separating/rlt/useinsubscip", "true",
            "heuristics/undercover/beforecuts", "false",
            "heuristics/undercover/freq", "5",
            "propagating/obbt/freq", "-1");

    /** SCIP_ParamType, in its order. */
    private enum Type {
        BOOL("true or false"),
        INT("a whole number within its range"),
        LONGINT("a whole number within its range"),
        REAL("a number within its range"),
        CHAR("one of its letters"),
        STRING("text");

        private final String takes;

        Type(String takes) {
            this.takes = takes;
        }
    }

    private ScipOptions() {}

    /** Call this before {@link #apply}, so that the user's options win. */
    static void suitProducts(long scip) {
        BILINEAR.forEach((name, value) -> set(scip, name, value));
    }

    static void apply(long scip, Settings settings, double seconds) {
        set(scip, CATCH_INTERRUPT, "false");
        // SCIP divides by the smaller of objective and bound, so its gap is never the looser.
        set(scip, "limits/gap", String.valueOf(Math.min(settings.gap(), Extremes.INFINITE)));
        set(scip, "limits/time", String.valueOf(Math.min(seconds, Extremes.INFINITE)));
        set(scip, "numerics/feastol", String.valueOf(FEASIBILITY_TOLERANCE));
        for (Map.Entry<String, String> option : settings.options().entrySet()) {
            if (option.getKey().equals(CATCH_INTERRUPT)) {
                throw SolverException.refusal(
                        "SCIP's option '" + CATCH_INTERRUPT + "' cannot be set: Ctrl-C belongs to the Java process");
            }
            set(scip, option.getKey(), option.getValue());
        }
    }

    private static void set(long scip, String name, String value) {
        long parameter = Scip.SCIPgetParam(scip, name);
        if (parameter == 0) {
            throw refusal("SCIP has no option '" + name + "'");
        }
        Type type = Type.values()[Scip.SCIPparamGetType(parameter)];
        if (!accepts(scip, name, type, value.strip())) {
            throw refusal("SCIP's option '" + name + "' cannot be '" + value + "': it takes " + type.takes);
        }
    }

    private static boolean accepts(long scip, String name, Type type, String value) {
        try {
            int flag = List.of("false", "true").indexOf(value.toLowerCase(Locale.ROOT));
            return switch (type) {
                case BOOL -> flag >= 0 && Scip.SCIPsetBoolParam(scip, name, flag) == Scip.OKAY;
                case INT -> Scip.SCIPsetIntParam(scip, name, Integer.parseInt(value)) == Scip.OKAY;
                case LONGINT -> Scip.SCIPsetLongintParam(scip, name, Long.parseLong(value)) == Scip.OKAY;
                case REAL -> {
                    double number = Double.parseDouble(value);
                    yield !Double.isNaN(number) && Scip.SCIPsetRealParam(scip, name, number) == Scip.OKAY;
                }
                case CHAR ->
                    value.matches("\\p{Graph}")
                            && Scip.SCIPsetCharParam(scip, name, (byte) value.charAt(0)) == Scip.OKAY;
                case STRING -> Scip.SCIPsetStringParam(scip, name, value) == Scip.OKAY;
            };
        } catch (NumberFormatException notANumber) {
            return false;
        }
    }

    private static SolverException refusal(String problem) {
        return SolverException.refusal(problem + "; see https://www.scipopt.org/doc/html/PARAMETERS.php");
    }
}
