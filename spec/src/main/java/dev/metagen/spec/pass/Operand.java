package dev.metagen.spec.pass;

import dev.metagen.spec.math.Polynomial;
import java.util.Map;

/**
 * The cells of one array that a step reads or writes: {@code rows} runs of {@code width} cells, {@code pitch} apart.
 *
 * @param first the first cell, in terms of the parameters and the loops' variables
 * @param interleaved whether the work items of one vector share the first item's start, and follow each other within
 *     each row
 */
public record Operand(Address first, int width, int rows, Polynomial pitch, boolean interleaved) {
    /** The part that an operand plays in the forward direction. */
    public enum Role {
        SOURCE,
        TARGET,
        /** Factors. A step need not be linear in them. */
        TABLE
    }

    /** @param start a sum of products of numbers, parameters, loop variables and {@code radix}, such as {@code "offset + 2*k"} */
    public static Operand of(String array, String start, int width) {
        return new Operand(
                new Address(array, Polynomial.parse(start), null, Polynomial.ZERO), width, 1, Polynomial.ZERO, false);
    }

    public Operand inRows(int count, String distance) {
        return new Operand(first, width, count, Polynomial.parse(distance), false);
    }

    /** For a table that is read from front to back: a vector of row 0, then one of row 1, and so on. */
    public Operand inInterleavedRows(int count) {
        return new Operand(first, width, count, Polynomial.ZERO, true);
    }

    /** Starts {@code indices[position]} cells further on. */
    public Operand movedBy(String indices, String position) {
        Address.Lookup lookup = new Address.Lookup(indices, Polynomial.parse(position));
        return new Operand(
                new Address(first.array(), first.start(), lookup, first.offset()), width, rows, pitch, interleaved);
    }

    /** Starts so many cells further on. */
    public Operand plus(int cells) {
        return new Operand(
                new Address(first.array(), first.start().plus(cells), first.lookup(), first.offset()),
                width,
                rows,
                pitch,
                interleaved);
    }

    public int cells() {
        return rows * width;
    }

    Operand with(Map<String, Polynomial> values) {
        Address start = new Address(first.array(), first.start().with(values), first.lookup(), first.offset());
        return new Operand(start, width, rows, pitch.with(values), interleaved);
    }
}
