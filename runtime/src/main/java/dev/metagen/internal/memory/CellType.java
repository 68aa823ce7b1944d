package dev.metagen.internal.memory;

import java.lang.reflect.Array;

/**
 * The type of a plan's arrays. Engines are written once, for any array type {@code A}.
 *
 * @param index from 0 to {@link #COUNT}, for tables by type
 * @param bytes of one cell
 * @param hasVectors whether the type has vector kernels
 */
public record CellType<A>(Class<A> arrayClass, int index, int bytes, boolean hasVectors) {
    public static final CellType<double[]> DOUBLE = new CellType<>(double[].class, 0, Double.BYTES, true);
    public static final CellType<float[]> FLOAT = new CellType<>(float[].class, 1, Float.BYTES, true);
    public static final CellType<int[]> INT = new CellType<>(int[].class, 2, Integer.BYTES, false);
    public static final CellType<long[]> LONG = new CellType<>(long[].class, 3, Long.BYTES, false);
    public static final int COUNT = 4;

    public A create(int length) {
        return arrayClass.cast(Array.newInstance(arrayClass.getComponentType(), length));
    }
}
