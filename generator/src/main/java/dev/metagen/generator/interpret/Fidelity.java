package dev.metagen.generator.interpret;

/** How closely a kernel's constants follow the rounding of the loop that computed them. */
public enum Fidelity {
    /** The loop stands for a formula, so constants take their exact values. For our own loops. */
    IDEAL,
    /** Constants are the loop's own, and beside each that is within rounding error of it stands its exact value. */
    CLOSE,
    /** Constants keep every bit of the loop's own value. */
    STRICT
}
