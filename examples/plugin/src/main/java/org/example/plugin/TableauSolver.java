package org.example.plugin;

import java.util.Set;
import java.util.function.Consumer;
import org.hubwright.solver.Availability;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solver;
import org.hubwright.solver.SolverException;

/** Solves small linear programs. This class is the part that every adapter has; {@link Tableau} is the method. */
final class TableauSolver implements Solver {
    private static final long MOST_CELLS = 10_000_000;

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.LP, Capability.DUALS);
    }

    @Override
    public Availability availability() {
        return Availability.of("1.0");
    }

    @Override
    public Solution solve(Program program, Settings settings) {
        if (!capabilities().containsAll(program.needs())) {
            throw SolverException.refusal("tableau takes only linear programs, but this one needs " + program.needs());
        }
        if ((long) program.rows() * program.columns() > MOST_CELLS) {
            throw SolverException.refusal("this program is too large for tableau; use --solver highs");
        }
        if (!settings.options().isEmpty()) {
            throw SolverException.refusal(
                    "tableau has no options: " + settings.options().keySet());
        }
        long started = System.nanoTime();
        Solution solution = new Tableau(program)
                .solve(() ->
                        settings.stop().getAsBoolean() || (System.nanoTime() - started) / 1e9 >= settings.timeLimit());
        Consumer<String> log = settings.log();
        if (log != null) {
            log.accept("tableau: " + solution.outcome() + ", objective " + solution.objective());
        }
        return solution;
    }
}
