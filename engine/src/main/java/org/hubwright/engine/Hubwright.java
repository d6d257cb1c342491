package org.hubwright.engine;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Result;
import org.hubwright.core.study.Study;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.engine.internal.Export;
import org.hubwright.engine.internal.Job;
import org.hubwright.engine.internal.Plugins;
import org.hubwright.engine.internal.Request;
import org.hubwright.engine.internal.WarmStart;
import org.hubwright.engine.internal.design.BuiltCase;
import org.hubwright.engine.internal.rolling.RollingHorizon;
import org.hubwright.engine.internal.typical.Planner;
import org.hubwright.formulation.Extension;
import org.hubwright.formulation.Formulation;
import org.hubwright.formulation.internal.NamedExtension;
import org.hubwright.solver.Settings;
import org.hubwright.solver.Solver;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.export.ProgramFormat;

/**
 * Solves cases. An instance is immutable and thread-safe, and each setting returns a changed copy:
 *
 * <pre>{@code
 * Result result = Hubwright.create().solver("highs").solve(campus);
 * }</pre>
 */
public final class Hubwright {
    private final Plugins plugins;
    private final Request request;

    private Hubwright(Plugins plugins, Request request) {
        this.plugins = plugins;
        this.request = request;
    }

    /** Returns an instance with the plug-ins on the class path, and any further ones. Keep it for many solves. */
    public static Hubwright create(com.google.inject.Module... furtherPlugins) {
        return new Hubwright(Plugins.load(List.of(furtherPlugins)), Request.DEFAULT);
    }

    /** Returns the solvers by name, installed or not. */
    public Map<String, Solver> solvers() {
        return plugins.solvers();
    }

    /** Returns the formulations by name. */
    public Map<String, Formulation> formulations() {
        return plugins.formulations();
    }

    /** Returns the extensions that plug-ins offer, by name. */
    public Map<String, Extension> extensions() {
        return plugins.extensions();
    }

    /**
     * Chooses the solver. The default is {@code highs}, or {@code ojalgo} with a warning where that does not load.
     *
     * @throws InvalidInputException if no solver has this name
     */
    public Hubwright solver(String name) {
        plugins.solver(name);
        return with(request.withSolver(name));
    }

    /**
     * Chooses the formulation; the default is {@code auto}.
     *
     * @throws InvalidInputException if no formulation has this name
     */
    public Hubwright formulation(String name) {
        plugins.formulation(name);
        return with(request.withFormulation(name));
    }

    /**
     * Adds the constraints that a plug-in offers under a name.
     *
     * @throws InvalidInputException if no extension has this name
     */
    public Hubwright extension(String name) {
        return with(request.withExtension(new NamedExtension(name, plugins.extension(name))));
    }

    /** Adds constraints of your own to every case. */
    public Hubwright extension(Extension extension) {
        return with(request.withExtension(new NamedExtension("unnamed", extension)));
    }

    /**
     * Chooses how the solver is used: {@code auto}, the default, picks strategies by the case's structure, and {@code
     * direct} hands over the whole program.
     *
     * @throws InvalidInputException if it is neither
     */
    public Hubwright strategy(String name) {
        List<String> names = List.of("auto", "direct");
        if (!names.contains(name)) {
            throw new InvalidInputException("there is no strategy '" + name + "': " + Spelling.hint(name, names));
        }
        return with(request.withDirect(name.equals("direct")));
    }

    /**
     * Sets the relative gap within which a schedule counts as optimal; the default is 1e-4.
     *
     * @throws InvalidInputException unless it is at least 0 and below 1
     */
    public Hubwright gap(double gap) {
        require(gap >= 0 && gap < 1, "the gap must be at least 0 and below 1, such as 1e-4, but is " + gap);
        return with(request.settings().withGap(gap));
    }

    /**
     * Limits the time for building and solving. Making the last point a schedule may take a little longer.
     *
     * @throws InvalidInputException unless it is above 0
     */
    public Hubwright timeLimit(Duration limit) {
        require(!limit.isNegative() && !limit.isZero(), "the time limit must be above 0");
        return with(request.settings().withTimeLimit(limit.getSeconds() + limit.getNano() / 1e9));
    }

    /**
     * Sets the most threads that a solve uses; the default is one for each processor.
     *
     * @throws InvalidInputException unless it is from 1 to 1024
     */
    public Hubwright threads(int threads) {
        require(threads >= 1 && threads <= 1024, "the number of threads must be from 1 to 1024, but is " + threads);
        return with(request.settings().withThreads(threads));
    }

    /** Passes one of the solver's own options. One that it does not know is an error when solving. */
    public Hubwright option(String name, String value) {
        Map<String, String> options = new LinkedHashMap<>(request.settings().options());
        options.put(name, value);
        return with(request.settings().withOptions(options));
    }

    /** Sets whether schedules get marginal prices, which takes a further linear solve; the default is true. */
    public Hubwright prices(boolean wanted) {
        return with(request.withPrices(wanted));
    }

    /** Sends the solver's log somewhere, a line at a time. */
    public Hubwright log(Consumer<String> lines) {
        return with(request.settings().withLog(lines));
    }

    /** Reports the best objective and the bound as they improve, possibly from other threads. */
    public Hubwright progress(Settings.Listener listener) {
        return with(request.settings().withListener(listener));
    }

    /** Stops a solve, with the best schedule so far, once a signal turns true. It is polled from any thread. */
    public Hubwright stopWhen(BooleanSupplier signal) {
        return with(request.settings().withStop(signal));
    }

    /**
     * Solves a case, and checks the schedule.
     *
     * @throws InvalidInputException if the case is wrong, or the chosen formulation cannot express it
     * @throws SolverException if the solver is missing, cannot take the program or fails, or its schedule does not
     *     pass the checker
     */
    public Result solve(Case input) {
        return new Job(plugins, request, input).solve(WarmStart.none());
    }

    /**
     * Chooses a design on typical days, and runs it over the whole horizon. The result holds that checked schedule,
     * which is not proven the best, and the {@linkplain Result#estimate() estimate} beside it.
     *
     * @throws InvalidInputException as {@link #solve(Case)} does, and if the case cannot be cut into days
     * @throws SolverException as {@link #solve(Case)} does
     */
    public Result solve(Case input, TypicalDays days) {
        return Planner.solve(plugins, request, input, days);
    }

    /**
     * Returns a plan's case with the chosen numbers of units fixed, and without what is not built.
     *
     * @throws IllegalStateException if the result has no schedule
     */
    public static Case design(Result plan) {
        return BuiltCase.of(plan);
    }

    /**
     * Solves a case with a rolling horizon: each window is optimised with the look-ahead after it, and hands its last
     * state to the next. The joined schedule is checked as one. It is feasible, with no bound, unless the first window
     * sees the whole horizon. An infeasible status is that of a window, and the case as a whole may have a schedule.
     *
     * @throws InvalidInputException also if the case has investments, limits, a calendar or a free initial state
     * @throws SolverException as {@link #solve} does
     */
    public Result solveRolling(Case input, Duration window, Duration lookahead) {
        return RollingHorizon.solve(plugins, request, input, window, lookahead);
    }

    /**
     * Plans a study. The gap and the time limit hold for each solve, and the threads solve one run each.
     *
     * @param cases gives the case with the values at some key paths replaced, on any thread
     * @throws InvalidInputException if the study is wrong, or does not suit the case
     */
    public StudyRuns study(Study study, Function<Map<String, String>, Case> cases) {
        return new StudyRuns(plugins, request, study, cases);
    }

    /**
     * Writes a case's whole program, in the case's own units, for another solver to read. The writer is left open.
     *
     * @return what the file holds only approximately
     * @throws InvalidInputException if the case is wrong, or the chosen formulation cannot express it
     */
    public List<String> export(Case input, ProgramFormat format, Writer out) throws IOException {
        return Export.write(plugins, request, input, format, out);
    }

    private Hubwright with(Request changed) {
        return new Hubwright(plugins, changed);
    }

    private Hubwright with(Settings changed) {
        return with(request.withSettings(changed));
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new InvalidInputException(message);
        }
    }
}
