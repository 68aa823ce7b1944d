package dev.metagen.templates.hartley;

import dev.metagen.templates.Complex;

/** The step that turns the FFT of 2m real samples, taken as m complex ones, into their Hartley transform. */
public final class Untangle {
    private Untangle() {}

    /**
     * Writes Hartley bins k, 2m - k, m - k and m + k, each doubled.
     *
     * @param z FFT bins k and m - k
     * @param twiddle exp(-pi i k / m), alone in its array
     */
    public static void apply(Complex[] z, Complex[] twiddle, double[] bins) {
        Complex even = z[0].plus(z[1].conjugate());
        Complex odd = z[0].minus(z[1].conjugate()).quarterTurn(-1).times(twiddle[0]);
        Complex low = even.plus(odd);
        Complex high = even.minus(odd);
        bins[0] = low.re() - low.im();
        bins[1] = low.re() + low.im();
        bins[2] = high.re() + high.im();
        bins[3] = high.re() - high.im();
    }
}
