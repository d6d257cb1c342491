package org.hubwright.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to run one solve. Immutable: each {@code with} method returns a changed copy. */
public final class Settings {
    /** A gap of 1e-4, no time limit, one thread and no log. */
    public static final Settings DEFAULT = new Settings();

    /** A hint at the algorithm for a continuous program, which a solver may ignore. */
    public enum Method {
        /** The solver's own choice. */
        AUTOMATIC,
        /** Dual simplex without presolve. */
        DUAL_SIMPLEX,
        /** Primal simplex without presolve. */
        PRIMAL_SIMPLEX,
        /** Interior point, with crossover to a basis. */
        INTERIOR_POINT,
        /** Interior point, without crossover. */
        INTERIOR_POINT_ONLY
    }

    /** Hears of a solve's progress, on any thread. */
    @FunctionalInterface
    public interface Listener {
        /** Takes the best objective so far (NaN if none) and the bound. */
        void progress(double objective, double bound);
    }

    private double gap = 1e-4;
    private double timeLimit = Double.POSITIVE_INFINITY;
    private int threads = 1;
    private Method method = Method.AUTOMATIC;
    private Map<String, String> options = Map.of();
    private BooleanSupplier stop = () -> false;
    private Listener listener = (objective, bound) -> {};
    private @Nullable Consumer<String> log;
    private double @Nullable [] start;
    private @Nullable Basis basis;

    private Settings() {}

    private Settings changed(Consumer<Settings> change) {
        Settings copy = new Settings();
        copy.gap = gap;
        copy.timeLimit = timeLimit;
        copy.threads = threads;
        copy.method = method;
        copy.options = options;
        copy.stop = stop;
        copy.listener = listener;
        copy.log = log;
        copy.start = start;
        copy.basis = basis;
        change.accept(copy);
        return copy;
    }

    /** Returns the relative gap, (objective - bound) ÷ |objective|, at which a point counts as optimal. */
    public double gap() {
        return gap;
    }

    /** Returns a copy with another {@link #gap()}. */
    public Settings withGap(double value) {
        return changed(copy -> copy.gap = value);
    }

    /** Returns the seconds that this solve may take, which may be infinite. */
    public double timeLimit() {
        return timeLimit;
    }

    /** Returns a copy with another {@link #timeLimit()}. */
    public Settings withTimeLimit(double value) {
        return changed(copy -> copy.timeLimit = value);
    }

    /** Returns the most threads to use. */
    public int threads() {
        return threads;
    }

    /** Returns a copy with another {@link #threads()}. */
    public Settings withThreads(int value) {
        return changed(copy -> copy.threads = value);
    }

    /** Returns the hint at the algorithm. */
    public Method method() {
        return method;
    }

    /** Returns a copy with another {@link #method()}. */
    public Settings withMethod(Method value) {
        return changed(copy -> copy.method = value);
    }

    /** Returns the solver's own options by name, which override all else; an unknown one is refused. */
    public Map<String, String> options() {
        return options;
    }

    /** Returns a copy with another {@link #options()}. */
    public Settings withOptions(Map<String, String> value) {
        return changed(copy -> copy.options = Collections.unmodifiableMap(new LinkedHashMap<>(value)));
    }

    /** Returns the signal, polled from any thread, to stop and return the best point so far. */
    public BooleanSupplier stop() {
        return stop;
    }

    /** Returns a copy with another {@link #stop()}. */
    public Settings withStop(BooleanSupplier value) {
        return changed(copy -> copy.stop = value);
    }

    /** Returns the listener for progress. */
    public Listener listener() {
        return listener;
    }

    /** Returns a copy with another {@link #listener()}. */
    public Settings withListener(Listener value) {
        return changed(copy -> copy.listener = value);
    }

    /** Returns where the solver's log goes, a line at a time; null keeps the solver silent. */
    public @Nullable Consumer<String> log() {
        return log;
    }

    /** Returns a copy with another {@link #log()}. */
    public Settings withLog(@Nullable Consumer<String> value) {
        return changed(copy -> copy.log = value);
    }

    /** Returns a value for each column to start from, which may be infeasible. One of another length may be ignored. */
    public double @Nullable [] start() {
        return start;
    }

    /** Returns a copy with another {@link #start()}. */
    public Settings withStart(double @Nullable [] value) {
        return changed(copy -> copy.start = value);
    }

    /** Returns the basis to start from. */
    public @Nullable Basis basis() {
        return basis;
    }

    /** Returns a copy with another {@link #basis()}. */
    public Settings withBasis(@Nullable Basis value) {
        return changed(copy -> copy.basis = value);
    }
}
