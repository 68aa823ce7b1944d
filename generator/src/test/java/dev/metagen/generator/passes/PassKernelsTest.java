package dev.metagen.generator.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.metagen.generator.catalogue.Templates;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.PassSpec;
import dev.metagen.spec.passes.FftPasses;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Size;
import dev.metagen.spec.user.SearchPath;
import dev.metagen.verifier.SourceFile;
import dev.metagen.verifier.Verifier;
import dev.metagen.verifier.run.MemoryCompiler;
import dev.metagen.verifier.run.VerificationFailure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Under a lower limit than C1's, short passes are cut as long ones would be. */
class PassKernelsTest {
    private static final Templates TEMPLATES = new Templates();

    /** A combine of radix 2 has four loads and stores of data, which weigh 36, one of a twiddle and one of signs. */
    private static List<SourceFile> files(int limit) {
        PassKernels kernels = new PassKernels(TEMPLATES, new C1Limit(limit));
        kernels.add(new PassSpec(FftPasses.COMBINE, Size.of(2), 256), DataType.DOUBLE);
        return kernels.files("kernels");
    }

    @ParameterizedTest
    @CsvSource({"750, 1", "58, 2"})
    void partsAndTheirFallbacksAreVerifiedAndRunInOrder(int limit, int parts) {
        List<SourceFile> files = files(limit);
        assertThat(files).hasSize(2 * parts);
        assertThat(new Verifier(line -> {}, SearchPath.NONE).kernels(files)).hasSize(4 * parts);
        List<Header> members = files.stream().map(SourceFile::header).toList();
        SourceFile factory = FactoryClass.of(members);
        Verifier.dispatcher(factory, members);

        Map<String, String> sources = new HashMap<>(Map.of(
                "kernels.PassKernels",
                "package kernels; abstract class PassKernels<A> { PassKernels<A> fallback() { return this; }"
                        + " static boolean hasVectorKernels() { return true; } }",
                "kernels.Main",
                """
                package kernels;
                public class Main {
                    public static double[] run(double[] x, double[] twiddles) {
                        double[] y = new double[16];
                        FftCombineKernels<double[]> kernels = FftCombineKernels.bind(double[].class, 0, 256, 2, 0);
                        kernels.forward(x, 0, y, 0, twiddles, 2, 1);
                        ((FftCombineKernels<double[]>) kernels.fallback()).inverse(x, 0, y, 8, twiddles, 2, 1);
                        return y;
                    }
                }"""));
        Stream.concat(files.stream(), Stream.of(factory))
                .forEach(file -> sources.put(file.header().className(), file.text()));
        // The spectra of 1, 3 and of 2, 4 give that of 1, 2, 3, 4, and in the inverse its conjugate.
        assertThat((double[]) MemoryCompiler.compile(sources, "--add-modules", MemoryCompiler.VECTOR_MODULE)
                        .declared("kernels.Main", "run", null)
                        .with(new double[] {4, 0, -2, 0, 6, 0, -2, 0}, new double[] {1, 0, 0, -1}))
                .containsExactly(new double[] {10, 0, -2, 2, -2, 0, -2, -2, 10, 0, -2, -2, -2, 0, -2, 2}, within(0.0));
    }

    @Test
    void aFactoryThatLacksAPartFails() {
        List<Header> members =
                files(58).stream().limit(2).map(SourceFile::header).toList();
        assertThatThrownBy(() -> Verifier.dispatcher(FactoryClass.of(members), members))
                .isInstanceOf(VerificationFailure.class)
                .hasMessageContaining("is wrong about");
    }

    @Test
    void aStepThatFitsNoMethodIsRefused() {
        assertThatThrownBy(() -> files(40)).isInstanceOf(InputException.class).hasMessageContaining("cannot be cut");
    }
}
