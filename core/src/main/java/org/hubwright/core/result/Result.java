package org.hubwright.core.result;

import java.util.List;
import org.hubwright.core.model.Case;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a case. A schedule is given only if it has passed the checker.
 *
 * @param input the case that was solved
 * @param status how the solve ended
 * @param bound a value that no schedule's objective is below; negative infinity if none is known
 * @param checked the schedule and its verdict, if the status has one
 * @param findings why there is no optimum, or why a design from typical days cannot serve all days
 * @param warnings what the user should know although the solve went through
 * @param run how the answer was reached
 * @param estimate what typical days promised, if the design was chosen on them
 */
public record Result(
        Case input,
        Status status,
        double bound,
        @Nullable Checked checked,
        List<Finding> findings,
        List<String> warnings,
        Run run,
        @Nullable Estimate estimate) {
    /** Copies the lists. */
    public Result {
        findings = List.copyOf(findings);
        warnings = List.copyOf(warnings);
    }

    /** A schedule with the checker's verdict on it. */
    public record Checked(Schedule schedule, Verification verification) {}

    /**
     * How an answer was reached.
     *
     * @param formulation the formulation's name
     * @param extensions the names of the extensions whose constraints were added; {@code unnamed} for one made in Java
     * @param solver the solver's name
     * @param strategy the way in which the engine used the solver, in words for people
     * @param size the size of the last program solved
     * @param seconds the time of each phase
     */
    public record Run(
            String formulation, List<String> extensions, String solver, String strategy, Size size, Seconds seconds) {
        /** Copies the list. */
        public Run {
            extensions = List.copyOf(extensions);
        }
    }

    /** The size of a program; its integers are among its columns. */
    public record Size(int columns, int rows, int integers, int nonZeros) {}

    /** The seconds spent in each phase. Only the command line times the reading; elsewhere that is 0. */
    public record Seconds(double read, double build, double solve, double verify) {}

    /**
     * Returns the schedule.
     *
     * @throws IllegalStateException if the status has none
     */
    public Schedule schedule() {
        return required().schedule();
    }

    /**
     * Returns the checker's verdict.
     *
     * @throws IllegalStateException if the status has no schedule
     */
    public Verification verification() {
        return required().verification();
    }

    /**
     * Returns the schedule's totals.
     *
     * @throws IllegalStateException if the status has no schedule
     */
    public Totals totals() {
        return verification().totals();
    }

    /** Returns the schedule's objective as the checker computes it, or NaN if there is no schedule. */
    public double objective() {
        return checked == null ? Double.NaN : totals().of(input.objective());
    }

    /** Returns (objective - bound) ÷ |objective|: infinite if no bound is known, and NaN if there is no schedule. */
    public double gap() {
        double distance = objective() - bound;
        return distance <= 0 ? 0 : distance / Math.abs(objective());
    }

    private Checked required() {
        if (checked == null) {
            throw new IllegalStateException("there is no schedule: the status is " + status.key());
        }
        return checked;
    }
}
