package org.hubwright.cli.solve;

import java.util.Arrays;
import org.hubwright.core.internal.Spelling;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Result;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.engine.Hubwright;
import org.hubwright.engine.TypicalDays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that have a design chosen on typical days. */
final class TypicalDayOptions {
    @Option(
            names = "--typical-days",
            paramLabel = "N",
            description = "Choose the design on N typical days and the extreme ones, then run it over all days.")
    private @Nullable Integer count;

    @Option(
            names = "--clustering",
            paramLabel = "METHOD",
            description = "How typical days are found: k-means (default) or k-medoids.")
    private @Nullable String method;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of that clustering; default 1.")
    private @Nullable Long seed;

    boolean isWanted() {
        return count != null || method != null || seed != null;
    }

    Result solve(Hubwright engine, Case input) {
        if (count == null) {
            if (method != null || seed != null) {
                throw new InvalidInputException((method == null ? "--seed" : "--clustering")
                        + " needs --typical-days, such as --typical-days 12");
            }
            return engine.solve(input);
        }
        TypicalDays usual = TypicalDays.of(count);
        return engine.solve(
                input,
                new TypicalDays(
                        count, method == null ? usual.method() : named(method), seed == null ? usual.seed() : seed));
    }

    private static TypicalDays.Method named(String name) {
        for (TypicalDays.Method known : TypicalDays.Method.values()) {
            if (known.key().equals(name)) {
                return known;
            }
        }
        throw new InvalidInputException("there is no clustering '" + name + "': "
                + Spelling.hint(
                        name,
                        Arrays.stream(TypicalDays.Method.values())
                                .map(TypicalDays.Method::key)
                                .toList()));
    }
}
