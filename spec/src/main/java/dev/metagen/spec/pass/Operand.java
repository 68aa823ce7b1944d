package dev.metagen.spec.pass;

import dev.metagen.spec.math.Polynomial;

/**
 * The cells of one array that a step reads or writes: {@code rows} runs of {@code width} cells, {@code pitch} apart.
 *
 * @param first the first cell, in terms of the parameters and the loops' variables
 * @param interleaved whether the steps of one vector share the first one's start, and take turns within each row
 */
public record Operand(Role role, Address first, int width, int rows, Polynomial pitch, boolean interleaved) {
    /** The part that an operand plays in the forward direction. */
    public enum Role {
        SOURCE,
        TARGET,
        /** Factors. A step need not be linear in them. */
        TABLE
    }

    public static Operand source(String array, Polynomial start, int width) {
        return run(Role.SOURCE, array, start, width);
    }

    public static Operand target(String array, Polynomial start, int width) {
        return run(Role.TARGET, array, start, width);
    }

    public static Operand table(String array, Polynomial start, int width) {
        return run(Role.TABLE, array, start, width);
    }

    public static Operand run(Role role, String array, Polynomial start, int width) {
        return new Operand(role, new Address(array, start, null, Polynomial.ZERO), width, 1, Polynomial.ZERO, false);
    }

    public Operand inRows(int count, Polynomial distance) {
        return new Operand(role, first, width, count, distance, false);
    }

    /** For a table that is read from front to back: a vector of row 0, then one of row 1, and so on. */
    public Operand inInterleavedRows(int count) {
        return new Operand(role, first, width, count, Polynomial.ZERO, true);
    }

    /** Starts {@code table[position]} cells further on. */
    public Operand movedBy(String table, Polynomial position) {
        Address moved = new Address(first.array(), first.start(), new Address.Lookup(table, position), first.offset());
        return new Operand(role, moved, width, rows, pitch, interleaved);
    }

    public int cells() {
        return rows * width;
    }
}
