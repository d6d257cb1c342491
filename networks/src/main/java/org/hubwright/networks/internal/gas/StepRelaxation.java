package org.hubwright.networks.internal.gas;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hubwright.formulation.Linear;
import org.hubwright.solver.Program;
import org.hubwright.solver.Session;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solution;
import org.hubwright.solver.Solver;
import org.hubwright.solver.internal.SideSolves;

/** One step's linear program with each pipe held in the hull of a given arc, and its cost at most a target. */
final class StepRelaxation implements AutoCloseable {
    private static final int SUPPORTS = 4;
    private static final int TANGENT_ROUNDS = 6;
    private static final double ROW_SCALE = 1e3;

    /** The room, in u, that is left around a limit that the solver has found. */
    private static final double SAFETY = 1e-6;

    private final StepSearch.Step step;
    private final List<GasPipe> pipes;
    private final Arc[] arcs;
    private final Program program;
    private final Session session;
    private final Supplier<Settings> settings;

    /** Takes over the arcs, which {@link #narrow} changes. */
    StepRelaxation(StepSearch.Step step, List<GasPipe> pipes, Arc[] arcs, Solver solver, Supplier<Settings> settings) {
        this.step = step;
        this.pipes = pipes;
        this.arcs = arcs;
        this.settings = settings;
        program = step.program().copy();
        for (int pipe = 0; pipe < arcs.length; pipe++) {
            enclose(pipe, SUPPORTS);
        }
        session = solver.open(program);
    }

    /** Solves, with tangents wherever they cut the point off, or until the cost has reached a target. */
    Solution solve(double target, Parabolas costs) {
        for (int round = 0; ; round++) {
            Solution solution = attempt();
            if (round == TANGENT_ROUNDS || !(solution.objective() < target)) {
                return solution;
            }
            int rows = program.rows();
            costs.tighten(solution.values(), program);
            for (int pipe = 0; pipe < arcs.length; pipe++) {
                double flow = flow(pipe, solution.values());
                double drop = value(pipes.get(pipe).drop, solution.values());
                int side = drop < GasPipe.curve(flow) ? 1 : -1;
                Arc.Support line = arcs[pipe].separating(flow, drop);
                if (line != null) {
                    addSupport(pipe, line, side);
                }
            }
            if (program.rows() == rows) {
                return solution;
            }
        }
    }

    /** Shrinks some arcs to the flows at which the cost can be below a target; returns false if there are none. */
    boolean narrow(double target, IntPredicate chosen) {
        for (int column = 0; column < program.columns(); column++) {
            program.addTerm(column, program.cost(column));
            program.setCost(column, 0);
        }
        program.endRow("target", Program.NO_STAGE, Double.NEGATIVE_INFINITY, target);
        for (int pipe : IntStream.range(0, arcs.length).filter(chosen).toArray()) {
            double[] ends = {arcs[pipe].from(), arcs[pipe].to()};
            for (int end = 0; end < 2; end++) {
                int inwards = end == 0 ? 1 : -1;
                program.setCost(column(pipe), inwards);
                Solution extreme = attempt();
                if (extreme.outcome() == Solution.Outcome.INFEASIBLE) {
                    return false;
                }
                if (extreme.outcome() == Solution.Outcome.OPTIMAL) {
                    ends[end] =
                            inwards * Math.max(inwards * ends[end], inwards * flow(pipe, extreme.values()) - SAFETY);
                }
            }
            program.setCost(column(pipe), 0);
            arcs[pipe] = new Arc(ends[0], ends[1]);
            enclose(pipe, 1);
        }
        return true;
    }

    /** Hulls that have shrunk to a sliver can defeat a solver, which then only proves less. */
    private Solution attempt() {
        return SideSolves.orElse(() -> session.solve(settings.get()), Solution.none(Double.NEGATIVE_INFINITY));
    }

    double flow(int pipe, double[] point) {
        return value(pipes.get(pipe).flow, point);
    }

    /** Returns how far, in δ, a pipe is from its curve. */
    double miss(int pipe, double[] point) {
        return Math.abs(value(pipes.get(pipe).drop, point) - GasPipe.curve(flow(pipe, point)));
    }

    private void enclose(int pipe, int parts) {
        Arc arc = arcs[pipe];
        double unit = pipes.get(pipe).flow.coefficient(0, step.index());
        program.setBounds(column(pipe), arc.from() / unit, arc.to() / unit);
        arc.supports(parts, 1).forEach(line -> addSupport(pipe, line, 1));
        arc.supports(parts, -1).forEach(line -> addSupport(pipe, line, -1));
    }

    private void addSupport(int pipe, Arc.Support line, int side) {
        addTerms(pipes.get(pipe).drop, side * ROW_SCALE);
        addTerms(pipes.get(pipe).flow, -side * ROW_SCALE * line.slope());
        program.endRow("hull", Program.NO_STAGE, side * ROW_SCALE * line.offset(), Double.POSITIVE_INFINITY);
    }

    private void addTerms(Linear expression, double factor) {
        for (int term = 0; term < expression.terms(); term++) {
            program.addTerm(column(expression, term), factor * expression.coefficient(term, step.index()));
        }
    }

    private double value(Linear expression, double[] point) {
        double sum = 0;
        for (int term = 0; term < expression.terms(); term++) {
            sum += expression.coefficient(term, step.index()) * point[column(expression, term)];
        }
        return sum;
    }

    private int column(int pipe) {
        return column(pipes.get(pipe).flow, 0);
    }

    private int column(Linear expression, int term) {
        return step.position().applyAsInt(expression.column(term, step.index()));
    }

    @Override
    public void close() {
        session.close();
    }
}
