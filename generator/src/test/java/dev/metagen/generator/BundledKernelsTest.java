package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.metagen.verifier.run.Bytecode;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only the runtime's build asks for. */
class BundledKernelsTest extends InWorkspace {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Fft2.forward((double[]) | Fft3.forward((double[])
            Fft3.inverse((float[])  | Fft3.forward((float[])
            data, offset);          | data, offset + 1);
            case 3                  | case 4
            return false            | return true
            """)
    void anEditedBinderFails(String right, String wrong) {
        work.generate("internal-kernel:fft --sizes 2,3 --type double,float --norm none");
        assertThat(Workspace.METAGEN.verify(work.out())).contains("Verified 3 files");
        assertThat(work.kernel("FftKernels")).contains("kind=binder", right);
        work.write("out/kernels/FftKernels.java", work.kernel("FftKernels").replace(right, wrong));
        assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out()))
                .hasMessageMatching("kernels.FftKernels (does not bind|is wrong about) .*");
    }

    /** Inlined, the radix-2 combine left a 512-point DCT boxing on JDK 17. */
    @Test
    void hotSpotCannotInlineAVectorKernelThroughItsBinder() throws Exception {
        work.generate("internal-pass:zip --type float");
        work.write("out/kernels/Rehearsable.java", "package kernels; interface Rehearsable<A> {}");
        ClassLoader classes = work.compile("--add-modules=jdk.incubator.vector");
        for (int bits : new int[] {128, 256, 512}) {
            String name = Workspace.call(classes, "kernels.ZipKernels.bind", float[].class, bits)
                    .getClass()
                    .getName();
            try (InputStream in = classes.getResourceAsStream(name.replace('.', '/') + ".class")) {
                Bytecode code = new Bytecode(in.readAllBytes());
                assertThat(code.methods().stream().filter(method -> method.name.matches("forward|inverse")))
                        .hasSize(2)
                        .allMatch(method -> code.size(method) > 325);
            }
        }
        String binder = work.kernel("ZipKernels");
        work.write("out/kernels/ZipKernels.java", binder.replace("case 2, 4,", "case 0: return; case 2, 4,"));
        assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out())).hasMessageContaining("does not bind");
    }

    @Test
    void anUnknownPassSaysWhereItsClassBelongs() {
        assertThatThrownBy(() -> work.generate("internal-pass:fft-leaves --sizes 2"))
                .hasMessageContainingAll("fft-leaves", "dev.metagen.spec.passes");
    }
}
