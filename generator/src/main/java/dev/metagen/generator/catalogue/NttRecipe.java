package dev.metagen.generator.catalogue;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Norm;
import dev.metagen.spec.transform.Variant;
import dev.metagen.templates.Factors;
import java.math.BigInteger;
import java.util.List;

/** The number-theoretic transform. Its script also scales, since that is modular too. */
final class NttRecipe extends Recipe {
    /** A prime factor q of the length costs q operations a point. */
    private static final int MAX_PRIME_FACTOR = 64;

    NttRecipe() {
        super(
                "number-theoretic transform",
                "divisors of p - 1 for each prime p in the modulus (for hartley, multiples of 4; past "
                        + 4 * MAX_PRIME_FACTOR + ", with no prime factor over " + MAX_PRIME_FACTOR + ")",
                /* separable= */ false);
    }

    @Override
    public List<Algorithm> algorithms(KernelSpec spec) {
        long longest = spec.modulus() == 0 ? 1 : new Modulus(spec.modulus()).longest();
        return List.of(new Algorithm(
                "MIXED_RADIX",
                "Ntt",
                n -> longest % n == 0
                        && (spec.variant() != Variant.HARTLEY || n % 4 == 0)
                        && (n <= 4 * MAX_PRIME_FACTOR || Factors.largest(n) <= MAX_PRIME_FACTOR)));
    }

    @Override
    public List<DataType> types(Variant variant) {
        return List.of(DataType.LONG);
    }

    @Override
    public List<Norm> norms(Variant variant, DataType type) {
        return List.of(Norm.BACKWARD, Norm.FORWARD, Norm.NONE);
    }

    @Override
    public int gain(Variant variant, int n) {
        return 1;
    }

    @Override
    public String formula(KernelSpec spec, Direction direction) {
        boolean hartley = spec.variant() == Variant.HARTLEY;
        return "y[k] = " + (spec.normHalves(direction) > 0 ? "n^-1 * " : "") + "sum over j of x[j] * "
                + (hartley ? "cas(j*k)" : spec.root() + (direction == Direction.FORWARD ? "^(j*k)" : "^(-j*k)"))
                + " mod " + spec.modulus()
                + (hartley
                        ? ",\nwith cas(t) = (w^t + w^-t) / 2 + (w^t - w^-t) / (2 * w^(n/4)) and w = " + spec.root()
                        : "")
                + ",\nfrom 0 to " + (spec.modulus() - 1) + ", for any x[j]";
    }

    @Override
    public Script script(KernelSpec spec, Direction direction, String algorithm) {
        BigInteger p = BigInteger.valueOf(spec.modulus());
        BigInteger root = BigInteger.valueOf(spec.root());
        String transform = algorithm + (spec.variant() == Variant.HARTLEY ? ".hartley(x, " : ".transform(x, ")
                + (direction == Direction.FORWARD ? root : root.modInverse(p)) + "L, " + p + "L);";
        return Script.of(
                spec.normHalves(direction) == 0
                        ? transform
                        : transform + algorithm + ".scale(x, "
                                + BigInteger.valueOf(spec.size().points()).modInverse(p) + "L, " + p + "L);");
    }
}
