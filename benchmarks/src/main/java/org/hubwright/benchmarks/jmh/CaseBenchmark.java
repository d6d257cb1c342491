package org.hubwright.benchmarks.jmh;

import org.hubwright.core.model.Case;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A benchmark on a case, which is read or made before the timing starts. */
@State(Scope.Benchmark)
public abstract class CaseBenchmark {
    /** The name of a {@link Workload}. */
    @Param("district-8760")
    public String workload = "";

    /** Loads the case and prepares for it. */
    @Setup
    public void load() {
        Guard.limitLifetime();
        Guard.explaining(() -> prepare(Workload.named(workload).load())).publish();
    }

    /** Does what is not to be timed, and returns the outcome so far. */
    abstract Outcome prepare(Case loaded);
}
