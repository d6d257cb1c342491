package org.hubwright.io.internal;

/** The version that cases, studies and saved results carry under the key {@code format}. */
public final class FormatVersion {
    public static final int CURRENT = 1;

    private FormatVersion() {}

    /** Says what to do with a file of a later format, which is given as the file spells it. */
    public static String newer(String format) {
        return "is in format " + format + ", but " + CURRENT
                + " is the only format that this version reads; install a newer Hubwright";
    }
}
