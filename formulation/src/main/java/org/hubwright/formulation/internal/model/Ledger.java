package org.hubwright.formulation.internal.model;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.hubwright.core.internal.Numbers;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Objective;
import org.hubwright.core.model.Profile;
import org.hubwright.core.model.Timeline;
import org.hubwright.formulation.Linear;
import org.hubwright.solver.Program;
import org.jspecify.annotations.Nullable;

/** Keeps the totals that are the objective or have a cap. */
public final class Ledger {
    private final Program program;
    private final Prices prices;
    private final Timeline timeline;
    private final @Nullable Objective objective;
    private final Map<Objective, Account> capped = new EnumMap<>(Objective.class);
    private final double[] hoursCounted;
    private final boolean scaled;
    private double objectiveUnit = 1;

    private static final class Account {
        final double cap;
        double[] coefficients = new double[0];
        final Map<Integer, Double> probes = new TreeMap<>();
        double constant;

        Account(double cap) {
            this.cap = cap;
        }
    }

    Ledger(Program program, Prices prices, Case input, BuildOptions options) {
        this.program = program;
        this.prices = prices;
        timeline = options.timeline();
        objective = options.elastic() ? null : input.objective();
        scaled = options.scaled();
        input.limits().forEach((total, cap) -> capped.put(total, new Account(cap)));
        hoursCounted = new double[timeline.size()];
        Arrays.setAll(hoursCounted, index -> timeline.weight(index) * timeline.hours());
    }

    /** Returns whether a total matters to the program. */
    public boolean tracks(Objective total) {
        return total == objective || isCapped(total);
    }

    public boolean isCapped(Objective total) {
        return capped.containsKey(total);
    }

    /** Returns the hours for which the step at an index counts: its length times its weight. */
    public double hoursCounted(int index) {
        return hoursCounted[index];
    }

    /** Returns how much of the case's objective one unit of the program's is. */
    public double objectiveUnit() {
        return objectiveUnit;
    }

    /** Adds factor × rate × amount for each weighted hour. */
    public void chargeHourly(Objective total, Linear amount, Profile rate, double factor) {
        if (tracks(total) && !Profile.is(rate, 0)) {
            double[] rates = timeline.values(rate);
            for (int index = 0; index < rates.length; index++) {
                charge(total, amount, index, factor * rates[index] * hoursCounted[index]);
            }
        }
    }

    /** Adds factor × amount at one index, unweighted. */
    public void charge(Objective total, Linear amount, int index, double factor) {
        if (total == objective) {
            double share = factor / objectiveUnit;
            program.setOffset(program.offset() + share * amount.constantAt(index));
            for (int term = 0; term < amount.terms(); term++) {
                int column = amount.column(term, index);
                if (column >= 0) {
                    program.setCost(column, program.cost(column) + share * amount.coefficient(term, index));
                } else {
                    prices.charge(column, factor * amount.coefficient(term, index));
                }
            }
        }
        Account account = capped.get(total);
        if (account != null) {
            if (account.coefficients.length < program.columns()) {
                account.coefficients = Arrays.copyOf(account.coefficients, 2 * program.columns());
            }
            account.constant += factor * amount.constantAt(index);
            for (int term = 0; term < amount.terms(); term++) {
                if (amount.column(term, index) >= 0) {
                    account.coefficients[amount.column(term, index)] += factor * amount.coefficient(term, index);
                } else {
                    account.probes.merge(
                            amount.column(term, index), factor * amount.coefficient(term, index), Double::sum);
                }
            }
        }
    }

    void finish(Assembly model) {
        capped.forEach((total, account) -> addCap(model, total, account));
        double typicalCost = geometricMean(program.columns(), program::cost);
        if (scaled && (typicalCost < 5e-3 || typicalCost > 1e4)) {
            objectiveUnit = Magnitudes.powerOfTwoNear(typicalCost);
            program.setOffset(program.offset() / objectiveUnit);
            for (int column = 0; column < program.columns(); column++) {
                program.setCost(column, program.cost(column) / objectiveUnit);
                if (program.quadraticCost(column) != 0) {
                    program.setQuadraticCost(column, program.quadraticCost(column) / objectiveUnit);
                }
            }
        }
    }

    private void addCap(Assembly model, Objective total, Account account) {
        double[] coefficients = account.coefficients;
        double unit = scaled
                ? Magnitudes.powerOfTwoNear(geometricMean(coefficients.length, column -> coefficients[column]))
                : 1;
        String label = "limits." + total.key();
        if (objective == null) {
            Linear excess = model.number(label + ".slack", Program.NO_STAGE, 0, Double.POSITIVE_INFINITY, false);
            String text = "the cap of " + Numbers.brief(account.cap) + " on " + total.key() + " is too low by %s";
            Slack.Subject subject = new Slack.Subject(label, text, Slack.Measure.TOTAL, null, "");
            model.slacks().add(new Slack(Slack.Rule.CAP, subject, excess.times(unit)));
            program.addTerm(excess.column(0, 0), -1);
        }
        for (int column = 0; column < Math.min(coefficients.length, program.columns()); column++) {
            program.addTerm(column, coefficients[column] / unit);
        }
        account.probes.forEach((column, coefficient) -> prices.record(column, program.rows(), coefficient / unit));
        program.endRow(label, Program.NO_STAGE, Double.NEGATIVE_INFINITY, (account.cap - account.constant) / unit);
    }

    /** Returns the geometric mean of the sizes that are not 0, to within a factor of two; 1 if all are. */
    private static double geometricMean(int count, IntToDoubleFunction value) {
        long exponents = 0;
        int nonZero = 0;
        for (int index = 0; index < count; index++) {
            if (value.applyAsDouble(index) != 0) {
                exponents += Math.getExponent(value.applyAsDouble(index));
                nonZero++;
            }
        }
        return nonZero == 0 ? 1 : Math.pow(2, (double) exponents / nonZero);
    }
}
