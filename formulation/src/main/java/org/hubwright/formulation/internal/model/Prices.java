package org.hubwright.formulation.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Schedule;
import org.hubwright.formulation.Linear;
import org.hubwright.solver.Program;
import org.jspecify.annotations.Nullable;

/**
 * Reads marginal prices from any formulation. A priced load carries a probe: a term whose negative column stands for
 * one more unit of load. The rows that it lands in are noted, and the price is what their duals make of that unit.
 */
public final class Prices {
    /** Load added to settle a tie between duals, in the solver's units: well above its tolerance, and no more. */
    static final double NUDGE = 2e-5;

    private final Program program;
    private final Timeline timeline;
    private final double powerUnit;
    private final List<Key> keys = new ArrayList<>();
    private final List<Follower> followers = new ArrayList<>();
    private final BitSet loadRows = new BitSet();
    private final Map<Integer, Double> charges = new HashMap<>();
    private int[] slots = new int[16];
    private int[] rows = new int[16];
    private double[] coefficients = new double[16];
    private int size;

    /** A variable whose upper bound is the load itself at some indices. */
    private record Follower(int probe, Linear variable, IntPredicate boundByLoad) {}

    private interface FollowerAction {
        void accept(int slot, int column);
    }

    Prices(Program program, Timeline timeline, double powerUnit) {
        this.program = program;
        this.timeline = timeline;
        this.powerUnit = powerUnit;
    }

    /** Returns the term to add to a load whose price is to stand under a key. */
    public Linear probe(Key key) {
        keys.add(key);
        return Linear.columns(-1 - (keys.size() - 1) * timeline.size(), -1);
    }

    /** Notes that a variable's upper bound rises with a probe's load, which can lower the price. */
    public void follows(Linear probe, Linear variable, IntPredicate boundByLoad) {
        followers.add(new Follower(-1 - probe.column(0, 0), variable, boundByLoad));
    }

    private void forEachFollower(FollowerAction action) {
        for (Follower follower : followers) {
            for (int index = 0; index < timeline.size(); index++) {
                if (follower.boundByLoad().test(index)) {
                    action.accept(follower.probe() + index, follower.variable().column(0, index));
                }
            }
        }
    }

    void record(int column, int row, double coefficient) {
        if (size == slots.length) {
            slots = Arrays.copyOf(slots, 2 * size);
            rows = Arrays.copyOf(rows, 2 * size);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        slots[size] = -1 - column;
        rows[size] = row;
        loadRows.set(row);
        coefficients[size++] = coefficient;
    }

    /** Notes what the objective charges for a unit of load itself, as where a branch's flow is that load. */
    void charge(int column, double amount) {
        charges.merge(-1 - column, amount, Double::sum);
    }

    boolean holdsLoad(int row) {
        return loadRows.get(row);
    }

    /** Returns whether there is any price to read. */
    public boolean isEmpty() {
        return keys.isEmpty();
    }

    /**
     * Raises loads a little. Where a load is 0 or sits on a limit, many duals are optimal; those of the raised
     * program give the price of a further unit rather than of the last.
     *
     * @param raised how far to raise each load, as the further columns of {@link #headroom} give it; null for all alike
     */
    public void nudge(Restrictions changes, double @Nullable [] raised) {
        for (int entry = 0; entry < size; entry++) {
            int row = rows[entry];
            double shift = coefficients[entry] * (raised == null ? NUDGE : raised[slots[entry]]) * powerUnit;
            changes.setRowBounds(row, program.rowLower(row) - shift, program.rowUpper(row) - shift);
        }
        forEachFollower((slot, column) -> changes.setBounds(
                column, program.lower(column), program.upper(column) + (raised == null ? NUDGE : raised[slot])));
    }

    /**
     * Returns the program as it stands, with a further column for each load by which it rises, up to the nudge. The
     * objective is to raise all that can be.
     */
    public Program headroom() {
        Program copy = new Program();
        for (int column = 0; column < program.columns(); column++) {
            copy.addColumn("x", Program.NO_STAGE, program.lower(column), program.upper(column));
        }
        for (int slot = 0; slot < keys.size() * timeline.size(); slot++) {
            copy.setCost(copy.addColumn("raised", Program.NO_STAGE, 0, NUDGE), -1);
        }
        int entry = 0;
        for (int row = 0; row < program.rows(); row++) {
            for (int position = program.rowStart(row); position < program.rowStart(row + 1); position++) {
                copy.addTerm(program.termColumn(position), program.termCoefficient(position));
            }
            for (; entry < size && rows[entry] == row; entry++) {
                copy.addTerm(program.columns() + slots[entry], coefficients[entry] * powerUnit);
            }
            copy.endRow("row", Program.NO_STAGE, program.rowLower(row), program.rowUpper(row));
        }
        forEachFollower((slot, column) -> {
            copy.setBounds(column, program.lower(column), Double.POSITIVE_INFINITY);
            copy.addTerm(column, 1).addTerm(program.columns() + slot, -1);
            copy.endRow("follows", Program.NO_STAGE, Double.NEGATIVE_INFINITY, program.upper(column));
        });
        return copy;
    }

    /** Puts each price into a schedule, free of weights and step length. */
    public void read(double[] duals, Ledger ledger, Schedule.Builder schedule) {
        int indices = timeline.size();
        double[] change = new double[keys.size() * indices];
        for (int entry = 0; entry < size; entry++) {
            change[slots[entry]] -= coefficients[entry] * duals[rows[entry]];
        }
        charges.forEach((slot, amount) -> change[slot] += amount / ledger.objectiveUnit());
        double[] reducedCosts = followers.isEmpty() ? new double[0] : reducedCosts(program, duals);
        forEachFollower((slot, column) -> change[slot] += Math.min(0, reducedCosts[column]) / powerUnit);
        for (int probe = 0; probe < keys.size(); probe++) {
            double[] prices = new double[indices];
            for (int index = 0; index < indices; index++) {
                double hours = ledger.hoursCounted(index);
                prices[index] = hours == 0 ? 0 : change[probe * indices + index] * ledger.objectiveUnit() / hours + 0.0;
            }
            schedule.put(keys.get(probe), prices);
        }
    }

    /** Returns each row's coefficient of a load, which is 0 for most. */
    public double[] loadCoefficients() {
        double[] byRow = new double[program.rows()];
        for (int entry = 0; entry < size; entry++) {
            byRow[rows[entry]] = coefficients[entry];
        }
        return byRow;
    }

    /** Returns each column's cost less what the duals of its rows make of it. */
    public static double[] reducedCosts(Program program, double[] duals) {
        double[] reduced = new double[program.columns()];
        Arrays.setAll(reduced, program::cost);
        for (int row = 0; row < duals.length; row++) {
            for (int position = program.rowStart(row); position < program.rowStart(row + 1); position++) {
                reduced[program.termColumn(position)] -= duals[row] * program.termCoefficient(position);
            }
        }
        return reduced;
    }
}
