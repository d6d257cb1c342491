package org.hubwright.formulation.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Schedule;
import org.hubwright.formulation.Linear;
import org.hubwright.formulation.Model;
import org.hubwright.formulation.internal.bounds.FlowBounds;
import org.hubwright.solver.Program;
import org.jspecify.annotations.Nullable;

/** A case's program, with the lazy parts that are still to be enforced and the way back to a schedule. */
public final class Assembly implements Model {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Case input;
    private final BuildOptions options;
    private final Program program = new Program();
    private final double powerUnit;
    private final double typicalPower;
    private final BitSet powerColumns = new BitSet();
    private final BitSet movingColumns = new BitSet();
    private final BitSet cuts = new BitSet();
    private final BitSet formalities = new BitSet();
    private final Readout readout;
    private final Shortcuts shortcuts;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Prices prices;
    private final Ledger ledger;
    private final RowBuilder rowBuilder;
    private final List<Refinement> refinements = new ArrayList<>();
    private final List<Switch> switches = new ArrayList<>();
    private final List<Slack> slacks = new ArrayList<>();
    private int builtColumns;
    private double[] suggestion = new double[0];
    private @Nullable FlowBounds flowBounds;
    private @Nullable FlowBounds exactFlowBounds;
    private boolean boundAtLoads;

    /** Starts an empty program, which takes no shortcut with the {@code exact} quantities. */
    public Assembly(Case input, BuildOptions options, Set<Key> exact) {
        shortcuts = new Shortcuts(exact);
        this.input = input;
        this.options = options;
        typicalPower = Magnitudes.typicalPower(input);
        powerUnit = options.scaled() ? Magnitudes.powerUnit(typicalPower) : 1;
        readout = new Readout(options.timeline());
        prices = new Prices(program, options.timeline(), powerUnit);
        ledger = new Ledger(program, prices, input, options);
        rowBuilder = new RowBuilder(program, powerColumns, powerUnit, prices);
    }

    @Override
    public Case input() {
        return input;
    }

    @Override
    public Timeline timeline() {
        return options.timeline();
    }

    public BuildOptions options() {
        return options;
    }

    public Program program() {
        return program;
    }

    public Readout readout() {
        return readout;
    }

    public Shortcuts shortcuts() {
        return shortcuts;
    }

    /** Returns what the user should know of this model; its parts add to this set. */
    public Set<String> warnings() {
        return warnings;
    }

    public Prices prices() {
        return prices;
    }

    public Ledger ledger() {
        return ledger;
    }

    /** Returns the number of indices. */
    public int size() {
        return timeline().size();
    }

    /** Returns a profile's value at each index. */
    public double[] values(Profile profile) {
        return timeline().values(profile);
    }

    /** Returns the size of the case's loads. */
    public double typicalPower() {
        return typicalPower;
    }

    /** Returns that size in the solver's units. */
    public double typicalColumn() {
        return typicalPower / powerUnit;
    }

    /**
     * Returns whether a limit is so far above the loads that, as a big-M, it lets them through a binary at 0 and leads
     * solvers to false bounds. A program for export has no other way, and takes any finite one.
     */
    public boolean isHuge(double limit) {
        return limit > (options.scaled() ? 1e5 * typicalPower : Double.MAX_VALUE);
    }

    /** Returns the largest flow that counts as none: a little above what solvers leave, and below what is checked. */
    public double negligibleFlow() {
        return Math.min(typicalPower, powerUnit) * 2e-8;
    }

    /**
     * Returns the bounds that follow from the case, for big-Ms. They leave each load a little room: a bound that binds
     * at exactly the load would take over that load's price.
     */
    public FlowBounds flowBounds() {
        if (flowBounds == null) {
            flowBounds = new FlowBounds(input, timeline(), 5 * Prices.NUDGE * powerUnit);
        }
        return flowBounds;
    }

    /** Returns those bounds without that room. */
    public FlowBounds exactFlowBounds() {
        if (exactFlowBounds == null) {
            exactFlowBounds = new FlowBounds(input, timeline(), 0);
        }
        return exactFlowBounds;
    }

    /** Notes that a formulation has taken the bounds without room, and may hold flows to them. */
    public void noteBoundAtLoads() {
        boundAtLoads = true;
    }

    /** Notes that a binary only follows the flows and costs nothing, so that prices do not hold it fixed. */
    public void noteFormality(int column) {
        formalities.set(column);
    }

    /** Makes those binaries continuous. */
    public void relaxFormalities(Restrictions restrictions) {
        formalities.stream().forEach(restrictions::relax);
    }

    /** Returns whether this program's duals are prices: it has no products, and no bound that stops at a load. */
    public boolean givesPrices() {
        return !boundAtLoads && program().products().isEmpty();
    }

    /** Runs code whose rows only strengthen the relaxation. They depend on the loads, so prices are read without them. */
    public void addCuts(Runnable rows) {
        int first = program.rows();
        rows.run();
        cuts.set(first, program.rows());
    }

    /** Frees those rows for the time being. */
    public void dropCuts(Restrictions restrictions) {
        cuts.stream().forEach(row -> restrictions.setRowBounds(row, -INFINITY, INFINITY));
    }

    @Override
    public Linear flows(String label) {
        return powers(label, 0, INFINITY);
    }

    /** Adds a power or energy for each index, within limits that may be negative. */
    public Linear powers(String label, double lower, double upper) {
        int first = program.addColumns(label, size(), lower / powerUnit, upper / powerUnit);
        powerColumns.set(first, first + size());
        return Linear.columns(first, 1).times(powerUnit);
    }

    /** Adds flows whose bounds a refinement moves, so that no restriction may use those bounds. */
    public Linear movingFlows(String label) {
        Linear flows = flows(label);
        movingColumns.set(flows.column(0, 0), program.columns());
        return flows;
    }

    boolean isMoving(int column) {
        return movingColumns.get(column);
    }

    /** Adds one power or energy, which has the same value at each index. */
    public Linear power(String label, int stage, double lower, double upper) {
        int column = program.addColumn(label, stage, lower / powerUnit, upper / powerUnit);
        powerColumns.set(column);
        return Linear.columns(column, 0).times(powerUnit);
    }

    @Override
    public Linear numbers(String label, double lower, double upper) {
        return Linear.columns(program.addColumns(label, size(), lower, upper), 1);
    }

    /** Adds one number, which has the same value at each index. */
    public Linear number(String label, int stage, double lower, double upper, boolean integer) {
        int column = program.addColumn(label, stage, lower, upper);
        program.setInteger(column, integer);
        return Linear.columns(column, 0);
    }

    /** Adds one binary, which has the same value at each index. */
    public Linear binary(String label, int stage) {
        return number(label, stage, 0, 1, true);
    }

    @Override
    public Linear binaries(String label) {
        Linear binaries = numbers(label, 0, 1);
        for (int index = 0; index < size(); index++) {
            program.setInteger(binaries.column(0, index), true);
        }
        return binaries;
    }

    @Override
    public RowBuilder row(String label, int index) {
        return rowBuilder.start(label, index);
    }

    @Override
    public void equate(String label, Linear left, Linear right) {
        for (int index = 0; index < size(); index++) {
            row(label, index).add(left, index, 1).add(right, index, -1).equalTo(0);
        }
    }

    @Override
    public void atMost(String label, Linear smaller, Linear larger) {
        for (int index = 0; index < size(); index++) {
            if (larger.constantAt(index) != INFINITY && smaller.constantAt(index) != -INFINITY) {
                row(label, index).add(smaller, index, 1).add(larger, index, -1).atMost(0);
            }
        }
    }

    /** Keeps an expression within limits, which may be infinite, that are each multiplied by a count of units. */
    public void keepWithin(String label, Linear value, double[] min, double[] max, Linear count) {
        if (count.terms() == 0) {
            Linear lower = count.times(min);
            Linear upper = count.times(max);
            for (int index = 0; index < size(); index++) {
                row(label, index).add(value, index, 1).between(lower.constantAt(index), upper.constantAt(index));
            }
            return;
        }
        for (int index = 0; index < size(); index++) {
            if (min[index] != -INFINITY) {
                row(label, index)
                        .add(value, index, 1)
                        .add(count, index, -min[index])
                        .atLeast(0);
            }
            if (max[index] != INFINITY) {
                row(label, index)
                        .add(value, index, 1)
                        .add(count, index, -max[index])
                        .atMost(0);
            }
        }
    }

    @Override
    public Linear quantity(Key key) {
        return readout.expression(key);
    }

    @Override
    public void suggest(Linear variable, double[] values) {
        if (suggestion.length < program.columns()) {
            suggestion = Arrays.copyOf(suggestion, 2 * program.columns());
        }
        for (int index = 0; index < size(); index++) {
            suggestion[variable.column(0, index)] = values[index] / variable.coefficient(0, index);
        }
    }

    /** Returns the formulation's first guess at each column, or null if it made none. */
    public double @Nullable [] suggestion() {
        if (suggestion.length == 0) {
            return null;
        }
        double[] start = Arrays.copyOf(suggestion, program.columns());
        for (int column = 0; column < start.length; column++) {
            start[column] = Math.max(program.lower(column), Math.min(program.upper(column), start[column]));
        }
        return start;
    }

    /** Returns an array of the schedule for one scenario's steps before this window; empty if it is the first. */
    public double[] past(Key key, int scenario) {
        Schedule past = options.past();
        if (past == null || timeline().firstStep() == 0) {
            return new double[0];
        }
        int from = scenario * input.time().steps();
        return Arrays.copyOfRange(past.get(key), from, from + timeline().firstStep());
    }

    /** Returns the amount by which a rule may be broken at each index, which is 0 unless the model is elastic. */
    public Linear slack(Slack.Rule rule, Slack.Subject subject) {
        if (!options.elastic()) {
            return Linear.ZERO;
        }
        String label = subject.owner() + ".slack";
        Linear amount = subject.isPower() ? flows(label) : numbers(label, 0, INFINITY);
        slacks.add(new Slack(rule, subject, amount));
        return amount;
    }

    public List<Slack> slacks() {
        return slacks;
    }

    /** Returns the rules that the program does not yet hold in full; the components add to this list. */
    public List<Refinement> refinements() {
        return refinements;
    }

    /** Returns the fixed costs that a big-M does not hold safely; the components add to this list. */
    public List<Switch> switches() {
        return switches;
    }

    /** Adds the caps on totals, and scales the objective. Rows added later are never turned into bounds. */
    public void finish() {
        ledger.finish(this);
        rowBuilder.stopSimplifying();
        builtColumns = program.columns();
    }

    /** Returns the number of columns before any refinement added its own. */
    public int builtColumns() {
        return builtColumns;
    }
}
