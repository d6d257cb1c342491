package org.hubwright.solver.scip;

import com.sun.jna.Native;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hubwright.solver.Availability;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solver;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.internal.Observer;
import org.hubwright.solver.natives.internal.NativeLibraries;

/** The bundled SCIP, which proves optima global. It uses one thread, and gives no duals. */
public final class ScipSolver implements Solver {
    /** Creates the adapter, and loads nothing yet. */
    public ScipSolver() {}

    @Override
    public Set<Capability> capabilities() {
        return EnumSet.of(
                Capability.LP,
                Capability.MILP,
                Capability.QP,
                Capability.MIQP,
                Capability.BILINEAR,
                Capability.GLOBAL,
                Capability.WARM_START);
    }

    @Override
    public Availability availability() {
        return Library.AVAILABILITY;
    }

    @Override
    public Solution solve(Program program, Settings settings) {
        if (!availability().available()) {
            throw SolverException.refusal(availability().detail());
        }
        Observer observer = new Observer(settings);
        return observer.finish(new ScipRun(program, settings, observer).solve());
    }

    /** Loads SCIP when it is first used. */
    private static final class Library {
        static final Availability AVAILABILITY = load();

        private static Availability load() {
            try {
                Native.register(
                        Scip.class,
                        NativeLibraries.load(new NativeLibraries.Bundled(
                                List.of("libscip.so.10.0", "libz.so.1"),
                                List.of("libscip.10.0.dylib", "libz.1.dylib"),
                                List.of("libscip.dll", "zlib1.dll"))));
                Messages.captureErrors();
                return Availability.of(
                        Scip.SCIPmajorVersion() + "." + Scip.SCIPminorVersion() + "." + Scip.SCIPtechVersion());
            } catch (LinkageError failure) {
                return Availability.missing("SCIP does not load: " + failure.getMessage());
            }
        }
    }
}
