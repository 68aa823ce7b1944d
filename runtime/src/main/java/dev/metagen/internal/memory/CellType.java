package dev.metagen.internal.memory;

import java.lang.reflect.Array;

/**
 * The type of a plan's arrays. Engines are written once, for any array type {@code A}.
 *
 * @param index from 0 to {@link #COUNT}, for tables by type
 * @param vectorBits what a cell takes in a vector, or 0 if the type has no vector kernels
 */
public record CellType<A>(Class<A> arrayClass, int index, int vectorBits) {
    public static final CellType<double[]> DOUBLE = new CellType<>(double[].class, 0, Double.SIZE);
    public static final CellType<float[]> FLOAT = new CellType<>(float[].class, 1, Float.SIZE);
    public static final CellType<int[]> INT = new CellType<>(int[].class, 2, 0);
    public static final CellType<long[]> LONG = new CellType<>(long[].class, 3, 0);
    public static final int COUNT = 4;

    public A create(int length) {
        return arrayClass.cast(Array.newInstance(arrayClass.getComponentType(), length));
    }
}
