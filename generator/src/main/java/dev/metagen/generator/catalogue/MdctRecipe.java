package dev.metagen.generator.catalogue;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Variant;
import java.util.List;

/** The modified cosine transform, from 2n samples to n coefficients. */
final class MdctRecipe extends Recipe {

    MdctRecipe() {
        super("modified discrete cosine transform", "any even number of coefficients", /* separable= */ false);
    }

    @Override
    public List<Algorithm> algorithms(KernelSpec spec) {
        return Algorithm.throughFft(n -> n % 2 == 0 ? n / 2 : 0);
    }

    /** The gain of a round trip in which the overlapping halves of neighbouring blocks are added. */
    @Override
    public int gain(Variant variant, int n) {
        return 4 * n;
    }

    @Override
    public String formula(KernelSpec spec, Direction direction) {
        return direction == Direction.FORWARD
                ? "y[k] = 2 * sum over j below 2n of x[j] * cos(pi*(2j+1+n)*(2k+1)/(4n))"
                : "y[j] = 2 * sum over k of x[k] * cos(pi*(2j+1+n)*(2k+1)/(4n)), for j below 2n";
    }

    @Override
    public Script script(KernelSpec spec, Direction direction, String algorithm) {
        return new Script("Cosine.modified(x, " + algorithm + ");", direction == Direction.INVERSE);
    }
}
