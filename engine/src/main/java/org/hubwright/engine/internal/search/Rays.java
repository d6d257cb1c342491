package org.hubwright.engine.internal.search;

import org.hubwright.core.result.Status;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.Refinement;
import org.hubwright.formulation.internal.model.Restrictions;
import org.hubwright.solver.Program;
import org.hubwright.solver.Solution;
import org.hubwright.solver.internal.Programs;

/** Decides what an unbounded relaxation says about the case, which by itself is nothing. */
final class Rays {
    enum Verdict {
        /** The direction broke a lazy rule, and is now cut off. */
        TIGHTENED,
        /** The direction evades a choice, and is left with the search as its ray. */
        CHOICE,
        UNBOUNDED,
        INFEASIBLE,
        /** The time ran out. */
        UNKNOWN
    }

    private Rays() {}

    static Verdict examine(Search search) {
        Assembly model = search.model();
        Solution direction = search.program().products().isEmpty()
                ? search.solver()
                        .solver()
                        .solve(directions(search.program()), search.clock().settings())
                : Solution.infeasible();
        if (!direction.hasValues()) {
            return search.clock().isUp() ? Verdict.UNKNOWN : afterEnforcing(search);
        }
        double[] ray = direction.values();
        boolean cut = false;
        for (Refinement rule : model.refinements()) {
            cut |= rule.cutRay(ray);
        }
        if (cut) {
            return Verdict.TIGHTENED;
        }
        if (model.refinements().stream().anyMatch(rule -> rule.choiceAlong(ray) != null)) {
            search.setRay(ray);
            return Verdict.CHOICE;
        }
        Status status = feasibility(search, ray);
        if (status.hasSchedule()) {
            search.setRay(ray);
            return Verdict.UNBOUNDED;
        }
        if (status == Status.INFEASIBLE) {
            status = feasibility(search, new double[search.program().columns()]);
        }
        if (status.hasSchedule()) {
            return afterEnforcing(search);
        }
        return status == Status.INFEASIBLE ? Verdict.INFEASIBLE : Verdict.UNKNOWN;
    }

    /** A program that holds every rule in full is the case itself. */
    private static Verdict afterEnforcing(Search search) {
        int rows = search.program().rows();
        String open = null;
        for (Refinement rule : search.model().refinements()) {
            open = rule.enforce() ? open : rule.label();
        }
        if (search.program().rows() > rows) {
            return Verdict.TIGHTENED;
        }
        if (open != null) {
            throw new InvalidInputException("the objective falls without limit unless " + open
                    + " is enforced, and that needs a limit which nothing in the case implies: set max on its flows");
        }
        return Verdict.UNBOUNDED;
    }

    /** Looks for any schedule from which the ray can be followed. */
    private static Status feasibility(Search search, double[] ray) {
        Assembly model = search.model();
        try (Restrictions restrictions = new Restrictions(model);
                Search trial = new Search(model, search.solver(), search.clock())) {
            for (Refinement rule : model.refinements()) {
                rule.followRay(ray, restrictions);
            }
            for (int column = 0; column < search.program().columns(); column++) {
                restrictions.setCost(column, 0);
            }
            return new Refining(trial, true).run();
        }
    }

    /** Returns the program of the shortest direction that keeps every limit and lowers the objective by 1. */
    private static Program directions(Program program) {
        Program cone = Programs.directions(program);
        for (int column = 0; column < cone.columns(); column++) {
            cone.setCost(column, cone.lower(column) == 0 ? 1 : cone.upper(column) == 0 ? -1 : 0);
            cone.addTerm(column, program.cost(column));
        }
        cone.endRow("descent", Program.NO_STAGE, Double.NEGATIVE_INFINITY, -1);
        return cone;
    }
}
