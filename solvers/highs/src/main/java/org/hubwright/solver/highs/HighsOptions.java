package org.hubwright.solver.highs;

import com.sun.jna.Pointer;
import java.util.List;
import java.util.Map;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.SolverException;

/** Turns settings into HiGHS's options. */
final class HighsOptions {
    private static final List<String> TYPES = List.of("true or false", "a whole number", "a number", "a word");

    private HighsOptions() {}

    /** Forgets the last solve's options and sets this one's, but for the caller's native ones. */
    static void reset(Pointer highs, Program program, Settings settings) {
        Highs.check(Highs.Highs_resetOptions(highs), "reset its options");
        if (settings.log() == null) {
            // First, or HiGHS prints a banner.
            set(highs, "log_to_console", "false");
            set(highs, "output_flag", String.valueOf(settings.options().containsKey("log_file")));
        }
        set(highs, "threads", String.valueOf(Math.max(1, settings.threads())));
        set(highs, "mip_rel_gap", settings.gap());
        set(highs, "mip_abs_gap", 0);
        if (program.needs().contains(Capability.LP)) {
            choose(highs, settings.method());
        } else if (program.isQuadratic()) {
            // The default of 1e-7 shifts prices by 1e-7·x, and makes the method cycle more often.
            set(highs, "qp_regularization_value", 1e-12);
            set(highs, "qp_iteration_limit", String.valueOf(200 + 10 * (program.columns() + program.rows())));
        }
    }

    static void choose(Pointer highs, Settings.Method method) {
        switch (method) {
            case AUTOMATIC -> {}
            case DUAL_SIMPLEX, PRIMAL_SIMPLEX -> {
                set(highs, "solver", "simplex");
                set(highs, "simplex_strategy", method == Settings.Method.DUAL_SIMPLEX ? "1" : "4");
                set(highs, "presolve", "off");
            }
            case INTERIOR_POINT, INTERIOR_POINT_ONLY -> {
                set(highs, "solver", "ipm");
                set(highs, "run_crossover", method == Settings.Method.INTERIOR_POINT ? "on" : "off");
            }
        }
    }

    static void setAll(Pointer highs, Map<String, String> options) {
        for (Map.Entry<String, String> option : options.entrySet()) {
            set(highs, option.getKey(), option.getValue());
        }
    }

    static void set(Pointer highs, String name, String value) {
        if (value.isBlank() || Highs.Highs_setStringOptionValue(highs, name, value) == Highs.ERROR) {
            throw refusal(highs, name, value);
        }
    }

    static void set(Pointer highs, String name, double value) {
        if (Double.isNaN(value) || Highs.Highs_setDoubleOptionValue(highs, name, value) == Highs.ERROR) {
            throw refusal(highs, name, String.valueOf(value));
        }
    }

    private static SolverException refusal(Pointer highs, String name, String value) {
        int[] type = new int[1];
        String problem = Highs.Highs_getOptionType(highs, name, type) == Highs.ERROR
                ? "HiGHS has no option '" + name + "'"
                : "HiGHS's option '" + name + "' cannot be '" + value + "': it takes " + TYPES.get(type[0])
                        + (type[0] == 0 ? "" : " among those that it allows");
        return SolverException.refusal(problem + "; see https://ergo-code.github.io/HiGHS/stable/options/definitions/");
    }
}
