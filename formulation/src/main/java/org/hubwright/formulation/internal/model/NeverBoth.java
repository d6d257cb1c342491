package org.hubwright.formulation.internal.model;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.formulation.Linear;
import org.jspecify.annotations.Nullable;

/**
 * Two flows of which at most one is above 0 in a step. Where that is broken, a binary z gives first ≤ M₁ z and
 * second ≤ M₂ (1 - z), with each M derived from the case.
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
                double lead = first.flow().valueAt(index, point) - second.flow().valueAt(index, point);
                restrictions.stop(lead >= 0 ? second.flow() : first.flow(), index);
            }
        }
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
        addBinaries(needed, troubled);
        return true;
    }

    @Override
    public boolean enforce() {
        BitSet all = new BitSet();
        all.set(0, model.size());
        addBinaries(new BitSet(), all);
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
        for (int index = 0; index < model.size(); index++) {
            for (Way way : List.of(first, second)) {
                if (grows(way, index, ray) && Double.isFinite(way.bound().get()[index])) {
                    double[] bound = way.bound().get();
                    for (int each = 0; each < bound.length; each++) {
                        cap(way, each, bound[each]);
                    }
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public void followRay(double[] ray, Restrictions restrictions) {
        for (int index = 0; index < model.size(); index++) {
            if (grows(first, index, ray) && grows(second, index, ray)) {
                throw unbounded(first);
            } else if (grows(first, index, ray)) {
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

    /** Adds binaries where they are needed, and where they are wanted and both bounds are known. */
    private void addBinaries(BitSet needed, BitSet wanted) {
        double[] firstBound = first.bound().get();
        double[] secondBound = second.bound().get();
        for (int index = 0; index < model.size(); index++) {
            if (enforced.get(index) || !(needed.get(index) || wanted.get(index))) {
                continue;
            }
            if (firstBound[index] == 0 || secondBound[index] == 0) {
                cap(firstBound[index] == 0 ? first : second, index, 0);
            } else if (Double.isFinite(firstBound[index] + secondBound[index])) {
                Linear choice = model.binary(label, index);
                model.row(label, index)
                        .add(first.flow(), index, 1)
                        .add(choice, 0, -firstBound[index])
                        .atMost(0);
                model.row(label, index)
                        .add(second.flow(), index, 1)
                        .add(choice, 0, secondBound[index])
                        .atMost(secondBound[index]);
            } else if (needed.get(index)) {
                throw unbounded(Double.isFinite(firstBound[index]) ? second : first);
            } else {
                continue;
            }
            enforced.set(index);
        }
    }

    private InvalidInputException unbounded(Way way) {
        return new InvalidInputException("running both ways at once would pay, and forbidding it needs a limit that"
                + " nothing in the case implies: set " + way.limitKey());
    }
}
