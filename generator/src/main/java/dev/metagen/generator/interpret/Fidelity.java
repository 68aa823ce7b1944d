package dev.metagen.generator.interpret;

/** How closely a kernel's constants follow the rounding of the loop that computed them. */
public enum Fidelity {
    /**
     * The loop represents a mathematical formula, so constants get their exact values. This is for the reference loops.
     */
    IDEAL,
    /**
     * Constants keep the values that Java computes. Where an exact value is within rounding error of one, it is
     * recorded too.
     */
    CLOSE,
    /** Constants keep every bit of the loop's own value. */
    STRICT
}
