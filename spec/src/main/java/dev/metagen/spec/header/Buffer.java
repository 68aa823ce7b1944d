package dev.metagen.spec.header;

import dev.metagen.spec.text.Keyword;
import dev.metagen.spec.transform.DataType;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A parameter that holds data.
 *
 * @param dimensions none for a scalar. Cells are numbered row by row
 * @param exact whether a longer array must be refused, because it would change the result
 */
public record Buffer(
        String name, DataType type, Access access, List<Integer> dimensions, Addressing addressing, boolean exact) {
    /** What a method does with a buffer. */
    public enum Access implements Keyword {
        READ,
        WRITE,
        UPDATE
    }

    /**
     * Where the cells lie in the array.
     *
     * @param offset the parameter that gives the first cell, or empty
     * @param stride the parameter that gives the distance between elements, or empty
     * @param width the cells in one element
     */
    public record Addressing(String offset, String stride, int width, Corner corner) {
        public static final Addressing PLAIN = new Addressing("", "", 1);

        public Addressing(String offset, String stride, int width) {
            this(offset, stride, width, Corner.NONE);
        }

        /** The number of strides between the offset and a cell. */
        public int row(int cell) {
            return stride.isEmpty() ? 0 : corner.row + (cell + corner.skipped) / width;
        }

        /** The number of cells that a cell lies beyond those strides. */
        public int column(int cell) {
            return corner.column + (stride.isEmpty() ? cell : (cell + corner.skipped) % width);
        }

        public int index(int cell, int offsetValue, int strideValue) {
            return offsetValue + row(cell) * strideValue + column(cell);
        }
    }

    /**
     * Where the first element of a user's array starts, in strides and cells from the offset.
     *
     * @param skipped how many cells of that element come before the buffer's first
     */
    public record Corner(int row, int column, int skipped) {
        public static final Corner NONE = new Corner(0, 0, 0);
    }

    public static Buffer array(String name, DataType type, Access access, int length, Addressing addressing) {
        return new Buffer(name, type, access, List.of(length), addressing, false);
    }

    public Buffer with(Addressing next) {
        return new Buffer(name, type, access, dimensions, next, exact);
    }

    public int length() {
        return dimensions.stream().reduce(1, Math::multiplyExact);
    }

    public boolean isScalar() {
        return dimensions.isEmpty();
    }

    public boolean isMatrix() {
        return dimensions.size() == 2;
    }

    /** The rows of a matrix as Java names them, and none for any other buffer. */
    public List<String> rows() {
        return IntStream.range(0, isMatrix() ? dimensions.get(0) : 0)
                .mapToObj(row -> name + "[" + row + "]")
                .toList();
    }

    public boolean isRead() {
        return access != Access.WRITE;
    }

    public boolean isWritten() {
        return access != Access.READ;
    }

    public Entry.Parameter parameter() {
        Class<?> declared = type.primitive();
        for (int i = 0; i < dimensions.size(); i++) {
            declared = declared.arrayType();
        }
        return new Entry.Parameter(declared, name);
    }
}
