package dev.metagen.kernels;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.Vector;

/**
 * Permutes that take their lanes from two vectors of 512 bits. They came with JDK 24, and no earlier JDK may load this class. Calling them
 * through constant method handles lets JDK 17 compile the kernels, and costs nothing at run time.
 */
final class TwoSources {
    static final IntVector EVENS_OF_INTS = IntVector.zero(IntVector.SPECIES_512).addIndex(2);
    static final IntVector ODDS_OF_INTS = EVENS_OF_INTS.add(1);
    static final LongVector EVENS_OF_LONGS =
            LongVector.zero(LongVector.SPECIES_512).addIndex(2);
    static final LongVector ODDS_OF_LONGS = EVENS_OF_LONGS.add(1);

    // Each takes the indices, and then the two sources.
    static final MethodHandle INTS = selectFrom(IntVector.class);
    static final MethodHandle LONGS = selectFrom(LongVector.class);

    private TwoSources() {}

    private static MethodHandle selectFrom(Class<?> type) {
        try {
            return MethodHandles.lookup()
                    .findVirtual(type, "selectFrom", MethodType.methodType(type, Vector.class, Vector.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Permutes of two sources need JDK 24", e);
        }
    }
}
