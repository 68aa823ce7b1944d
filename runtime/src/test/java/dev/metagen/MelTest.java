package dev.metagen;

import static dev.metagen.PlanTest.refused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MelTest {
    @ParameterizedTest
    @ValueSource(ints = {63, 64})
    void theBandsAreLibrosas(int n) {
        Mel mel = Mel.of(n, 8000, 6);
        Map<String, Mel> plans = Map.of(
                "", mel,
                "fmin=300, fmax=3400, ", mel.range(300, 3400),
                "htk=True, ", mel.htk(),
                "fmin=1200, fmax=4000, htk=True, ", mel.htk().range(1200, 4000));
        int bins = n / 2 + 1;
        for (Precision precision : Precision.values()) {
            plans.forEach((options, plan) -> precision.assertClose(
                    precision.run(plan, "apply", SciPy.x(2 * bins), 12, 2),
                    SciPy.value(
                            "x(2, %s) @ librosa.filters.mel(sr=8000, n_fft=%s, n_mels=6, %sdtype=float).T",
                            bins, n, options)));
        }
    }

    /** Below 1,000 Hz the scale is linear, so the peaks are at 100, 200, 300 and 400 Hz. */
    @Test
    void aNaNReachesOnlyItsBands() {
        double[] power = new double[2 * 51];
        power[25] = Double.NaN;
        double[] bands = new double[8];
        Mel.of(100, 1000, 4).apply(power, bands);
        assertThat(bands).isEqualTo(new double[] {0, Double.NaN, Double.NaN, 0, 0, 0, 0, 0});
    }

    @Test
    void aBandWithoutABinIsRefusedUnlessARangeWidensIt() {
        Mel ultrasound = Mel.of(512, 250_000, 64);
        double[] out = SciPy.x(64);
        refused(() -> ultrasound.apply(new double[257], out), "band 0", "no bin", "488.3 Hz");
        assertThat(out).isEqualTo(SciPy.x(64));
        ultrasound.range(20_000, 100_000).apply(new double[257], out);
        assertThat(out).containsOnly(0);
    }

    @Test
    void badInputIsRefused() {
        Mel mel = Mel.of(64, 8000, 6);
        refused(() -> Mel.of(64, 8000, 0), "0 bands");
        refused(() -> Mel.of(64, 8000, 128), "128 bands");
        refused(() -> Mel.of(64, Double.NaN, 6), "sample rate");
        refused(() -> mel.range(0, 4001), "4000", "4001");
        refused(() -> mel.range(300, 300), "300");
        refused(() -> mel.apply(new float[64], new float[12]), "33", "64");
        refused(() -> mel.apply(new float[66], new float[11]), "12", "11");
    }
}
