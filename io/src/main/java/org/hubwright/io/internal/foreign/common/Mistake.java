package org.hubwright.io.internal.foreign.common;

/** Ends the reading of one line; {@link LineMistakes#attempt} records it and goes on with the next. */
public final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates a mistake whose message gives the value and the likely fix. */
    public Mistake(String message) {
        super(message, null, false, false);
    }

    /** Throws a mistake unless a condition holds. */
    public static void unless(boolean condition, String message) {
        if (!condition) {
            throw new Mistake(message);
        }
    }
}
