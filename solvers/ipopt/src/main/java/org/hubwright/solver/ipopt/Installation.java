package org.hubwright.solver.ipopt;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubwright.solver.Availability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.SolverException;
import org.hubwright.solver.internal.Observer;
import org.jspecify.annotations.Nullable;

/** The Ipopt library of this machine, or the reason why there is none. */
final class Installation {
    private static final String VARIABLE = "HUBWRIGHT_IPOPT_LIBRARY";

    private static final class Holder {
        static final Installation INSTANCE =
                new Installation(Objects.requireNonNullElse(System.getenv(VARIABLE), "ipopt"));
    }

    private @Nullable IpoptLibrary library;
    private @Nullable Availability availability;

    Installation(String name) {
        FunctionMapper capitalised =
                (unused, method) -> Character.toUpperCase(method.getName().charAt(0))
                        + method.getName().substring(1);
        try {
            library = Native.load(name, IpoptLibrary.class, Map.of(Library.OPTION_FUNCTION_MAPPER, capitalised));
        } catch (LinkageError e) {
            availability = missing("the library " + name + " did not load");
        }
    }

    static Installation get() {
        return Holder.INSTANCE;
    }

    private static Availability missing(String reason) {
        return Availability.missing("Ipopt is not installed (" + reason + "). Install it, on Debian or Ubuntu with"
                + " `apt install coinor-libipopt1v5`, or name its library file in " + VARIABLE);
    }

    IpoptLibrary library() {
        Availability known = availability();
        if (!known.available()) {
            throw SolverException.refusal(known.detail());
        }
        return Objects.requireNonNull(library);
    }

    synchronized Availability availability() {
        if (availability == null) {
            try {
                availability = Availability.of(version(Objects.requireNonNull(library)));
            } catch (UnsatisfiedLinkError e) {
                availability = missing("the library that loaded lacks Ipopt's C interface");
            }
        }
        return availability;
    }

    /** Older releases tell their version only in the log of a solve. */
    private static String version(IpoptLibrary library) {
        Program trivial = new Program();
        trivial.setCost(trivial.addColumn("x", 0, 0, 1), 1);
        List<String> log = new ArrayList<>();
        Settings settings = Settings.DEFAULT.withLog(log::add);
        new IpoptRun(library, settings, new Observer(settings))
                .iterate(trivial, new double[1], Map.of("max_iter", "0"));
        Matcher version = Pattern.compile("Ipopt version ([0-9.]*[0-9])").matcher(String.join("\n", log));
        return version.find() ? version.group(1) : "unknown version";
    }
}
