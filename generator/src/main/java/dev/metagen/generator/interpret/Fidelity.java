package dev.metagen.generator.interpret;

/** How closely a kernel's constants follow the rounding of the loop that computed them. */
public enum Fidelity {
    /** The loop stands for a formula, so constants take their exact values. For our own loops. */
    IDEAL,
    /** A constant takes its exact value where the loop's own value is within rounding error of it. */
    CLOSE,
    /** Constants keep every bit of the loop's own value. */
    STRICT
}
