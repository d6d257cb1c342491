package org.hubwright.solver;

/** Something that a solver can do. */
public enum Capability {
    /** Linear programs. */
    LP,
    /** Linear programs with integer columns. */
    MILP,
    /** Convex quadratic objectives. */
    QP,
    /** Convex quadratic objectives with integer columns. */
    MIQP,
    /** Rows that hold products of two columns. */
    BILINEAR,
    /** Proves a bilinear program's optimum global; without it, such an optimum is only feasible. */
    GLOBAL,
    /** Row duals of continuous programs. */
    DUALS,
    /** Starts from a given point. */
    WARM_START,
    /** Returns a simplex basis, starts from a given one, and re-solves a changed program from its last. */
    BASIS
}
