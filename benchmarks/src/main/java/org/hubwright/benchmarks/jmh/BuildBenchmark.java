package org.hubwright.benchmarks.jmh;

import java.util.List;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Timeline;
import org.hubwright.engine.internal.Plugins;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.internal.Assembler;
import org.hubwright.formulation.internal.model.BuildOptions;
import org.hubwright.networks.internal.NetworkLines;
import org.hubwright.solver.Program;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** From a case to the first program that the engine would hand to HiGHS. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class BuildBenchmark extends CaseBenchmark {
    /** The name of any formulation on the class path. */
    @Param("auto")
    public String formulation = "";

    private Case input;
    private Formulation method;

    @Override
    Outcome prepare(Case loaded) {
        input = loaded;
        method = Plugins.load(List.of()).formulation(formulation);
        return Outcome.built(build().nonZeros());
    }

    /** Builds the program. */
    @Benchmark
    public Program build() {
        BuildOptions options = new BuildOptions(Timeline.of(input), null, method.traits(), false, false, true);
        return new Assembler(method, new NetworkLines(), List.of())
                .assemble(input, options)
                .program();
    }
}
