package dev.metagen.generator.catalogue;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Norm;
import dev.metagen.spec.transform.Variant;
import dev.metagen.templates.Factors;
import dev.metagen.templates.fft.Fourier;
import java.util.List;
import java.util.function.IntPredicate;

/** The convolutions. Their scripts take {@code a} and {@code b}, and fill {@code x}. */
final class ConvolutionRecipe extends Recipe {
    private static final int MAX_DIRECT = 256;

    ConvolutionRecipe() {
        super("convolution", "any length, and powers of two if dyadic", /* separable= */ false);
    }

    @Override
    public List<Algorithm> algorithms(KernelSpec spec) {
        IntPredicate defined = n -> spec.variant() != Variant.DYADIC || Factors.isPowerOfTwo(n);
        boolean keepsLength = spec.variant() == Variant.CYCLIC || spec.variant() == Variant.CORRELATION;
        return List.of(
                new Algorithm("DIRECT", "direct", defined.and(n -> n <= MAX_DIRECT)),
                new Algorithm("TRANSFORM", "transformed", defined),
                new Algorithm("WINOGRAD", "winograd", n -> keepsLength && Fourier.forLength(n) == Fourier.WINOGRAD));
    }

    @Override
    public List<Norm> norms(Variant variant, DataType type) {
        return List.of(Norm.BACKWARD);
    }

    @Override
    public String formula(KernelSpec spec, Direction direction) {
        return "out[k] = sum of a[i] * b[j] over "
                + switch (spec.variant()) {
                    case CYCLIC -> "i + j = k mod n";
                    case NEGACYCLIC -> "i + j = k, less that over i + j = k + n";
                    case LINEAR -> "i + j = k, for k up to 2n - 2";
                    case DYADIC -> "i XOR j = k";
                    default -> "i - j = k mod n";
                };
    }

    @Override
    public Script script(KernelSpec spec, Direction direction, String algorithm) {
        return Script.of("Convolution." + spec.variant().name() + "." + algorithm + "(a, b, x);");
    }
}
