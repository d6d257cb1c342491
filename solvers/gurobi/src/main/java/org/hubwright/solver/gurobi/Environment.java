package org.hubwright.solver.gurobi;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import java.util.Map;
import org.hubwright.solver.Availability;
import org.hubwright.solver.Settings;
import org.hubwright.solver.SolverException;

/** A Gurobi environment with one solve's parameters. It is not thread-safe, and holds a licence until closed. */
final class Environment implements AutoCloseable {
    final GRBEnv handle;

    /** Creates the environment empty, which needs no licence and prints no banner. */
    Environment() throws GRBException {
        try {
            handle = new GRBEnv(true);
        } catch (LinkageError e) {
            throw SolverException.refusal("Gurobi's native library did not load (" + e.getMessage()
                    + "). Use the jar com.gurobi:gurobi from Maven, which holds it, or put Gurobi's lib folder on the"
                    + " library path");
        }
    }

    static Availability availability() {
        try (Environment environment = new Environment()) {
            environment.start(Settings.DEFAULT);
            return Availability.of(version());
        } catch (GRBException e) {
            return Availability.missing(String.valueOf(explain(e).getMessage()));
        } catch (SolverException e) {
            return Availability.missing(String.valueOf(e.getMessage()));
        }
    }

    /** Reads the constants at run time, since the compiler would copy in those of the jar that it saw. */
    static String version() {
        try {
            return GRB.class.getField("VERSION_MAJOR").get(null) + "."
                    + GRB.class.getField("VERSION_MINOR").get(null) + "."
                    + GRB.class.getField("VERSION_TECHNICAL").get(null);
        } catch (ReflectiveOperationException e) {
            return "unknown version";
        }
    }

    /** Sets the parameters, the user's own last, and takes a licence. */
    void start(Settings settings) throws GRBException {
        handle.set(GRB.IntParam.LogToConsole, 0);
        // An option may ask for a log file, which needs the output on.
        handle.set(
                GRB.IntParam.OutputFlag,
                settings.log() == null && settings.options().isEmpty() ? 0 : 1);
        handle.set(GRB.DoubleParam.MIPGap, settings.gap());
        handle.set(GRB.DoubleParam.MIPGapAbs, 0);
        handle.set(GRB.IntParam.Threads, Math.min(settings.threads(), 1024));
        // Keeps flow from trickling through a big-M whose binary is almost zero.
        handle.set(GRB.IntParam.IntegralityFocus, 1);
        switch (settings.method()) {
            case DUAL_SIMPLEX -> handle.set(GRB.IntParam.Method, GRB.METHOD_DUAL);
            case PRIMAL_SIMPLEX -> handle.set(GRB.IntParam.Method, GRB.METHOD_PRIMAL);
            case INTERIOR_POINT, INTERIOR_POINT_ONLY -> handle.set(GRB.IntParam.Method, GRB.METHOD_BARRIER);
            case AUTOMATIC -> handle.set(GRB.IntParam.Method, GRB.METHOD_AUTO);
        }
        for (Map.Entry<String, String> option : settings.options().entrySet()) {
            try {
                handle.set(option.getKey(), option.getValue());
            } catch (GRBException e) {
                throw SolverException.refusal("gurobi does not take the option " + option.getKey() + "="
                        + option.getValue() + ": " + e.getMessage());
            }
        }
        handle.start();
    }

    /** Returns an error of Gurobi's in words for the user. */
    static SolverException explain(GRBException error) {
        return switch (error.getErrorCode()) {
            case GRB.Error.NO_LICENSE ->
                SolverException.refusal("Gurobi " + version() + " has no valid licence (" + error.getMessage()
                        + "). Get one from gurobi.com and name its file in GRB_LICENSE_FILE");
            case GRB.Error.SIZE_LIMIT_EXCEEDED ->
                SolverException.refusal(
                        "this program is too large for your Gurobi licence; use a full licence, or highs or scip");
            default ->
                SolverException.fault(
                        "Gurobi failed with error " + error.getErrorCode() + ": " + error.getMessage(), error);
        };
    }

    @Override
    public void close() throws GRBException {
        handle.dispose();
    }
}
