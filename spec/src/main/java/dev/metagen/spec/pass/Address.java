package dev.metagen.spec.pass;

import dev.metagen.spec.math.Polynomial;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A cell of an array: {@code array[start + offset]}, or with a lookup {@code array[start + table[position] + offset]}.
 *
 * @param start where its operand begins in this iteration
 */
public record Address(
        String array, Polynomial start, @Nullable Lookup lookup, Polynomial offset) {
    /** An entry of a table of offsets. */
    public record Lookup(String table, Polynomial position) {}

    public Address plus(int cells) {
        return new Address(array, start, lookup, offset.plus(cells));
    }

    /** The index, given the value of each lookup. */
    public Polynomial index(Function<Lookup, Polynomial> entries) {
        return start.plus(offset).plus(lookup == null ? Polynomial.ZERO : entries.apply(lookup));
    }

    /** The same cell, with these values for some variables. Whatever is constant goes into the offset. */
    public Address with(Map<String, Polynomial> values) {
        Polynomial moved = start.with(values);
        return new Address(
                array,
                moved.plus(-moved.constant()),
                lookup == null ? null : new Lookup(lookup.table, lookup.position.with(values)),
                offset.with(values).plus(moved.constant()));
    }

    /** The same cell, with other names for some arrays. */
    public Address in(UnaryOperator<String> arrays) {
        return new Address(
                arrays.apply(array),
                start,
                lookup == null ? null : new Lookup(arrays.apply(lookup.table), lookup.position),
                offset);
    }

    /** How many cells further on the other lies, if that is a constant. */
    public OptionalInt distanceTo(Address other) {
        Polynomial distance = other.start.plus(other.offset).minus(start.plus(offset));
        return array.equals(other.array) && Objects.equals(lookup, other.lookup) && distance.isConstant()
                ? OptionalInt.of((int) distance.constant())
                : OptionalInt.empty();
    }
}
