package dev.metagen.generator.catalogue;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.transform.Direction;
import java.util.List;
import java.util.stream.Stream;

/** The Hartley transform: by its own loops where it has them, and through an FFT otherwise. */
final class HartleyRecipe extends Recipe {

    HartleyRecipe() {
        super("Hartley transform", "any length", /* separable= */ true);
    }

    @Override
    public List<Algorithm> algorithms(KernelSpec spec) {
        List<Algorithm> own = List.of(
                Algorithm.loop("SPLIT_RADIX", "hartley.SplitRadix"),
                Algorithm.loop("RADIX2_DIT", "hartley.Radix2Dit"),
                Algorithm.loop("RADIX2_DIF", "hartley.Radix2Dif"));
        List<String> taken = own.stream().map(Algorithm::name).toList();
        return Stream.concat(
                        own.stream(), Algorithm.throughFft(n -> n).stream().filter(fft -> !taken.contains(fft.name())))
                .toList();
    }

    @Override
    public String formula(KernelSpec spec, Direction direction) {
        return "y[k] = sum over j of x[j] * (cos(2*pi*j*k/n) + sin(2*pi*j*k/n))";
    }

    @Override
    public Script script(KernelSpec spec, Direction direction, String algorithm) {
        return Script.of(
                algorithm.startsWith("Fourier.")
                        ? "RealDft.hartley(x, " + algorithm + ");"
                        : algorithm + ".transform(x);");
    }
}
