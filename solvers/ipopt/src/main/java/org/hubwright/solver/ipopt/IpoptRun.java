package org.hubwright.solver.ipopt;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.internal.Observer;
import org.jspecify.annotations.Nullable;

/** Calls Ipopt for one solve. */
final class IpoptRun {
    /** Ipopt's last iterate, which need not be feasible. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Iterate(int status, double[] values, double[] duals) {
        boolean converged() {
            return status == IpoptLibrary.SOLVED || status == IpoptLibrary.SOLVED_ACCEPTABLY;
        }
    }

    /** MUMPS keeps global state, so only one run at a time may be inside Ipopt. */
    private static final Lock TURN = new ReentrantLock(true);

    /** Programs arrive scaled. Bounds are not relaxed, since a schedule is checked against them. */
    private static final Map<String, String> DEFAULTS = Map.of(
            "tol", "1e-10",
            "constr_viol_tol", "1e-10",
            "acceptable_tol", "1e-8",
            "acceptable_constr_viol_tol", "1e-9",
            "bound_relax_factor", "0",
            "nlp_scaling_method", "none",
            "diverging_iterates_tol", "1e15",
            "max_iter", "1000");

    private final IpoptLibrary library;
    private final Settings settings;
    private final Observer observer;

    IpoptRun(IpoptLibrary library, Settings settings, Observer observer) {
        this.library = library;
        this.settings = settings;
        this.observer = observer;
    }

    /** Refuses a bad option even where the program turns out to need no run. */
    void checkOptions() {
        if (!settings.options().isEmpty()) {
            Program trivial = new Program();
            trivial.addColumn("x", 0, 0, 1);
            withProblem(trivial, Map.of(), problem -> IpoptLibrary.SOLVED);
        }
    }

    /** Runs Ipopt on a program with at least one column. The user's options override those given. */
    Iterate iterate(Program program, double[] start, Map<String, String> options) {
        double[] values = start.clone();
        double[] multipliers = new double[Math.max(1, program.rows())];

        int status;
        try (LogFile file = settings.log() == null ? null : new LogFile(observer)) {
            status = withProblem(program, options, problem -> solve(problem, values, multipliers, file));
        } catch (IOException e) {
            throw SolverException.fault("Ipopt's log could not be kept in a temporary file: " + e.getMessage(), e);
        }

        if (status == IpoptLibrary.INVALID_OPTION) {
            throw SolverException.refusal("this build of Ipopt cannot run with the options " + settings.options());
        }
        if (status <= IpoptLibrary.UNRECOVERABLE) {
            throw SolverException.fault("Ipopt failed with status " + status, null);
        }
        // Ipopt's Lagrangian is f + λ·g, so the objective falls by λ as a row's bound rises.
        return new Iterate(
                status,
                values,
                Arrays.stream(multipliers, 0, program.rows()).map(dual -> -dual).toArray());
    }

    private int solve(Pointer problem, double[] values, double[] multipliers, @Nullable LogFile file) {
        if (file != null) {
            library.openIpoptOutputFile(problem, file.path().toString(), 5);
        }
        IpoptLibrary.Iteration onIteration =
                (mode, count, objective, primal, dual, mu, norm, delta, dualStep, step, trials, user) -> goOn(file);
        library.setIntermediateCallback(problem, onIteration);
        try {
            return library.ipoptSolve(problem, values, null, null, multipliers, null, null, null);
        } finally {
            Reference.reachabilityFence(onIteration);
        }
    }

    private int goOn(@Nullable LogFile file) {
        if (file != null) {
            observer.guard(file::forward);
        }
        return observer.mustEnd() ? 0 : 1;
    }

    private int withProblem(Program program, Map<String, String> options, ToIntFunction<Pointer> action) {
        Derivatives derivatives = new Derivatives(program);
        if (!awaitTurn()) {
            return IpoptLibrary.STOPPED;
        }
        Pointer problem = null;
        try {
            problem = create(program, derivatives);
            configure(problem, options);
            return action.applyAsInt(problem);
        } finally {
            if (problem != null) {
                library.freeIpoptProblem(problem);
            }
            TURN.unlock();
            Reference.reachabilityFence(derivatives);
        }
    }

    private boolean awaitTurn() {
        try {
            while (!TURN.tryLock(20, TimeUnit.MILLISECONDS)) {
                if (observer.mustEnd()) {
                    return false;
                }
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private Pointer create(Program program, Derivatives functions) {
        int rows = program.rows();
        Pointer problem = library.createIpoptProblem(
                program.columns(),
                array(program.columns(), program::lower),
                array(program.columns(), program::upper),
                rows,
                rows == 0 ? null : array(rows, program::rowLower),
                rows == 0 ? null : array(rows, program::rowUpper),
                functions.jacobianEntries(),
                functions.hessianEntries(),
                0,
                functions.objective,
                functions.rows,
                functions.gradient,
                functions.jacobian,
                functions.hessian);
        if (problem == null) {
            throw SolverException.fault("Ipopt did not accept the program", null);
        }
        return problem;
    }

    private static double[] array(int size, IntToDoubleFunction value) {
        return IntStream.range(0, size).mapToDouble(value).toArray();
    }

    private void configure(Pointer problem, Map<String, String> options) {
        library.addIpoptIntOption(problem, "print_level", 0);
        library.addIpoptStrOption(problem, "sb", "yes");
        library.addIpoptStrOption(problem, "option_file_name", "");
        // Ipopt prints each rejected option until a solve applies print_level. One without a point does only that.
        library.ipoptSolve(problem, null, null, null, null, null, null, null);
        Map<String, String> all = new LinkedHashMap<>(DEFAULTS);
        all.putAll(options);
        all.putAll(settings.options());
        all.forEach((name, value) -> {
            if (!set(problem, name, value)) {
                throw SolverException.refusal("ipopt does not take the option " + name + "=" + value
                        + "; check the name and the value against Ipopt's list of options");
            }
        });
    }

    /** The interface does not tell an option's type, so this tries each that the value could have. */
    private boolean set(Pointer problem, String name, String value) {
        return (value.matches("[-+]?[0-9]{1,9}")
                        && library.addIpoptIntOption(problem, name, Integer.parseInt(value)) != 0)
                || (value.matches("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?")
                        && library.addIpoptNumOption(problem, name, Double.parseDouble(value)) != 0)
                || library.addIpoptStrOption(problem, name, value) != 0;
    }
}
