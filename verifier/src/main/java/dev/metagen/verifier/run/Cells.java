package dev.metagen.verifier.run;

import dev.metagen.spec.transform.DataType;
import java.lang.reflect.Array;
import java.util.Arrays;

/** Reads and writes the cells of any numeric array as longs. A floating-point value travels as the bits of a double. */
public final class Cells {
    private Cells() {}

    public static long get(Object array, int index) {
        if (array instanceof double[] doubles) {
            return Double.doubleToLongBits(doubles[index]);
        }
        if (array instanceof boolean[] flags) {
            return flags[index] ? 1 : 0;
        }
        return array instanceof float[] floats ? Double.doubleToLongBits(floats[index]) : Array.getLong(array, index);
    }

    public static void set(Object array, int index, long cell) {
        if (array instanceof double[] doubles) {
            doubles[index] = Double.longBitsToDouble(cell);
        } else if (array instanceof float[] floats) {
            floats[index] = (float) Double.longBitsToDouble(cell);
        } else if (array instanceof long[] longs) {
            longs[index] = cell;
        } else if (array instanceof int[] ints) {
            ints[index] = (int) cell;
        } else if (array instanceof short[] shorts) {
            shorts[index] = (short) cell;
        } else if (array instanceof char[] chars) {
            chars[index] = (char) cell;
        } else if (array instanceof boolean[] flags) {
            flags[index] = (cell & 1) != 0;
        } else {
            ((byte[]) array)[index] = (byte) cell;
        }
    }

    /** The value as an argument of a reflective call. */
    public static Object boxed(DataType type, long cell) {
        Object holder = Array.newInstance(type.primitive(), 1);
        set(holder, 0, cell);
        return Array.get(holder, 0);
    }

    public static long[] of(double[] values) {
        long[] cells = new long[values.length];
        Arrays.setAll(cells, i -> Double.doubleToLongBits(values[i]));
        return cells;
    }

    public static double[] reals(long[] cells) {
        double[] values = new double[cells.length];
        Arrays.setAll(values, i -> Double.longBitsToDouble(cells[i]));
        return values;
    }
}
