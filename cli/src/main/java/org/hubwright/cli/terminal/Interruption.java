package org.hubwright.cli.terminal;

import java.io.PrintWriter;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicBoolean;

/** Turns the first Ctrl-C into a request to stop; the second ends the process. */
final class Interruption {
    private static final int ENDED_BY_SIGINT = 130;

    private final AtomicBoolean requested = new AtomicBoolean();
    private boolean listening;

    boolean isRequested() {
        return requested.get();
    }

    /** A shutdown hook could not keep the exit code or hear a second signal; the Signal class is unofficial. */
    synchronized void listen(PrintWriter err) {
        if (listening) {
            return;
        }
        listening = true;
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            Object handler = Proxy.newProxyInstance(
                    Interruption.class.getClassLoader(), new Class<?>[] {handlerType}, (proxy, method, args) -> {
                        onSignal(err);
                        return null;
                    });
            signal.getMethod("handle", signal, handlerType)
                    .invoke(null, signal.getConstructor(String.class).newInstance("INT"), handler);
        } catch (ReflectiveOperationException unsupported) {
            err.println("warning: this Java cannot catch Ctrl-C, which will end the run without a schedule");
        }
    }

    private void onSignal(PrintWriter err) {
        if (requested.getAndSet(true)) {
            Runtime.getRuntime().halt(ENDED_BY_SIGINT);
        }
        err.println("\nstopping with the best found so far; press Ctrl-C again to quit at once");
    }
}
