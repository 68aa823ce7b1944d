package dev.metagen.verifier.check;

import dev.metagen.verifier.proof.Equivalence;
import dev.metagen.verifier.proof.Holdings;
import dev.metagen.verifier.spec.DataType;
import dev.metagen.verifier.spec.UserSpec;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Judges the results of one trial, each at its own scale. What it works out for that, it works out only when needed. */
final class Agreement {
    private static final int SHAKES = 6;

    private final UserSpec spec;
    private final @Nullable Equivalence proof;
    private final Trial trial;
    private final Supplier<long[]> inputs;
    private final Function<Trial, Optional<Holdings>> original;
    private double @Nullable [] reaches;
    private double @Nullable [] scales;
    private long @Nullable [] withoutNoise;

    Agreement(
            UserSpec spec,
            @Nullable Equivalence proof,
            Trial trial,
            Supplier<long[]> inputs,
            Function<Trial, Optional<Holdings>> original) {
        this.spec = spec;
        this.proof = proof;
        this.trial = trial;
        this.inputs = inputs;
        this.original = original;
    }

    /** For floating-point cells whose bits differ. */
    boolean holds(int cell, DataType type, double found, double wanted) {
        double error = Math.abs(found - wanted);
        double underflow = type == DataType.FLOAT ? Float.MIN_NORMAL : Double.MIN_NORMAL;
        if (proof == null || proof.verdict(cell) == Equivalence.Verdict.UNKNOWN) {
            return !spec.strict()
                    && (trial.extreme()
                            || Double.isInfinite(wanted)
                            || error <= underflow
                            || isNearBySamples(cell, found, wanted));
        }
        return switch (proof.verdict(cell)) {
            case SAME_BITS -> false;
            case SAME_VALUE -> error == 0;
            case FUSED -> true;
            default -> {
                reaches = reaches != null ? reaches : proof.reaches(inputs.get());
                yield trial.extreme()
                        || !Double.isFinite(wanted)
                        || error <= underflow + proof.allowance(cell) * reaches[cell];
            }
        };
    }

    /** With no formula to go by, a cell's scale is the largest value that it takes on signals of this one's size. */
    private boolean isNearBySamples(int cell, double found, double wanted) {
        scales = scales != null ? scales : scales();
        double scale = Math.max(cell < scales.length ? scales[cell] : 0, Double.isNaN(wanted) ? 0 : Math.abs(wanted));
        double allowed = Equivalence.roundings(spec) * spec.roundoff() * scale;
        if (Math.abs(found - wanted) <= allowed || proof == null) {
            return Math.abs(found - wanted) <= allowed;
        }
        withoutNoise = withoutNoise != null
                ? withoutNoise
                : proof.original()
                        .apply(
                                inputs.get(),
                                constant -> constant.type().isFloating()
                                                && spec.snapping().isNoise(constant.type(), constant.number())
                                        ? 0
                                        : constant.cell());
        return Math.abs(found - Double.longBitsToDouble(withoutNoise[cell])) <= allowed;
    }

    private double[] scales() {
        List<Holdings> results = IntStream.rangeClosed(1, SHAKES)
                .mapToObj(trial::shaken)
                .map(original)
                .flatMap(Optional::stream)
                .toList();
        double[] largest = new double
                [results.stream()
                        .mapToInt(result -> result.cells().size())
                        .min()
                        .orElse(0)];
        Arrays.setAll(
                largest,
                cell -> results.stream()
                        .mapToDouble(result -> Math.abs(result.cells().get(cell).number()))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0));
        return largest;
    }
}
