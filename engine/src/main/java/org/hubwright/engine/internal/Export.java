package org.hubwright.engine.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Timeline;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.internal.Assembler;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.BuildOptions;
import org.hubwright.formulation.internal.model.Refinement;
import org.hubwright.networks.internal.NetworkLines;
import org.hubwright.solver.export.ProgramFormat;

/** Writes a case's program with every lazy rule in it, so that its optimum is the case's. */
public final class Export {
    private Export() {}

    /** Returns what the file holds only approximately. */
    public static List<String> write(Plugins plugins, Request request, Case input, ProgramFormat format, Writer out)
            throws IOException {
        Job.validate(input);
        Formulation formulation = plugins.formulation(request.formulation());
        BuildOptions options = new BuildOptions(Timeline.of(input), null, formulation.traits(), true, false, false);
        Assembly model = new Assembler(formulation, new NetworkLines(), request.extensions()).assemble(input, options);
        List<String> caveats = new ArrayList<>();
        for (Refinement refinement : model.refinements()) {
            if (!refinement.enforce()) {
                caveats.add(
                        "the file holds only a relaxation of " + refinement.label() + ", so its optimum may be lower");
            }
        }
        format.write(model.program(), out);
        return caveats;
    }
}
