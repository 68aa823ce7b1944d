package dev.metagen.spec.pass;

import java.util.stream.DoubleStream;

/**
 * One cell of a twiddle table, as a function of the twiddle's angle t: {@code (constant + sign * cos(multiple * t)) / divisor}, or
 * the same with the sine. The caller of a pass chooses only the angles.
 */
public record Factor(boolean sine, int multiple, int sign, int constant, int divisor) {
    public static final Factor COS = new Factor(false, 1, 1, 0, 1);
    public static final Factor SIN = new Factor(true, 1, 1, 0, 1);

    public Factor ofMultiple(int times) {
        return new Factor(sine, multiple * times, sign, constant, divisor);
    }

    public Factor negated() {
        return new Factor(sine, multiple, -sign, -constant, divisor);
    }

    public Factor plusOne() {
        return new Factor(sine, multiple, sign, constant + divisor, divisor);
    }

    public Factor doubled() {
        return new Factor(sine, multiple, 2 * sign, 2 * constant, divisor);
    }

    public Factor halved() {
        return new Factor(sine, multiple, sign, constant, 2 * divisor);
    }

    public double at(double angle) {
        return (constant + sign * (sine ? StrictMath.sin(multiple * angle) : StrictMath.cos(multiple * angle)))
                / divisor;
    }

    /**
     * The form in which the runtime gets it: 1 for the sine or 0, the multiple, a weight and an addend. A missing addend is -0.0,
     * since adding that keeps the sign of a zero.
     */
    public DoubleStream encoded() {
        return DoubleStream.of(
                sine ? 1 : 0, multiple, (double) sign / divisor, constant == 0 ? -0.0 : (double) constant / divisor);
    }
}
