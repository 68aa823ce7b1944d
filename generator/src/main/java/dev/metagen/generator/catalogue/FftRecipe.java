package dev.metagen.generator.catalogue;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.transform.Direction;
import java.util.List;

/** The complex Fourier transform. */
final class FftRecipe extends Recipe {

    FftRecipe() {
        super("complex Fourier transform", "any length", /* separable= */ true);
    }

    static int sign(KernelSpec spec, Direction direction) {
        return direction == Direction.FORWARD ? spec.sign() : -spec.sign();
    }

    static String sum(KernelSpec spec, Direction direction) {
        return "y[k] = sum over j of x[j] * exp(" + (sign(spec, direction) < 0 ? "-" : "+") + "2*pi*i*j*k/n)";
    }

    @Override
    public List<Algorithm> algorithms(KernelSpec spec) {
        return Algorithm.throughFft(n -> n);
    }

    @Override
    public String formula(KernelSpec spec, Direction direction) {
        return sum(spec, direction);
    }

    @Override
    public Script script(KernelSpec spec, Direction direction, String algorithm) {
        return Script.of(algorithm + ".transform(x, " + sign(spec, direction) + ");");
    }
}
