package dev.metagen.spec.definition;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Size;
import dev.metagen.spec.transform.Variant;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The transforms of integers, computed exactly and slowly. */
public final class IntegerDefinitions {
    private IntegerDefinitions() {}

    /** Returns the transform in natural order. A result that does not fit its type is wrapped as Java wraps it. */
    public static UnaryOperator<long[]> of(KernelSpec spec, Routine routine) {
        boolean forward = routine.direction() == Direction.FORWARD;
        boolean divided = spec.normHalves(routine.direction()) == 2;
        LongUnaryOperator wrap = value -> routine.type() == DataType.INT ? (int) value : value;
        return switch (spec.transform()) {
            case NTT -> ntt(spec, forward, divided);
            case WALSH -> {
                UnaryOperator<long[]> sums =
                        x -> separable(spec.size(), true, x, line -> walsh(spec.variant(), forward, line));
                yield x -> divided
                        ? means(sums, x)
                        : Arrays.stream(sums.apply(x)).map(wrap).toArray();
            }
            case HAAR ->
                x -> separable(spec.size(), forward, x, line -> forward ? haar(line, wrap) : unhaar(line, wrap));
            default -> throw new InputException(spec.transform().keyword() + " is not defined on integers.");
        };
    }

    /** The true sums over their number of terms. The halves of the terms are added apart, so that nothing wraps. */
    private static long[] means(UnaryOperator<long[]> sums, long[] x) {
        long[] high =
                sums.apply(LongStream.of(x).map(term -> term >> Integer.SIZE).toArray());
        long[] low =
                sums.apply(LongStream.of(x).map(term -> term & 0xFFFF_FFFFL).toArray());
        return IntStream.range(0, x.length)
                .mapToLong(k -> high[k] == 0
                        ? low[k] / x.length
                        : BigInteger.valueOf(high[k])
                                .shiftLeft(Integer.SIZE)
                                .add(BigInteger.valueOf(low[k]))
                                .divide(BigInteger.valueOf(x.length))
                                .longValueExact())
                .toArray();
    }

    private static long[] separable(Size size, boolean rowsFirst, long[] x, UnaryOperator<long[]> transform) {
        long[] cells = x.clone();
        for (boolean rows : new boolean[] {rowsFirst, !rowsFirst}) {
            int length = rows ? size.columns() : size.rows();
            int step = rows ? 1 : size.columns();
            for (int line = 0; line < cells.length / length; line++) {
                int first = rows ? line * length : line;
                long[] result = transform.apply(IntStream.range(0, length)
                        .mapToLong(i -> cells[first + i * step])
                        .toArray());
                IntStream.range(0, length).forEach(i -> cells[first + i * step] = result[i]);
            }
        }
        return cells;
    }

    private static long[] walsh(Variant order, boolean forward, long[] x) {
        IntBinaryOperator signs = (k, j) -> Definitions.walshSign(x.length, order, forward ? k : j, forward ? j : k);
        long[] y = new long[x.length];
        if (x.length > Size.MAX_POINTS
                && LongStream.of(x).filter(cell -> cell != 0).count() > 1) {
            Arrays.setAll(y, FastDefinitions.walsh(x.length, signs, j -> x[j], Long::sum, sum -> -sum)::apply);
            return y;
        }
        for (int j = 0; j < x.length; j++) {
            for (int k = 0; x[j] != 0 && k < x.length; k++) {
                y[k] += signs.applyAsInt(k, j) * x[j];
            }
        }
        return y;
    }

    private static long[] haar(long[] x, LongUnaryOperator wrap) {
        int half = x.length / 2;
        long[] y = x.clone();
        long[] sums = new long[half];
        for (int j = 0; j < half; j++) {
            y[half + j] = wrap.applyAsLong(x[2 * j] - x[2 * j + 1]);
            sums[j] = wrap.applyAsLong(x[2 * j + 1] + Math.floorDiv(y[half + j], 2));
        }
        System.arraycopy(half == 0 ? sums : haar(sums, wrap), 0, y, 0, half);
        return y;
    }

    private static long[] unhaar(long[] y, LongUnaryOperator wrap) {
        int half = y.length / 2;
        long[] x = y.clone();
        long[] sums = half == 0 ? y : unhaar(Arrays.copyOf(y, half), wrap);
        for (int j = 0; j < half; j++) {
            x[2 * j + 1] = wrap.applyAsLong(sums[j] - Math.floorDiv(y[half + j], 2));
            x[2 * j] = wrap.applyAsLong(y[half + j] + x[2 * j + 1]);
        }
        return x;
    }

    private static UnaryOperator<long[]> ntt(KernelSpec spec, boolean forward, boolean divided) {
        int n = spec.size().points();
        BigInteger p = BigInteger.valueOf(spec.modulus());
        BigInteger root = BigInteger.valueOf(spec.root()).modPow(BigInteger.valueOf(forward ? 1 : n - 1), p);
        BigInteger[] powers = new BigInteger[n];
        powers[0] = BigInteger.ONE;
        for (int k = 1; k < n; k++) {
            powers[k] = powers[k - 1].multiply(root).mod(p);
        }
        BigInteger[] entries = spec.variant() == Variant.HARTLEY ? cas(powers, p) : powers;
        BigInteger scale = divided ? inverse(BigInteger.valueOf(n), p) : BigInteger.ONE;
        return x -> {
            int[] nonzero = IntStream.range(0, n).filter(j -> x[j] != 0).toArray();
            long[] y = new long[n];
            for (int k = 0; k < n; k++) {
                BigInteger sum = BigInteger.ZERO;
                for (int j : nonzero) {
                    sum = sum.add(BigInteger.valueOf(x[j]).multiply(entries[j * k % n]));
                }
                y[k] = sum.multiply(scale).mod(p).longValueExact();
            }
            return y;
        };
    }

    /** Cosine plus sine, where a quarter turn of the root stands for i. */
    private static BigInteger[] cas(BigInteger[] powers, BigInteger p) {
        int n = powers.length;
        BigInteger half = inverse(BigInteger.TWO, p);
        BigInteger overTwoI = inverse(powers[n / 4].shiftLeft(1), p);
        return IntStream.range(0, n)
                .mapToObj(k -> powers[k]
                        .add(powers[(n - k) % n])
                        .multiply(half)
                        .add(powers[k].subtract(powers[(n - k) % n]).multiply(overTwoI)))
                .toArray(BigInteger[]::new);
    }

    private static BigInteger inverse(BigInteger x, BigInteger modulus) {
        if (!x.gcd(modulus).equals(BigInteger.ONE)) {
            throw new InputException("No such kernel exists: " + x + " has no inverse modulo " + modulus + ".");
        }
        return x.modInverse(modulus);
    }
}
