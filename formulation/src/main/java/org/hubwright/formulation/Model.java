package org.hubwright.formulation;

import org.hubwright.core.model.Case;
import org.hubwright.core.model.Timeline;
import org.hubwright.core.result.Key;

/**
 * A program under construction, written in the case's own units. Labels name rows and columns in exports. Hubwright implements this, and hands it to formulations and extensions.
 */
public interface Model {
    /** Returns the case. */
    Case input();

    /**
     * Returns the steps that the program covers; every expression and array has one value for each index. Under a rolling horizon, they are one window of the case.
     */
    Timeline timeline();

    /** Adds a power or energy for each index, from 0 up. */
    Linear flows(String label);

    /** Adds a number for each index that is neither power nor energy: a share, a temperature, an angle. */
    Linear numbers(String label, double lower, double upper);

    /** Adds a binary for each index. */
    Linear binaries(String label);

    /** Starts a row that belongs to an index, or to none with {@link org.hubwright.solver.Program#NO_STAGE}. Any number may be open at once, and each must be finished. */
    Row row(String label, int index);

    /** States that two expressions are equal at each index. */
    void equate(String label, Linear left, Linear right);

    /** States that one expression is at most another at each index. An infinite constant means no limit. */
    void atMost(String label, Linear smaller, Linear larger);

    /**
     * Returns the expression that a schedule's array will be read from. There is one for the quantities {@code IN}, {@code OUT}, {@code BRANCH}, {@code LINE}, {@code LEVEL}, {@code ON}, {@code UNITS}, {@code UNSERVED}, {@code SURPLUS}, {@code SHIFTED_IN} and {@code SHIFTED_OUT}, wherever the case has them.
     *
     * @throws IllegalArgumentException if there is none, or none yet
     */
    Linear quantity(Key key);

    /** Gives local solvers a first guess at what {@link #flows} or {@link #numbers} returned. */
    void suggest(Linear variable, double[] values);
}
