package org.hubwright.engine.internal;

import java.util.ArrayList;
import java.util.List;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Finding;
import org.hubwright.core.result.Result;
import org.hubwright.core.result.Schedule;
import org.hubwright.core.result.Status;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;
import org.hubwright.core.validation.Validator;
import org.hubwright.engine.internal.diagnosis.Infeasibility;
import org.hubwright.engine.internal.diagnosis.Runaway;
import org.hubwright.engine.internal.search.Clock;
import org.hubwright.engine.internal.search.Pricing;
import org.hubwright.engine.internal.search.Refining;
import org.hubwright.engine.internal.search.Search;
import org.hubwright.engine.internal.search.Sharpening;
import org.hubwright.engine.internal.strategy.Strategies;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.internal.Assembler;
import org.hubwright.formulation.internal.model.Assembly;
import org.hubwright.formulation.internal.model.BuildOptions;
import org.hubwright.networks.internal.NetworkLines;
import org.hubwright.solver.Basis;
import org.hubwright.solver.Capability;
import org.hubwright.solver.Program;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.internal.SideSolves;
import org.jspecify.annotations.Nullable;

/** One case on its way to a checked result. */
public final class Job {
    private final Plugins plugins;
    private final Request request;
    private final Case input;
    private final List<String> warnings;
    private final SolverChoice solver;
    private final Clock clock;

    /**
     * Validates the case, finds the solver and starts the clock.
     *
     * @throws InvalidInputException if the case is wrong
     */
    public Job(Plugins plugins, Request request, Case input) {
        validate(input);
        this.plugins = plugins;
        this.request = request;
        this.input = input;
        warnings = new ArrayList<>(Validator.warnings(input));
        solver = SolverChoice.of(plugins, request.solver(), warnings);
        clock = new Clock(request.settings());
    }

    private Job(Job whole, Request request) {
        this.request = request;
        plugins = whole.plugins;
        input = whole.input;
        warnings = whole.warnings;
        solver = whole.solver;
        clock = new Clock(request.settings());
    }

    /** Returns a part of this job with further extensions or limits of its own, and a new clock. */
    public Job under(Request changed) {
        return new Job(this, changed);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Returns the warnings so far, each once. */
    public List<String> warnings() {
        return warnings.stream().distinct().toList();
    }

    /** Throws an {@link InvalidInputException} with all that is wrong with a case. */
    public static void validate(Case input) {
        List<Problem> problems = Validator.problems(input);
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
    }

    /** Optimises the whole case, and returns the checked result. */
    public Result solve(WarmStart start) {
        return conclude(optimise(Timeline.of(input), null, start));
    }

    /**
     * Optimises the case, or one window of it.
     *
     * @param past the schedule before the window, in arrays over the whole timeline
     */
    public Answer optimise(Timeline timeline, @Nullable Schedule past) {
        return optimise(timeline, past, WarmStart.none());
    }

    /** Optimises from a similar case's basis where one fits, which takes the place of the strategies. */
    private Answer optimise(Timeline timeline, @Nullable Schedule past, WarmStart start) {
        long started = System.nanoTime();
        Assembly model = assemble(request.formulation(), timeline, past, false);
        double buildSeconds = Clock.secondsSince(started);
        warnings.addAll(model.warnings());
        solver.require(model.program().needs());
        Basis basis = start.basisFor(model.program());
        try (Search search = new Search(model, solver, clock)) {
            if (basis != null) {
                search.hint(settings -> settings.withBasis(basis));
            }
            String strategy = request.direct() || basis != null ? Strategies.DIRECT : Strategies.apply(search);
            Status status = new Refining(search).run();
            start.keep(search.firstBasis());
            Program program = model.program();
            Result.Size size =
                    new Result.Size(program.columns(), program.rows(), program.integers(), program.nonZeros());
            Schedule schedule = status.hasSchedule() ? schedule(search, timeline, past) : null;
            List<Finding> findings = switch (status) {
                case INFEASIBLE -> Infeasibility.explain(assemble("auto", timeline, past, true), helper(), clock);
                case UNBOUNDED -> Runaway.explain(model, search.ray());
                default -> List.of();
            };
            if (status == Status.INFEASIBLE && !request.extensionNames().isEmpty()) {
                warnings.add("the constraints of " + String.join(", ", request.extensionNames())
                        + " are in force, and may be the cause: try the case without that extension");
            }
            double unit = model.ledger().objectiveUnit();
            Result.Seconds seconds = new Result.Seconds(0, buildSeconds, Clock.secondsSince(started) - buildSeconds, 0);
            Result.Run run = new Result.Run(
                    request.formulation(), request.extensionNames(), solver.name(), strategy, size, seconds);
            return new Answer(
                    status,
                    search.objective() * unit,
                    search.bound() * unit,
                    search.noise() * unit,
                    schedule,
                    findings,
                    run);
        } catch (SolverException failure) {
            throw withWarnings(failure);
        }
    }

    /** A fault leaves no result to carry the warnings, and one of them often names its cause. */
    private SolverException withWarnings(SolverException failure) {
        if (failure.isRefusal() || warnings.isEmpty()) {
            return failure;
        }
        return SolverException.fault(
                failure.getMessage() + ". This may be the cause: " + String.join(". Or this: ", warnings()), failure);
    }

    /** Puts an answer before the checker, and returns the result. */
    public Result conclude(Answer answer) {
        return Acceptance.on(input, answer, request.settings().gap(), warnings());
    }

    private Assembly assemble(String name, Timeline timeline, @Nullable Schedule past, boolean elastic) {
        Formulation formulation = plugins.formulation(name);
        boolean quadratic = solver.takesQuadratic() && solver.can(Capability.DUALS) && !elastic;
        BuildOptions options = new BuildOptions(timeline, past, formulation.traits(), quadratic, elastic, true);
        return new Assembler(formulation, new NetworkLines(), request.extensions()).assemble(input, options);
    }

    /** Returns a solver for the questions around the main one, which may have integers. */
    private SolverChoice helper() {
        return solver.can(Capability.MILP) ? solver : SolverChoice.of(plugins, null, new ArrayList<>());
    }

    private Schedule schedule(Search search, Timeline timeline, @Nullable Schedule past) {
        Sharpening.apply(search, request.prices());
        Schedule.Builder schedule = search.model().readout().read(search.point());
        SolverChoice pricing = request.prices() && !search.model().prices().isEmpty() ? solver.withDuals() : null;
        if (pricing == null) {
            return schedule.build();
        }
        boolean priced = SideSolves.orElse(
                () -> search.model().givesPrices()
                        ? Pricing.add(search, pricing, schedule)
                        : Pricing.addFromLinearTwin(assemble("auto", timeline, past, false), pricing, clock, schedule),
                false);
        if (!priced) {
            warnings.add("the schedule has no prices: the linear program that gives them was not solved");
        }
        return schedule.build();
    }
}
