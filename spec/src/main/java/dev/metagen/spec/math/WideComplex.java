package dev.metagen.spec.math;

import java.util.Arrays;

/** A complex number of about 32 digits. */
public record WideComplex(Wide re, Wide im) {
    public static WideComplex at(double[] cells, int element) {
        return new WideComplex(Wide.of(cells[2 * element]), Wide.of(cells[2 * element + 1]));
    }

    public static WideComplex at(Wide[] cells, int element) {
        return new WideComplex(cells[2 * element], cells[2 * element + 1]);
    }

    /** Lays numbers out as re, im, re, im, and so on. */
    public static Wide[] cells(WideComplex... numbers) {
        Wide[] cells = new Wide[2 * numbers.length];
        Arrays.setAll(cells, cell -> cell % 2 == 0 ? numbers[cell / 2].re : numbers[cell / 2].im);
        return cells;
    }

    public WideComplex plus(WideComplex other) {
        return new WideComplex(re.plus(other.re), im.plus(other.im));
    }

    public WideComplex minus(WideComplex other) {
        return new WideComplex(re.minus(other.re), im.minus(other.im));
    }

    public WideComplex times(WideComplex other) {
        return new WideComplex(
                re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
    }

    public WideComplex conj() {
        return new WideComplex(re, im.negated());
    }
}
