package dev.metagen.spec.math;

import java.util.Arrays;

/** A complex number of about 32 digits. */
public record ComplexDoubleDouble(DoubleDouble re, DoubleDouble im) {
    public static ComplexDoubleDouble at(double[] cells, int element) {
        return new ComplexDoubleDouble(DoubleDouble.of(cells[2 * element]), DoubleDouble.of(cells[2 * element + 1]));
    }

    public static ComplexDoubleDouble at(DoubleDouble[] cells, int element) {
        return new ComplexDoubleDouble(cells[2 * element], cells[2 * element + 1]);
    }

    /** Lays numbers out as re, im, re, im, and so on. */
    public static DoubleDouble[] cells(ComplexDoubleDouble... numbers) {
        DoubleDouble[] cells = new DoubleDouble[2 * numbers.length];
        Arrays.setAll(cells, cell -> cell % 2 == 0 ? numbers[cell / 2].re : numbers[cell / 2].im);
        return cells;
    }

    public ComplexDoubleDouble plus(ComplexDoubleDouble other) {
        return new ComplexDoubleDouble(re.plus(other.re), im.plus(other.im));
    }

    public ComplexDoubleDouble minus(ComplexDoubleDouble other) {
        return new ComplexDoubleDouble(re.minus(other.re), im.minus(other.im));
    }

    public ComplexDoubleDouble times(ComplexDoubleDouble other) {
        return new ComplexDoubleDouble(
                re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
    }

    public ComplexDoubleDouble conj() {
        return new ComplexDoubleDouble(re, im.negated());
    }
}
