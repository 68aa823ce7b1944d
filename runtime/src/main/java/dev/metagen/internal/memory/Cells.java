package dev.metagen.internal.memory;

import java.lang.reflect.Array;
import java.util.Arrays;

/**
 * The little work that engines do between the kernels, on an array of any {@link CellType}. The JIT moves the tests of the
 * type out of loops. Only {@link #length}, {@link #move}, {@link #moveTimes}, {@link #copy} and {@link #scale} take every type.
 * The methods that are named after integers take {@code int[]} and {@code long[]}, and the rest floating-point arrays.
 */
public final class Cells {
    private Cells() {}

    public static int length(Object array) {
        if (array instanceof double[] doubles) {
            return doubles.length;
        }
        return array instanceof float[] floats ? floats.length : Array.getLength(array);
    }

    public static double get(Object array, int index) {
        return array instanceof double[] doubles ? doubles[index] : ((float[]) array)[index];
    }

    public static void set(Object array, int index, double value) {
        if (array instanceof double[] doubles) {
            doubles[index] = value;
        } else {
            ((float[]) array)[index] = (float) value;
        }
    }

    public static void setComplex(Object array, int index, double re, double im) {
        if (array instanceof double[] doubles) {
            doubles[index] = re;
            doubles[index + 1] = im;
        } else {
            ((float[]) array)[index] = (float) re;
            ((float[]) array)[index + 1] = (float) im;
        }
    }

    public static <A> void move(A src, int from, A dst, int to) {
        if (src instanceof double[] doubles) {
            ((double[]) dst)[to] = doubles[from];
        } else if (src instanceof float[] floats) {
            ((float[]) dst)[to] = floats[from];
        } else {
            setInteger(dst, to, getInteger(src, from));
        }
    }

    /** Copies a cell times a sign. Adding 0.0 keeps a zero positive when it is negated. */
    public static <A> void moveTimes(A src, int from, A dst, int to, int sign) {
        if (src instanceof double[] || src instanceof float[]) {
            set(dst, to, sign * get(src, from) + 0.0);
        } else {
            setInteger(dst, to, sign * getInteger(src, from));
        }
    }

    public static <A> void add(A src, int from, A dst, int to, int count) {
        for (int i = 0; i < count; i++) {
            set(dst, to + i, get(dst, to + i) + get(src, from + i));
        }
    }

    /** Copies cells that lie a step apart. */
    public static <A> void copy(A src, int from, int srcStep, A dst, int to, int dstStep, int count) {
        if (src instanceof double[] source && dst instanceof double[] target) {
            for (int i = 0; i < count; i++) {
                target[to + i * dstStep] = source[from + i * srcStep];
            }
        } else if (src instanceof float[] source && dst instanceof float[] target) {
            for (int i = 0; i < count; i++) {
                target[to + i * dstStep] = source[from + i * srcStep];
            }
        } else {
            for (int i = 0; i < count; i++) {
                setInteger(dst, to + i * dstStep, getInteger(src, from + i * srcStep));
            }
        }
    }

    /** Fills an array from one that may be of the other floating-point type. */
    public static void convert(Object src, int from, Object dst) {
        convert(src, from, dst, length(dst));
    }

    /** Fills only the first so many cells. */
    public static void convert(Object src, int from, Object dst, int count) {
        for (int i = 0; i < count; i++) {
            set(dst, i, get(src, from + i));
        }
    }

    public static void clear(Object array, int from, int to) {
        if (array instanceof double[] doubles) {
            Arrays.fill(doubles, from, to, 0);
        } else {
            Arrays.fill((float[]) array, from, to, 0);
        }
    }

    /**
     * Multiplies cells by a factor. For integers, the factor must be 1 / d for a whole number d, and the cells are
     * divided by d.
     */
    public static void scale(Object data, int offset, int count, double factor) {
        if (data instanceof double[] || data instanceof float[]) {
            for (int i = offset; i < offset + count; i++) {
                multiply(data, i, factor);
            }
        } else {
            long divisor = Math.round(1 / factor);
            for (int i = offset; i < offset + count; i++) {
                setInteger(data, i, getInteger(data, i) / divisor);
            }
        }
    }

    /**
     * The squares are added in a tree, so that few additions wait for the one before. Floats are summed as floats,
     * which is faster.
     */
    public static double sumOfSquares(Object data, int offset, int count) {
        double sum = 0;
        int i = offset;
        if (data instanceof float[] x) {
            for (; i < offset + count - 7; i += 8) {
                sum += ((x[i] * x[i] + x[i + 1] * x[i + 1]) + (x[i + 2] * x[i + 2] + x[i + 3] * x[i + 3]))
                        + ((x[i + 4] * x[i + 4] + x[i + 5] * x[i + 5]) + (x[i + 6] * x[i + 6] + x[i + 7] * x[i + 7]));
            }
        } else if (data instanceof double[] x) {
            for (; i < offset + count - 7; i += 8) {
                sum += ((x[i] * x[i] + x[i + 1] * x[i + 1]) + (x[i + 2] * x[i + 2] + x[i + 3] * x[i + 3]))
                        + ((x[i + 4] * x[i + 4] + x[i + 5] * x[i + 5]) + (x[i + 6] * x[i + 6] + x[i + 7] * x[i + 7]));
            }
        }
        for (; i < offset + count; i++) {
            sum += get(data, i) * get(data, i);
        }
        return sum;
    }

    /** The sum of the products of two runs. Four are added at a time, so that few additions wait for the one before. */
    public static <A> double dot(A a, int from, A b, int at, int count) {
        double sum = 0;
        int i = 0;
        if (a instanceof float[] x && b instanceof float[] y) {
            for (; i < count - 3; i += 4) {
                sum += (x[from + i] * y[at + i] + x[from + i + 1] * y[at + i + 1])
                        + (x[from + i + 2] * y[at + i + 2] + x[from + i + 3] * y[at + i + 3]);
            }
        } else if (a instanceof double[] x && b instanceof double[] y) {
            for (; i < count - 3; i += 4) {
                sum += (x[from + i] * y[at + i] + x[from + i + 1] * y[at + i + 1])
                        + (x[from + i + 2] * y[at + i + 2] + x[from + i + 3] * y[at + i + 3]);
            }
        }
        for (; i < count; i++) {
            sum += get(a, from + i) * get(b, at + i);
        }
        return sum;
    }

    /** Negates cells 1, 3, 5 and so on of a range. */
    public static void negateOdd(Object data, int offset, int count) {
        for (int i = offset + 1; i < offset + count; i += 2) {
            set(data, i, -get(data, i));
        }
    }

    public static void reverse(Object data, int offset, int count) {
        for (int low = offset, high = offset + count - 1; low < high; low++, high--) {
            double kept = get(data, low);
            set(data, low, get(data, high));
            set(data, high, kept);
        }
    }

    /** Copies the complex numbers at {@code from + cells[i]} to consecutive cells. */
    public static <A> void gather(A src, int from, int[] cells, A dst, int to) {
        for (int i = 0; i < cells.length; i++) {
            moveComplex(src, from + cells[i], dst, to + 2 * i);
        }
    }

    private static void multiply(Object array, int index, double factor) {
        if (array instanceof double[] doubles) {
            doubles[index] *= factor;
        } else {
            ((float[]) array)[index] *= (float) factor;
        }
    }

    private static <A> void moveComplex(A src, int from, A dst, int to) {
        set(dst, to, get(src, from));
        set(dst, to + 1, get(src, from + 1));
    }

    /** The least b for which all these integers lie from -2^b to 2^b - 1. */
    public static int integerBits(Object data, int offset, int count) {
        long all = 0;
        for (int i = offset; i < offset + count; i++) {
            long cell = getInteger(data, i);
            all |= cell ^ (cell >> (Long.SIZE - 1));
        }
        return Long.SIZE - Long.numberOfLeadingZeros(all);
    }

    public static long getInteger(Object array, int index) {
        return array instanceof long[] longs ? longs[index] : ((int[]) array)[index];
    }

    public static void setInteger(Object array, int index, long value) {
        if (array instanceof long[] longs) {
            longs[index] = value;
        } else {
            ((int[]) array)[index] = (int) value;
        }
    }
}
