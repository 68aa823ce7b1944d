package dev.metagen.generator.catalogue;

import dev.metagen.spec.text.Keyword;
import dev.metagen.templates.Factors;
import dev.metagen.templates.fft.Fourier;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * One way to compute a transform.
 *
 * @param code the Java name by which a recipe's script calls it
 */
public record Algorithm(String name, String code, IntPredicate lengths) implements Keyword {
    /** A loop for powers of two, in a package of the templates. */
    static Algorithm loop(String name, String className) {
        return new Algorithm(name, "dev.metagen.templates." + className, Factors::isPowerOfTwo);
    }

    /** Every FFT, for a transform that needs one of {@code fftLength(n)} points. */
    static List<Algorithm> throughFft(IntUnaryOperator fftLength) {
        return Stream.of(Fourier.values())
                .map(fft -> new Algorithm(
                        fft.name(),
                        "Fourier." + fft.name(),
                        n -> fftLength.applyAsInt(n) > 0 && fft.supports(fftLength.applyAsInt(n))))
                .toList();
    }
}
