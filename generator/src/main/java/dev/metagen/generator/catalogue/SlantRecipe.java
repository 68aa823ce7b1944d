package dev.metagen.generator.catalogue;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Norm;
import dev.metagen.spec.transform.Variant;
import java.util.List;

/** The slant transform, which is orthonormal. */
final class SlantRecipe extends Recipe {

    SlantRecipe() {
        super("slant transform", "powers of two", /* separable= */ true);
    }

    @Override
    public List<Algorithm> algorithms(KernelSpec spec) {
        return WalshRecipe.LOOPS;
    }

    @Override
    public List<Norm> norms(Variant variant, DataType type) {
        return List.of(Norm.BACKWARD, Norm.ORTHO);
    }

    @Override
    public int gain(Variant variant, int n) {
        return 1;
    }

    @Override
    public String formula(KernelSpec spec, Direction direction) {
        return "y = " + (direction == Direction.FORWARD ? "S" : "transpose(S)")
                + " x, where S is the orthonormal slant matrix in "
                + spec.variant().keyword() + " order";
    }

    @Override
    public Script script(KernelSpec spec, Direction direction, String algorithm) {
        return new Script(
                algorithm + ".transform(x); Scaling.divideByRoot(x, n); Slant.rotate(x);"
                        + WalshRecipe.reordering(spec.variant()),
                direction == Direction.INVERSE);
    }
}
