package dev.metagen.verifier.check;

import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.proof.Equivalence;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compares the results for one test input, each as strictly as the proof's verdict on it requires. */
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

    /** Whether two floating-point cells whose bits differ still count as equal. */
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
