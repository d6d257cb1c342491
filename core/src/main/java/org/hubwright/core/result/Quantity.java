package org.hubwright.core.result;

/** What an array of a {@link Schedule} holds. Unless said otherwise, it has one value for each timeline index. */
public enum Quantity {
    /** The flow into a component's terminal; present for every such terminal. */
    IN,
    /** The flow out of a component's terminal; present for every such terminal. */
    OUT,
    /**
     * A storage's level, a building's indoor temperature or a pipe's mean water temperature at the step's end. With
     * a calendar, a storage's level is that which follows from its scenario's {@link #INITIAL_LEVEL}.
     */
    LEVEL,
    /** The level or temperature before the first step: one value a scenario. */
    INITIAL_LEVEL,
    /** With a calendar, a storage's level before each period: one value a period. */
    CALENDAR_LEVEL,
    /** 1 where a converter with commitment is on, else 0. */
    ON,
    /** A demand's shortfall; present if it has a cost. */
    UNSERVED,
    /** A demand's surplus; present if it has a cost. */
    SURPLUS,
    /** Load moved into the step; present if the demand may shift. */
    SHIFTED_IN,
    /** Load moved out of the step; present if the demand may shift. */
    SHIFTED_OUT,
    /** A branch's flow; present for every branch of a hub whose wiring is not open, and optional for the others. */
    BRANCH,
    /** What a line sends, positive from its first node to its second; for a candidate, all its units together. */
    LINE,
    /** A dc node's angle in radians. */
    ANGLE,
    /** A gas node's pressure or, under a line's key, the pressure that its compressor delivers. */
    PRESSURE,
    /** The number built of a candidate component or line: one value. */
    UNITS,
    /** The objective's change per further unit of energy at a demand or node; absent if the solver gave no duals. */
    PRICE
}
