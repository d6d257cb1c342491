package org.hubwright.solver;

/** A simplex basis: the status of each column and row. The arrays are shared, not copied. */
public final class Basis {
    /** Nonbasic at the lower bound; for a row, its activity is. */
    public static final byte LOWER = 0;
    /** Basic. */
    public static final byte BASIC = 1;
    /** Nonbasic at the upper bound. */
    public static final byte UPPER = 2;
    /** Nonbasic and free, at zero. */
    public static final byte ZERO = 3;

    private final byte[] columns;
    private final byte[] rows;

    /** Creates a basis. A solver repairs one that is singular or has the wrong number of basic entries. */
    public Basis(byte[] columns, byte[] rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /** Returns the status of each column. */
    public byte[] columns() {
        return columns;
    }

    /** Returns the status of each row. */
    public byte[] rows() {
        return rows;
    }
}
