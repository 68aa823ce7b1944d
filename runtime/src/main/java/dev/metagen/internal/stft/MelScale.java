package dev.metagen.internal.stft;

/** Pitch as listeners judge it, against frequency. Only the spacing matters, so the unit of pitch is whichever is simplest. */
public enum MelScale {
    /** Linear up to 1,000 Hz, and logarithmic above (Slaney, 1998). */
    SLANEY,
    /** The logarithm of 1 + f / 700 Hz, as in the Hidden Markov Model Toolkit. */
    HTK;

    private static final double HTK_CORNER = 700;
    private static final double SLANEY_CORNER = 1000;

    /** Slaney has 15 mels up to the corner, and then 27 for each factor of 6.4. This is the logarithm of the factor for 15 mels. */
    private static final double SLANEY_GROWTH = StrictMath.log(6.4) * 15 / 27;

    double pitch(double hertz) {
        if (this == HTK) {
            return StrictMath.log1p(hertz / HTK_CORNER);
        }
        double ratio = hertz / SLANEY_CORNER;
        return ratio < 1 ? ratio : 1 + StrictMath.log(ratio) / SLANEY_GROWTH;
    }

    double hertz(double pitch) {
        if (this == HTK) {
            return HTK_CORNER * StrictMath.expm1(pitch);
        }
        return SLANEY_CORNER * (pitch < 1 ? pitch : StrictMath.exp(SLANEY_GROWTH * (pitch - 1)));
    }
}
