package org.hubwright.formulation.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubwright.formulation.Linear;
import org.jspecify.annotations.Nullable;

/**
 * Two flows of which at most one is above 0 in a step. Where that is broken, a binary z gives first ≤ M₁ z and
 * second ≤ M₂ (1 - z), with each M derived from the case or, failing that, from the best schedule's objective.
 * Where neither gives one, the engine branches on a {@link Choice}.
 */
public final class NeverBoth implements Refinement {
    /** After this many rounds of single steps, the breach is only moving about, and all steps get their binary. */
    private static final int SPARING_ROUNDS = 2;

    private final Assembly model;
    private final String label;
    private final Way first;
    private final Way second;
    private final BitSet enforced = new BitSet();
    private final BitSet troubled = new BitSet();
    private @Nullable Runnable cuts;
    private int rounds;
    private double ceiling = Double.NaN;
    private boolean ranAway;

    /**
     * One of the two flows.
     *
     * @param bound its greatest value at each index, which may be infinite; asked for only when a binary is needed
     * @param limitKey the key by which the user can bound it, such as {@code site.grid: sell.max}
     */
    public record Way(Linear flow, Supplier<double[]> bound, String limitKey) {}

    /** Creates the rule; {@code cuts} adds valid rows that need no binary, and runs once if the rule is ever broken. */
    public NeverBoth(Assembly model, String label, Way first, Way second, @Nullable Runnable cuts) {
        this.model = model;
        this.label = label;
        this.first = first;
        this.second = second;
        this.cuts = cuts;
    }

    private boolean broken(int index, double[] point) {
        double limit = model.negligibleFlow();
        return first.flow().valueAt(index, point) > limit && second.flow().valueAt(index, point) > limit;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public boolean holds(double[] point) {
        for (int index = 0; index < model.size(); index++) {
            if (broken(index, point)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void restrict(double[] point, Restrictions restrictions) {
        hold(point, point, restrictions);
    }

    @Override
    public void hold(double[] point, double[] broken, Restrictions restrictions) {
        for (int index = 0; index < model.size(); index++) {
            if (broken(index, broken)) {
                troubled.set(index);
                double lead = lead(index, point);
                if (Math.abs(lead) <= model.negligibleFlow()) {
                    // An idle point fits either way, so the one that is wanted stays open.
                    lead = lead(index, broken);
                }
                restrictions.stop(lead >= 0 ? second.flow() : first.flow(), index);
            }
        }
    }

    private double lead(int index, double[] point) {
        return first.flow().valueAt(index, point) - second.flow().valueAt(index, point);
    }

    @Override
    public void fixChoices(double[] point, Restrictions restrictions) {
        for (int index = 0; index < model.size(); index++) {
            double lead = lead(index, point);
            boolean decided = Math.abs(lead) > model.negligibleFlow();
            if (ranAway || (decided && enforced.get(index))) {
                restrictions.stop(decided && lead < 0 ? first.flow() : second.flow(), index);
            }
        }
    }

    @Override
    public boolean limit(double[] point, ToDoubleFunction<Linear> greatestSum) {
        if (cuts != null || !Double.isNaN(ceiling) || holds(point)) {
            return false;
        }
        double[] firstBound = bound(first);
        double[] secondBound = bound(second);
        double loosest = IntStream.range(0, model.size())
                .filter(index -> broken(index, point))
                .mapToDouble(index -> Math.max(firstBound[index], secondBound[index]))
                .max()
                .orElse(0);
        if (!model.isHuge(loosest)) {
            return false;
        }
        // Well above the sum, so that it never binds and takes no share of a price.
        ceiling = 2 * greatestSum.applyAsDouble(first.flow().plus(second.flow())) + model.typicalPower();
        return addBinaries(everyIndex());
    }

    /** A ceiling is a sum over all steps, and so gets more leeway than a limit of the case. */
    private boolean isSafe(double bound) {
        return !model.isHuge(bound == ceiling ? bound / 10 : bound);
    }

    private double[] bound(Way way) {
        double[] derived = way.bound().get();
        return Double.isFinite(ceiling)
                ? Arrays.stream(derived).map(each -> Math.min(each, ceiling)).toArray()
                : derived;
    }

    @Override
    public boolean tighten(double[] point) {
        BitSet needed = new BitSet();
        for (int index = 0; index < model.size(); index++) {
            needed.set(index, !enforced.get(index) && broken(index, point));
        }
        if (needed.isEmpty()) {
            return false;
        }
        if (addCuts()) {
            return true;
        }
        if (++rounds > SPARING_ROUNDS) {
            troubled.set(0, model.size());
        }
        needed.or(troubled);
        return addBinaries(needed);
    }

    @Override
    public boolean enforce() {
        addBinaries(everyIndex());
        return enforced.cardinality() == model.size();
    }

    @Override
    public boolean separate(double[] point) {
        return cuts != null && !holds(point) && addCuts();
    }

    /** Adds the rows that need no binary, if they are not there yet; returns whether it did. */
    private boolean addCuts() {
        Runnable pending = cuts;
        cuts = null;
        if (pending != null) {
            model.addCuts(pending);
        }
        return pending != null;
    }

    @Override
    public boolean cutRay(double[] ray) {
        for (Way way : List.of(first, second)) {
            int[] growing = IntStream.range(0, model.size())
                    .filter(index -> grows(way, index, ray))
                    .toArray();
            double[] bound = growing.length == 0 ? new double[0] : bound(way);
            if (Arrays.stream(growing).anyMatch(index -> Double.isFinite(bound[index]))) {
                for (int index = 0; index < bound.length; index++) {
                    cap(way, index, bound[index]);
                }
                return true;
            }
        }
        boolean bothGrow = choiceAlong(ray) != null;
        ranAway |= bothGrow;
        return bothGrow && addCuts();
    }

    @Override
    public @Nullable Choice choiceAlong(double[] ray) {
        return choice(index -> grows(first, index, ray) && grows(second, index, ray));
    }

    @Override
    public @Nullable Choice choiceAt(double[] point) {
        return choice(index -> !enforced.get(index) && broken(index, point));
    }

    private @Nullable Choice choice(IntPredicate evaded) {
        int index = IntStream.range(0, model.size()).filter(evaded).findFirst().orElse(-1);
        if (index < 0) {
            return null;
        }
        Way unlimited = isSafe(bound(first)[index]) ? second : first;
        String advice = "keeping to the rule " + label + " needs a limit that nothing in the case implies: set "
                + unlimited.limitKey() + ", near its real size";
        return new Choice(first.flow(), second.flow(), index, advice);
    }

    @Override
    public void followRay(double[] ray, Restrictions restrictions) {
        for (int index = 0; index < model.size(); index++) {
            if (grows(first, index, ray)) {
                restrictions.stop(second.flow(), index);
            } else if (grows(second, index, ray)) {
                restrictions.stop(first.flow(), index);
            }
        }
    }

    private boolean grows(Way way, int index, double[] ray) {
        return way.flow().changeAt(index, ray) > model.negligibleFlow();
    }

    private void cap(Way way, int index, double bound) {
        if (Double.isFinite(bound)) {
            model.row(label, index).add(way.flow(), index, 1).atMost(bound);
        }
    }

    private BitSet everyIndex() {
        BitSet all = new BitSet();
        all.set(0, model.size());
        return all;
    }

    /** Adds binaries where they are wanted and both bounds are safe; returns whether it added any. */
    private boolean addBinaries(BitSet wanted) {
        double[] firstBound = bound(first);
        double[] secondBound = bound(second);
        int before = enforced.cardinality();
        for (int index = 0; index < model.size(); index++) {
            if (enforced.get(index) || !wanted.get(index)) {
                continue;
            }
            if (firstBound[index] == 0 || secondBound[index] == 0) {
                cap(firstBound[index] == 0 ? first : second, index, 0);
            } else if (isSafe(firstBound[index]) && isSafe(secondBound[index])) {
                Linear choice = model.binary(label, index);
                model.noteFormality(choice.column(0, 0));
                model.row(label, index)
                        .add(first.flow(), index, 1)
                        .add(choice, 0, -firstBound[index])
                        .atMost(0);
                model.row(label, index)
                        .add(second.flow(), index, 1)
                        .add(choice, 0, secondBound[index])
                        .atMost(secondBound[index]);
            } else {
                continue;
            }
            enforced.set(index);
        }
        return enforced.cardinality() > before;
    }
}
