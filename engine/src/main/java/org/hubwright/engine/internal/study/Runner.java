package org.hubwright.engine.internal.study;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hubwright.core.model.Case;
import org.hubwright.core.model.Objective;
import org.hubwright.core.result.Result;
import org.hubwright.core.study.Study;
import org.hubwright.core.study.StudyDesign;
import org.hubwright.core.study.StudyRow;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.core.validation.Problem;
import org.hubwright.engine.internal.Job;
import org.hubwright.engine.internal.Plugins;
import org.hubwright.engine.internal.Quiet;
import org.hubwright.engine.internal.Request;
import org.hubwright.engine.internal.WarmStart;
import org.hubwright.solver.Basis;
import org.hubwright.solver.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * Turns runs into rows, on any number of threads. Each solve has one thread and starts from its anchor's basis, which
 * is worked out here if it is not yet known. So a row depends on nothing but its run.
 */
public final class Runner {
    private final Plugins plugins;
    private final Request request;
    private final Study study;
    private final Function<Map<String, String>, Case> cases;
    private final Map<Integer, CompletableFuture<Outcome>> anchors = new ConcurrentHashMap<>();
    private final AtomicBoolean stopped = new AtomicBoolean();

    private record Outcome(StudyRow row, @Nullable Basis basis) {}

    /** Creates a runner; {@code cases} gives the case with the values at some key paths replaced. */
    public Runner(Plugins plugins, Request request, Study study, Function<Map<String, String>, Case> cases) {
        this.plugins = plugins;
        this.study = study;
        this.cases = cases;
        BooleanSupplier stop = request.settings().stop();
        this.request = request.withPrices(false)
                .withSettings(Quiet.of(request.settings()).withThreads(1).withStop(() -> {
                    stopped.compareAndSet(false, stop.getAsBoolean());
                    return stopped.get();
                }));
    }

    /** Returns a run's row, or null if the study was stopped first: a run that was cut short is not finished. */
    public @Nullable StudyRow row(Run run) {
        if (request.settings().stop().getAsBoolean()) {
            return null;
        }
        StudyRow row = (run.anchors() ? shared(run) : perform(run)).row();
        return stopped.get() ? null : row;
    }

    private Outcome shared(Run run) {
        CompletableFuture<Outcome> mine = new CompletableFuture<>();
        CompletableFuture<Outcome> known = anchors.putIfAbsent(run.number(), mine);
        return (known == null ? mine.completeAsync(() -> perform(run), Runnable::run) : known).join();
    }

    private Outcome perform(Run run) {
        Run anchor = request.direct() ? null : run.anchor();
        WarmStart start =
                new WarmStart(() -> anchor == null ? null : shared(anchor).basis());
        String message;
        try {
            Result result = solve(run.change(), start);
            return new Outcome(
                    Figures.row(run.number(), parameters(run, result), result, study.outputs()), start.basis());
        } catch (InvalidInputException invalid) {
            message = invalid.problems().stream()
                    .map(problem ->
                            Problem.at(problem.path(), problem.message()).toString())
                    .collect(Collectors.joining("; "));
        } catch (SolverException failure) {
            message = String.valueOf(failure.getMessage());
        } catch (OutOfMemoryError tooLarge) {
            message = "out of memory: use fewer threads, or give Java more";
        } catch (RuntimeException fault) {
            message = "a fault in Hubwright or a plug-in: " + fault;
        }
        return new Outcome(new StudyRow(run.number(), parameters(run, null), null, Map.of(), message), null);
    }

    private Result solve(Run.Change change, WarmStart start) {
        if (change instanceof Run.Values values) {
            return solve(cases.apply(values.byPath()), start);
        }
        Case base = cases.apply(Map.of());
        if (change instanceof Run.Outage outage) {
            return solve(OutageRuns.without(outage.part(), base, (StudyDesign.Outages) study.design()), start);
        }
        Objective total = ((StudyDesign.Pareto) study.design()).against();
        return change instanceof Run.Cap cap
                ? solve(Front.capped(base, total, cap.value()), start)
                : Front.end((Run.End) change, base, total, input -> solve(input, WarmStart.none()));
    }

    private Result solve(Case input, WarmStart start) {
        return new Job(plugins, request, input).solve(start);
    }

    private Map<String, String> parameters(Run run, @Nullable Result result) {
        if (run.change() instanceof Run.Values values) {
            return values.byPath();
        }
        if (run.change() instanceof Run.Outage outage) {
            return Map.of("outage", outage.part());
        }
        if (run.change() instanceof Run.Cap cap) {
            return Map.of("cap", ValueRuns.text(cap.value(), ""));
        }
        Objective total = ((StudyDesign.Pareto) study.design()).against();
        return Map.of(
                "cap",
                result == null || result.checked() == null
                        ? ""
                        : ValueRuns.text(result.totals().of(total), ""));
    }
}
