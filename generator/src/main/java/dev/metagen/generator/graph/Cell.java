package dev.metagen.generator.graph;

import dev.metagen.spec.transform.DataType;

/** A place in one of a kernel's arrays. Arrays are numbered from 0; negative numbers stand for scratch arrays. */
public record Cell(int array, int index) implements Comparable<Cell> {
    /** The target of a value that is computed only because computing it may throw. Nothing is stored there. */
    public static final Cell NOWHERE = new Cell(Integer.MAX_VALUE, 0);

    public static Cell scratch(DataType type, int index) {
        return new Cell(-1 - type.ordinal(), index);
    }

    public DataType scratchType() {
        return DataType.values()[-1 - array];
    }

    public boolean isScratch() {
        return array < 0;
    }

    @Override
    public int compareTo(Cell other) {
        return array != other.array ? Integer.compare(array, other.array) : Integer.compare(index, other.index);
    }
}
