package dev.metagen.generator.catalogue;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Norm;
import dev.metagen.spec.transform.Variant;
import java.util.List;

/** The Haar wavelet transforms. */
final class HaarRecipe extends Recipe {

    HaarRecipe() {
        super("Haar wavelet transform", "powers of two", /* separable= */ true);
    }

    @Override
    public List<Algorithm> algorithms(KernelSpec spec) {
        return List.of(Algorithm.loop("PYRAMID", "real.Haar"));
    }

    @Override
    public List<DataType> types(Variant variant) {
        return variant == Variant.INTEGER ? List.of(DataType.INT, DataType.LONG) : super.types(variant);
    }

    @Override
    public List<Norm> norms(Variant variant, DataType type) {
        return variant == Variant.INTEGER ? List.of(Norm.BACKWARD) : List.of(Norm.BACKWARD, Norm.ORTHO);
    }

    @Override
    public int gain(Variant variant, int n) {
        return 1;
    }

    @Override
    public String formula(KernelSpec spec, Direction direction) {
        return (direction == Direction.FORWARD ? "Neighbours" : "Undoes this: neighbours")
                + (spec.variant() == Variant.INTEGER
                        ? " a and b give the detail d = a - b and the sum b + floor(d/2)."
                        : " a and b give the sum (a + b)/sqrt(2) and the detail (a - b)/sqrt(2).")
                + "\nThe sums recurse. "
                + (spec.variant() == Variant.IN_PLACE
                        ? "The detail of the block of width w at j stays at j + w/2."
                        : "The last sum comes first, then the details from coarse to fine.");
    }

    @Override
    public Script script(KernelSpec spec, Direction direction, String algorithm) {
        boolean inverse = direction == Direction.INVERSE;
        return spec.variant() == Variant.INTEGER
                ? Script.of(algorithm + (inverse ? ".integerInverse(x);" : ".integer(x);"))
                : new Script(
                        algorithm + (spec.variant() == Variant.IN_PLACE ? ".inPlace(x);" : ".standard(x);"), inverse);
    }
}
