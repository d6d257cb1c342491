package org.hubwright.engine.internal;

import java.util.Set;
import java.util.function.Supplier;
import org.hubwright.solver.Basis;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.jspecify.annotations.Nullable;

/** Carries a simplex basis from the solve of one case to that of a similar one. */
public final class WarmStart {
    private final Supplier<@Nullable Basis> neighbour;
    private @Nullable Basis own;

    /** The neighbour's basis is asked for only if the program is linear, since finding it may take a solve. */
    public WarmStart(Supplier<@Nullable Basis> neighbour) {
        this.neighbour = neighbour;
    }

    public static WarmStart none() {
        return new WarmStart(() -> null);
    }

    /** Returns the basis that the solve left for its neighbours, if any. */
    public @Nullable Basis basis() {
        return own;
    }

    /** Returns the neighbour's basis if it fits a program. One of another shape is worse than none. */
    @Nullable
    Basis basisFor(Program program) {
        boolean linear = program.needs().equals(Set.of(Capability.LP));
        Basis basis = linear ? neighbour.get() : null;
        return basis != null && basis.columns().length == program.columns() && basis.rows().length == program.rows()
                ? basis
                : null;
    }

    void keep(@Nullable Basis basis) {
        own = basis;
    }
}
