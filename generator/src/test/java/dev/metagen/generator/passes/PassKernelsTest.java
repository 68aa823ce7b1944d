package dev.metagen.generator.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.metagen.generator.catalogue.Templates;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.PassSpec;
import dev.metagen.spec.pass.Bundle;
import dev.metagen.spec.pass.Family;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.passes.Steps;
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

/** A pass that exists only here shows that steps compose, and that every way of cutting it passes the verifier. */
class PassKernelsTest {
    private static final Templates TEMPLATES = new Templates();

    /** The Walsh transform of four rows, and then a product of its two pairs with two complex numbers. */
    private static Pass pass(Pass.Inverse inverse) {
        return Family.of("Mix", "A src, int srcOffset, A dst, int dstOffset, A weights, int count")
                .pass(
                        "Mix",
                        inverse,
                        Bundle.of("4"),
                        shape -> Nest.of(shape, Nest.Packing.CELLS, Loop.over("k", "count"))
                                .load(Operand.of("src", "srcOffset + k", 1).inRows(4, "count"))
                                .then(Steps.WALSH)
                                .store(Operand.of("dst", "dstOffset + 4*k", 4)))
                .fused(
                        "WeightedMix",
                        nest -> nest.then(
                                Steps.TWIDDLE, Operand.of("weights", "k", 1).inRows(4, "count")));
    }

    private static List<SourceFile> files(Pass.Inverse inverse, int limit) {
        PassKernels kernels = new PassKernels(TEMPLATES, new C1Limit(limit));
        kernels.add(new PassSpec(pass(inverse), Size.of(4), 256), DataType.DOUBLE);
        return kernels.files("kernels");
    }

    /** Eight loads and stores weigh 72, and the four loads of the table 36. */
    @ParameterizedTest
    @CsvSource({"CONJUGATE, 740, 1", "TRANSPOSE, 740, 1", "CONJUGATE, 122, 2", "TRANSPOSE, 122, 2"})
    void partsAndTheirFallbacksAreVerified(Pass.Inverse inverse, int limit, int parts) throws Exception {
        List<SourceFile> files = files(inverse, limit);
        assertThat(files).hasSize(2 * parts);
        assertThat(new Verifier(line -> {}, SearchPath.NONE).kernels(files)).hasSize(4 * parts);
        List<Header> members = files.stream().map(SourceFile::header).toList();
        SourceFile factory = FactoryClass.of(members);
        Verifier.dispatcher(factory, members);

        Map<String, String> sources =
                new HashMap<>(Map.of("kernels.PassKernels", "package kernels; abstract class PassKernels<A> {}"));
        Stream.concat(files.stream(), Stream.of(factory))
                .forEach(file -> sources.put(file.header().className(), file.text()));
        sources.put("kernels.Main", """
                package kernels;
                public class Main {
                    public static double[] run(double[] x, double[] weights) {
                        double[] y = new double[16];
                        MixKernels<double[]> kernels = MixKernels.bind(double[].class, 256, 4, 0);
                        kernels.forward(x, 0, y, 0, weights, 4);
                        double[] kept = y.clone();
                        if (%s) kernels.inverse(x, 0, y, 0, weights, 4);
                        return java.util.Arrays.equals(y, kept) ? y : null;
                    }
                }""".formatted(inverse == Pass.Inverse.TRANSPOSE));
        double[] x = {1, 0, 0, 0, 2, 0, 0, 0, 3, 0, 0, 0, 4, 0, 0, 0};
        double[] weights = {0, 0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0};
        double[] y = (double[]) MemoryCompiler.compile(sources, "--add-modules", MemoryCompiler.VECTOR_MODULE)
                .declared("kernels.Main", "run", null)
                .with(x, weights);
        // The Walsh transform of 1, 2, 3, 4 is 10, -2, -4, 0. Its pairs are multiplied by i and by 2.
        assertThat(y).startsWith(2, 10, -8, 0);
        if (inverse == Pass.Inverse.TRANSPOSE) {
            // The conjugate weights give 10, -2, -16, 0, and this is the Walsh transform of that.
            assertThat(new double[] {x[0], x[4], x[8], x[12]}).containsExactly(-8, -4, 24, 28);
        }
    }

    @Test
    void aFactoryThatLacksAPartFails() {
        List<Header> members = files(Pass.Inverse.CONJUGATE, 122).stream()
                .limit(2)
                .map(SourceFile::header)
                .toList();
        assertThatThrownBy(() -> Verifier.dispatcher(FactoryClass.of(members), members))
                .isInstanceOf(VerificationFailure.class)
                .hasMessageContaining("is wrong about");
    }

    @Test
    void aStepThatFitsNoMethodIsRefused() {
        assertThatThrownBy(() -> files(Pass.Inverse.CONJUGATE, 90))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot be cut");
    }
}
