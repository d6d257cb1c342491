package org.hubwright.cli.solve;

import java.time.Duration;
import org.hubwright.core.model.Case;
import org.hubwright.core.result.Result;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.engine.Hubwright;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of a rolling horizon. */
final class RollingOptions {
    @Option(
            names = "--window",
            paramLabel = "TIME",
            description = "Decide this much at a time, such as 24h: a rolling horizon.")
    private @Nullable Duration window;

    @Option(
            names = "--lookahead",
            paramLabel = "TIME",
            description = "How far each window sees past its end; default 0h.")
    private @Nullable Duration lookahead;

    boolean isWanted() {
        return window != null || lookahead != null;
    }

    Result solve(Hubwright engine, Case input) {
        if (window == null) {
            throw new InvalidInputException("--lookahead needs --window, such as --window 24h");
        }
        return engine.solveRolling(input, window, lookahead == null ? Duration.ZERO : lookahead);
    }
}
