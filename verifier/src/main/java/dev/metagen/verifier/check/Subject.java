package dev.metagen.verifier.check;

import dev.metagen.spec.definition.Placement;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Size;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.run.VerificationFailure;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The code under test, as a function from cells to cells.
 *
 * @param name what failures call it
 */
record Subject(String name, DataType type, UnaryOperator<long[]> code) {
    static final long SEED = 20_020_214;

    private static final int SAMPLED_BASIS_VECTORS = 3;

    /** All of them, unless there are more than a straight-line kernel can have. */
    static int[] basisVectors(int inputs) {
        return inputs <= Size.MAX_POINTS
                ? IntStream.range(0, inputs).toArray()
                : new Random(SEED).ints(SAMPLED_BASIS_VECTORS, 0, inputs).toArray();
    }

    /** @param input what failures call the cells */
    long[] run(String input, long[] cells) {
        try {
            return code.apply(cells);
        } catch (Fault e) {
            throw failure(input, e.getMessage() + ".");
        } catch (Classes.Thrown e) {
            throw failure(input, "threw " + e.getMessage());
        }
    }

    /** The same code, with zero in place of each output that is not specified. */
    Subject masked(int[] outputs) {
        int[] unspecified = IntStream.range(0, outputs.length)
                .filter(cell -> outputs[cell] == Placement.NOWHERE)
                .toArray();
        return new Subject(name, type, cells -> {
            long[] results = code.apply(cells);
            for (int cell : unspecified) {
                results[cell] = 0;
            }
            return results;
        });
    }

    VerificationFailure failure(String input, String what) {
        return new VerificationFailure(name + ", on " + input + ": " + what);
    }
}
