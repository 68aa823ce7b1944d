package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.metagen.internal.memory.Cells;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A plan with vectors moves the start of its scratch from call to call, to find an aligned one. That must change no bit. */
class ScratchStartTest {
    /** Enough for a plan to try every start, with the widest vectors. */
    private static final int CALLS = 80;

    @Test
    void convolutions() {
        for (Convolution plan : List.of(
                Convolution.linear(1500, 9),
                Convolution.linear(9000, 200),
                Convolution.linear(1500, 1400),
                Convolution.correlation(1500, 200),
                Convolution.negacyclic(675),
                Convolution.negacyclic(4096),
                Convolution.weighted(700, 0.5),
                Convolution.linear(Shape.of(3, 1100), Shape.of(2, 3)),
                Convolution.linear(Shape.of(40, 40), Shape.of(30, 30)),
                Convolution.linear(Shape.of(3, 1100), Shape.of(1, 300)))) {
            float[] a = noise(plan.size(), 2);
            float[] b = noise(plan.size(), 3);
            check(plan, plan.size(), out -> plan.apply(a, 0, b, 0, out, 0));
        }
    }

    @Test
    void separateParts() {
        for (Fft plan : List.of(Fft.of(1000), Fft.of(2205), Fft.of(4096), Fft.of(Shape.of(32, 48)))) {
            float[] im = noise(plan.size(), 2);
            check(plan, plan.size(), re -> plan.forward(re, im.clone()));
        }
    }

    @Test
    void chirps() {
        float[] samples = noise(2 * 700, 2);
        ChirpZ inBlocks = ChirpZ.of(700, 300, 0.9999, -0.01, 1, 0);
        assertThat(inBlocks.describe()).contains("blocks of");
        for (ChirpZ plan : List.of(ChirpZ.zoom(700, 300, 0.1, 0.2), inBlocks)) {
            check(plan, 2 * plan.size(), bins -> plan.forward(samples, bins));
        }
    }

    private static void check(Object plan, int cells, Consumer<float[]> call) {
        float[] input = noise(cells, 1);
        float[] first = input.clone();
        call.accept(first);
        for (int i = 0; i < CALLS; i++) {
            float[] later = input.clone();
            call.accept(later);
            assertThat(Arrays.mismatch(later, first)).as("%s, call %d", plan, i).isNegative();
        }
    }

    private static float[] noise(int cells, int seed) {
        float[] noise = new float[cells];
        Cells.convert(Family.DCT.signal(cells, seed), 0, noise);
        return noise;
    }
}
