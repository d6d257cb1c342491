package org.hubwright.solver.scip;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes all that SCIP prints on this thread. */
final class Messages implements AutoCloseable {
    private static final ThreadLocal<Messages> CURRENT = new ThreadLocal<>();
    private static final Scip.Printer PRINTER = (owner, file, message) -> {
        Messages current = CURRENT.get();
        if (current != null && message != null) {
            current.sink.accept(message.getString(0, "UTF-8"));
        }
    };

    private final @Nullable Messages outer = CURRENT.get();
    private final Consumer<String> sink;

    Messages(Consumer<String> sink) {
        this.sink = sink;
        CURRENT.set(this);
    }

    /** Errors bypass an instance's handler, and go to one that the whole library shares. */
    static void captureErrors() {
        Scip.SCIPmessageSetErrorPrinting(PRINTER, 0);
    }

    void capture(long scip) {
        long[] handler = new long[1];
        Scip.check(Scip.SCIPmessagehdlrCreate(handler, 1, 0, 0, PRINTER, PRINTER, PRINTER, 0, 0), "create its log");
        Scip.check(Scip.SCIPsetMessagehdlr(scip, handler[0]), "take its log");
        Scip.check(Scip.SCIPmessagehdlrRelease(handler), "release its log");
    }

    @Override
    public void close() {
        CURRENT.set(outer);
    }
}
