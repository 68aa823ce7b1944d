package dev.metagen.verifier.run;

import dev.metagen.spec.header.OpCount;
import java.io.Serializable;

/**
 * What one call of a method does to data, as read from bytecode. A loop's body counts once, except in the loop form.
 *
 * @param methods how many methods touch data
 * @param bytes their bytecode, together
 */
public record Tally(OpCount scalar, OpCount vector, int loads, int stores, int methods, int bytes)
        implements Serializable {
    public static final Tally NOTHING = new Tally(OpCount.ZERO, OpCount.ZERO, 0, 0, 0, 0);

    public Tally times(int rounds) {
        return new Tally(scalar.times(rounds), vector.times(rounds), loads * rounds, stores * rounds, methods, bytes);
    }

    public Tally plus(Tally other) {
        return new Tally(
                scalar.plus(other.scalar),
                vector.plus(other.vector),
                loads + other.loads,
                stores + other.stores,
                methods + other.methods,
                bytes + other.bytes);
    }
}
