package dev.metagen.generator.catalogue;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.transform.Direction;
import java.util.List;

/** The Fourier transform of a real signal. Its scripts keep the spectrum in halfcomplex order. */
final class RealFftRecipe extends Recipe {

    RealFftRecipe() {
        super("Fourier transform of a real signal", "any length", /* separable= */ false);
    }

    @Override
    public List<Algorithm> algorithms(KernelSpec spec) {
        return Algorithm.throughFft(n -> n);
    }

    @Override
    public String formula(KernelSpec spec, Direction direction) {
        return FftRecipe.sum(spec, direction)
                + (direction == Direction.FORWARD ? ", for k up to n/2" : ", where x[n-j] is the conjugate of x[j]");
    }

    @Override
    public Script script(KernelSpec spec, Direction direction, String algorithm) {
        String forward = "RealDft.halfcomplex(x, " + algorithm + ", " + spec.sign() + ");";
        // In the inverse sum, a bin also stands for its mirror image.
        return direction == Direction.FORWARD
                ? Script.of(forward)
                : new Script(forward + "Scaling.weigh(x, 1, (n + 1) / 2, 2); Scaling.weigh(x, n / 2 + 1, n, 2);", true);
    }
}
