package dev.metagen;

/** Where the factor that makes a round trip exact goes. The names are NumPy's. */
public enum Norm {
    /** The inverse divides by the round trip's gain. This is the default. */
    BACKWARD,
    /** Both directions are orthonormal. */
    ORTHO,
    /** The forward transform divides by the round trip's gain. */
    FORWARD,
    /** Neither direction is scaled. */
    NONE;

    double factor(boolean inverse, double gain) {
        return this == ORTHO ? Math.sqrt(1 / gain) : this == (inverse ? BACKWARD : FORWARD) ? 1 / gain : 1;
    }
}
