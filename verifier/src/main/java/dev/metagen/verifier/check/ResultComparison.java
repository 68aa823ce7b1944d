package dev.metagen.verifier.check;

import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.proof.Equivalence;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Judges the results of one trial by what the proof has shown of each. */
final class ResultComparison {
    private final Equivalence proof;
    private final TestInput testInput;
    private final Supplier<long[]> inputs;
    private double @Nullable [] reaches;

    ResultComparison(Equivalence proof, TestInput testInput, Supplier<long[]> inputs) {
        this.proof = proof;
        this.testInput = testInput;
        this.inputs = inputs;
    }

    /** For floating-point cells whose bits differ. */
    boolean holds(int cell, DataType type, double found, double wanted) {
        double error = Math.abs(found - wanted);
        double underflow = type == DataType.FLOAT ? Float.MIN_NORMAL : Double.MIN_NORMAL;
        return switch (proof.verdict(cell)) {
            case SAME_VALUE -> error == 0;
            case FUSED -> true;
            case LINEAR -> {
                reaches = reaches != null ? reaches : proof.reaches(inputs.get());
                yield testInput.extreme()
                        || !Double.isFinite(wanted)
                        || error <= underflow + proof.allowance(cell) * reaches[cell];
            }
            default -> false;
        };
    }
}
