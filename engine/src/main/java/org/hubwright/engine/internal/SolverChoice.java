package org.hubwright.engine.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubwright.solver.Availability;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Solver;
import org.hubwright.solver.SolverException;
import org.jspecify.annotations.Nullable;

/** A solver that is installed, with the others at hand for what it cannot do. */
public record SolverChoice(String name, Solver solver, Map<String, Solver> all) {
    /** The bundled solvers of linear programs, best first. */
    private static final List<String> BUNDLED = List.of("highs", "ojalgo");

    /** Returns the solver that was asked for or, with none, the best bundled one that loads. */
    static SolverChoice of(Plugins plugins, @Nullable String wanted, List<String> warnings) {
        String name = wanted == null ? BUNDLED.get(0) : wanted;
        Solver solver = plugins.solvers().get(name);
        Availability availability = solver == null
                ? Availability.missing("its jar is not on the class path")
                : Plugins.availability(solver);
        if (solver != null && availability.available()) {
            return new SolverChoice(name, solver, plugins.solvers());
        }
        String missing = "the solver " + name + " is not available: " + availability.detail();
        if (wanted != null || !plugins.solvers().containsKey(BUNDLED.get(1))) {
            throw SolverException.refusal(missing);
        }
        warnings.add(missing + "; using " + BUNDLED.get(1) + " instead, which is much slower");
        return of(plugins, BUNDLED.get(1), warnings);
    }

    public boolean can(Capability capability) {
        return solver.capabilities().contains(capability);
    }

    /** Returns whether quadratic costs go to the solver as they are: integers may join them at any time. */
    boolean takesQuadratic() {
        return can(Capability.MIQP) || (can(Capability.QP) && !can(Capability.MILP));
    }

    /** Returns this solver if it gives duals, else a bundled one that does, or null. */
    @Nullable
    SolverChoice withDuals() {
        if (can(Capability.DUALS)) {
            return this;
        }
        for (String other : BUNDLED) {
            Solver candidate = all.get(other);
            if (candidate != null && candidate.availability().available()) {
                return new SolverChoice(other, candidate, all);
            }
        }
        return null;
    }

    /** Refuses a program that is beyond the solver, and names those that take it. */
    public void require(Set<Capability> needs) {
        if (solver.capabilities().containsAll(needs)) {
            return;
        }
        Capability lacking =
                needs.stream().filter(need -> !can(need)).findFirst().orElseThrow();
        String what = switch (lacking) {
            case BILINEAR -> "products of variables";
            case MILP, MIQP -> "integer decisions";
            case QP -> "quadratic costs";
            default -> "linear programs";
        };
        String fitting = all.entrySet().stream()
                .filter(entry -> entry.getValue().capabilities().containsAll(needs)
                        || (!needs.contains(Capability.BILINEAR)
                                && entry.getValue().capabilities().contains(Capability.MILP)))
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparing(other -> !other.equals("highs") && !other.equals("scip")))
                .collect(Collectors.joining(", "));
        throw SolverException.refusal(name + " cannot take " + what + ", which this case needs in this formulation"
                + (fitting.isEmpty() ? "" : "; choose one of these with --solver: " + fitting));
    }
}
