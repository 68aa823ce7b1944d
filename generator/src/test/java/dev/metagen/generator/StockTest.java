package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only the runtime's build asks for. */
class StockTest extends InWorkspace {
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

    @Test
    void anUnknownPassSaysWhereItsClassBelongs() {
        assertThatThrownBy(() -> work.generate("internal-pass:fft-leaves --sizes 2"))
                .hasMessageContainingAll("fft-leaves", "dev.metagen.verifier.passes");
    }
}
