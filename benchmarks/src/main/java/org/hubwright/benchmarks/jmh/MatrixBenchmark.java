package org.hubwright.benchmarks.jmh;

import java.util.List;
import org.hubwright.core.model.Case;
import org.hubwright.matrix.FlowGraph;
import org.hubwright.matrix.HubMatrices;
import org.hubwright.matrix.MultiStepModel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.infra.Blackhole;

/** The matrix analyses of every hub of a case, each from the case alone. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class MatrixBenchmark extends CaseBenchmark {
    private static final int MOST_PATHS = 1000;

    private Case input;

    @Override
    Outcome prepare(Case loaded) {
        input = loaded;
        return Outcome.of(Outcome.DONE, "");
    }

    /** The coupling matrix and the degrees of freedom, by elimination. */
    @Benchmark
    public void coupling(Blackhole sink) {
        for (HubMatrices hub : hubs()) {
            sink.consume(hub.coupling());
            sink.consume(hub.freedom());
        }
    }

    /** The layers of the multi-step model, and its matrices in symbols. */
    @Benchmark
    public void layers(Blackhole sink) {
        hubs().forEach(hub -> sink.consume(MultiStepModel.of(hub).symbolicSteps()));
    }

    /** The paths from sources to sinks. */
    @Benchmark
    public void paths(Blackhole sink) {
        hubs().forEach(hub -> sink.consume(FlowGraph.of(hub).paths(MOST_PATHS)));
    }

    private List<HubMatrices> hubs() {
        return input.hubs().stream()
                .map(hub -> HubMatrices.of(input, hub.name()))
                .toList();
    }
}
