package dev.metagen.generator.loops;

import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Address;

/** An array, from some cell on. */
record Place(String array, Polynomial at) {
    static Place of(Buffer buffer) {
        return new Place(buffer.name(), Polynomial.symbol(buffer.addressing().offset()));
    }

    Place plus(long cells) {
        return new Place(array, at.plus(cells));
    }

    Place plus(Polynomial cells) {
        return new Place(array, at.plus(cells));
    }

    Address cell(long index) {
        return cell(Polynomial.of(index));
    }

    Address cell(Polynomial index) {
        return new Address(array, at.plus(index), null, Polynomial.ZERO);
    }

    /** The cell that a table of offsets names, and some further on. */
    Address cell(String table, Polynomial position, int further) {
        return new Address(array, at, new Address.Lookup(table, position), Polynomial.of(further));
    }
}
