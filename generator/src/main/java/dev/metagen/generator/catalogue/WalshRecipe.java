package dev.metagen.generator.catalogue;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Norm;
import dev.metagen.spec.transform.Variant;
import java.util.List;
import java.util.stream.Stream;

/** The Walsh transform. Its matrix is symmetric in all orders but Gray's. */
final class WalshRecipe extends Recipe {
    static final List<Algorithm> LOOPS = List.of(
            Algorithm.loop("RADIX2_DIT", "walsh.Radix2Dit"),
            Algorithm.loop("RADIX2_DIF", "walsh.Radix2Dif"),
            Algorithm.loop("RADIX4", "walsh.Radix4"));

    WalshRecipe() {
        super("Walsh transform", "powers of two", /* separable= */ true);
    }

    /** The statement that reorders the outputs from natural order to the order of the variant. */
    static String reordering(Variant order) {
        return order == Variant.SEQUENCY
                ? "Sequency.permute(x);"
                : order == Variant.DYADIC ? "BitReversal.permute(x);" : "";
    }

    @Override
    public List<Algorithm> algorithms(KernelSpec spec) {
        return spec.variant() == Variant.GRAY ? List.of(Algorithm.loop("RADIX2_DIF", "walsh.Gray")) : LOOPS;
    }

    @Override
    public List<DataType> types(Variant variant) {
        return List.of(DataType.DOUBLE, DataType.FLOAT, DataType.INT, DataType.LONG);
    }

    @Override
    public List<Norm> norms(Variant variant, DataType type) {
        return Stream.of(Norm.values())
                .filter(norm -> type.isFloating() || norm != Norm.ORTHO)
                .toList();
    }

    @Override
    public String formula(KernelSpec spec, Direction direction) {
        if (spec.variant() == Variant.GRAY) {
            String bits = direction == Direction.FORWARD ? "k AND (j" : "j AND (k";
            return "y[k] = sum over j of x[j] * (-1)^bitCount(" + bits + " XOR j/2 XOR k/2))";
        }
        String row = spec.variant() == Variant.NATURAL
                ? "k"
                : spec.variant() == Variant.DYADIC ? "revbin(k)" : "revbin(k XOR k/2)";
        return "y[k] = sum over j of x[j] * (-1)^bitCount(j AND " + row + ")";
    }

    @Override
    public Script script(KernelSpec spec, Direction direction, String algorithm) {
        boolean backwards = spec.variant() == Variant.GRAY && direction == Direction.INVERSE;
        return Script.of(algorithm + (backwards ? ".inverse(x);" : ".transform(x);") + reordering(spec.variant()));
    }
}
