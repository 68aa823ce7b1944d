package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.metagen.spec.passes.ElementwisePasses;
import dev.metagen.spec.passes.Passes;
import dev.metagen.verifier.run.Bytecode;
import java.io.InputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only the runtime's build asks for. */
@Tag("slow")
class BundledKernelsTest extends InWorkspace {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Fft2.forward((double[]) | Fft3.forward((double[])
            Fft3.inverse((float[])  | Fft3.forward((float[])
            data, offset);          | data, offset + 1);
            n >= 4                  | n >= 3
            return false            | return true
            """)
    void anEditedFactoryFails(String right, String wrong) {
        work.generate("internal-kernel:fft --sizes 2,3 --type double,float --norm none");
        assertThat(Workspace.METAGEN.verify(work.out())).contains("Verified 3 files");
        assertThat(work.kernel("FftKernels")).contains("kind=factory", right);
        work.write("out/kernels/FftKernels.java", work.kernel("FftKernels").replace(right, wrong));
        assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out()))
                .hasMessageMatching("kernels.FftKernels (does not bind|is wrong about) .*");
    }

    /** Inlined, the radix-2 combine left a 512-point DCT boxing on JDK 17. */
    @Test
    void hotSpotCannotInlineAVectorKernelThroughItsFactory() throws Exception {
        work.generate("internal-pass:zip --type float");
        work.write(
                "out/kernels/PassKernels.java",
                "package kernels; abstract class PassKernels<A> { static boolean hasVectorKernels() { return true; } }");
        ClassLoader classes = work.compile("--add-modules=jdk.incubator.vector");
        for (int bits : new int[] {128, 256, 512}) {
            String name = Workspace.call(
                            classes,
                            "kernels.ElementwiseKernels.bind",
                            float[].class,
                            Passes.of(ElementwisePasses.ZIP.family()).indexOf(ElementwisePasses.ZIP),
                            bits)
                    .getClass()
                    .getName();
            try (InputStream in = classes.getResourceAsStream(name.replace('.', '/') + ".class")) {
                Bytecode code = new Bytecode(in.readAllBytes());
                assertThat(code.methods().stream().filter(method -> method.name.matches("forward|inverse")))
                        .hasSize(2)
                        .allMatch(method -> code.size(method) > 325);
            }
        }
        String factory = work.kernel("ElementwiseKernels");
        work.write("out/kernels/ElementwiseKernels.java", factory.replace("case 2, 4,", "case 0: return; case 2, 4,"));
        assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out())).hasMessageContaining("does not bind");
    }

    /** A permute of two sources, a broadcast twiddle that is read before the inner loop, and the lane of a fallback's item. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lane-two-source-transpose  | LaneTwoSourceTransposeVector512 | ODDS_OF_LONGS    | EVENS_OF_LONGS
            lane-real-middle --sizes 2 | LaneRealMiddle2Vector256        | 2 * block + twid | 4 * block + twid
            lane-real-last --sizes 2   | LaneRealLast2Fallback256        | item / 2 % 2     | item / 4 % 2
            """)
    void anEditedKernelInLanesFails(String pass, String kernel, String right, String wrong) {
        work.generate("internal-pass:" + pass + " --type double");
        String source = work.kernel(kernel);
        assertThat(source).contains(right);
        work.write("out/kernels/" + kernel + ".java", source.replace(right, wrong));
        assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out())).hasMessageContaining(kernel);
    }

    @Test
    void anUnknownPassGetsASuggestion() {
        assertThatThrownBy(() -> work.generate("internal-pass:fft-leaves --sizes 2"))
                .hasMessageContainingAll("fft-leaves", "fft-leaf");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.0, 1.0, -1.0, -0.0   | 1.0, 1.0, 1.0, -0.0
            return 2;              | return 4;
            Fallback256.forward(   | Scalar.forward(
            Fallback256.inverse(   | Vector256.inverse(
            """)
    void aFactoryWithAWrongTableOrFallbackFails(String right, String wrong) {
        work.generate("internal-pass:fft-combine --sizes 2 --type double");
        String factory = work.kernel("FftCombineKernels");
        assertThat(factory).contains(right);
        work.write("out/kernels/FftCombineKernels.java", factory.replace(right, wrong));
        assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out()))
                .hasMessageMatching("kernels.FftCombineKernels (does not bind|is wrong about) .*");
    }
}
