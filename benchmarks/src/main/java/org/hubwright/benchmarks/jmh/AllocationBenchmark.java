package org.hubwright.benchmarks.jmh;

import org.hubwright.core.model.Case;
import org.hubwright.core.result.Schedule;
import org.hubwright.engine.Hubwright;
import org.hubwright.matrix.Attribution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.infra.Blackhole;

/** Allocating the energy that each sink of an optimal schedule gets to the sources that it came from. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class AllocationBenchmark extends CaseBenchmark {
    private Case input;
    private Schedule schedule;

    @Override
    Outcome prepare(Case loaded) {
        input = loaded;
        schedule = Hubwright.create().prices(false).solve(input).schedule();
        return Outcome.of(Outcome.DONE, "");
    }

    /** Traces every hub over the whole horizon. */
    @Benchmark
    public void allocation(Blackhole sink) {
        input.hubs()
                .forEach(hub ->
                        sink.consume(Attribution.of(input, hub.name(), schedule).deliveries()));
    }
}
