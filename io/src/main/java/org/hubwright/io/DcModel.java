package org.hubwright.io;

/** How the branches of a MATPOWER file become DC lines. */
public enum DcModel {
    /** MATPOWER's own: flow = (angle difference - shift) ÷ (x × tap). */
    MATPOWER,
    /** That of PowerModels and PGLib's baseline: flow = x ÷ (r² + x²) × angle difference, without taps and shifts. */
    POWERMODELS
}
