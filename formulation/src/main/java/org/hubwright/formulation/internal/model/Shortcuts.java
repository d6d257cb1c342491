package org.hubwright.formulation.internal.model;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hubwright.core.model.Place;
import org.hubwright.core.result.Key;
import org.hubwright.core.result.Quantity;

/**
 * Where the program is leaner than the schedule: two flows that are netted afterwards, a branch that is shared out, a
 * size that is capped where more would be useless. That is sound for the case's own rules, but not for an extension's,
 * so a model in which an extension asks for such a quantity is built again with that quantity exact.
 */
public final class Shortcuts {
    private final Set<Key> exact;
    private final Set<Key> taken = new HashSet<>();
    private final Set<Key> inTheWay = new HashSet<>();

    Shortcuts(Set<Key> exact) {
        this.exact = exact;
    }

    /** Returns whether a shortcut that touches these quantities is allowed, and if so notes that it is taken. */
    public boolean take(Key... keys) {
        List<Key> touched = List.of(keys);
        if (!Collections.disjoint(exact, touched)) {
            return false;
        }
        taken.addAll(touched);
        return true;
    }

    /** Returns whether a hub needs a variable for each branch. */
    public boolean needsBranches(Place hub) {
        for (Key key : exact) {
            if (key.place().equals(hub)
                    && Set.of(Quantity.IN, Quantity.OUT, Quantity.BRANCH).contains(key.quantity())) {
                return true;
            }
        }
        return false;
    }

    /** Returns the quantities that were asked for, but are not exact. */
    public Set<Key> inTheWay() {
        return inTheWay;
    }

    boolean isExact(Key key) {
        return exact.contains(key);
    }

    void ask(Key key) {
        if (taken.contains(key)) {
            inTheWay.add(key);
        }
    }
}
