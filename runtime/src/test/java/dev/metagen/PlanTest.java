package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlanTest {
    @Test
    void aShortLastBufferIsRefusedWithBothLengthsAndLeftAlone() {
        double[] buffer = Family.DCT.signal(700, 1);
        double[] room = new double[4096];
        List<Runnable> calls = List.of(
                () -> Fft.of(512).forward(buffer),
                () -> Fft.of(1024).inverse(room, buffer),
                () -> RealFft.of(1024).forward(buffer, room),
                () -> RealFft.of(1022).forward(room, buffer),
                () -> Hartley.of(1024).forward(buffer),
                () -> Walsh.of(1024).inverse(buffer),
                () -> Dct.of(1000).forward(buffer, 24),
                () -> Dst.of(1024).forward(buffer),
                () -> Convolution.cyclic(1024).apply(room, room, buffer));
        for (Runnable call : calls) {
            assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContainingAll("1024", "700");
            assertThat(buffer).isEqualTo(Family.DCT.signal(700, 1));
        }
    }

    @Test
    void badSizesOffsetsAndOverlapsAreRefused() {
        double[] data = new double[64];
        for (int n : new int[] {0, -1, (1 << 24) + 1, Integer.MIN_VALUE}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Fft.of(n))
                    .withMessageContainingAll("16777216", "" + n);
        }
        for (int offset : new int[] {-1, Integer.MAX_VALUE, Integer.MIN_VALUE}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Fft.of(8).forward(data, offset))
                    .withMessageContaining("" + offset);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Fft.of(8).forward(data, data))
                .withMessageContaining("overlap");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RealFft.of(8).forward(data, 0, data, 7))
                .withMessageContaining("overlap");
    }

    @Test
    void thePublicMethodsAreOpenToReflectionFromOtherPackages() {
        for (Class<?> plan : List.of(
                Fft.class, RealFft.class, Hartley.class, Walsh.class, Dct.class, Dst.class, Convolution.class)) {
            assertThat(plan.getMethods())
                    .filteredOn(method -> !method.getName().equals("toString"))
                    .allMatch(
                            method -> method.getDeclaringClass() == plan || method.getDeclaringClass() == Object.class);
        }
    }

    @ParameterizedTest
    @EnumSource
    void eightThreadsOnOnePlanGetTheSameBits(Family family) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(8);
        for (int n : new int[] {64, 67, 480}) {
            List<Callable<Boolean>> tasks = new ArrayList<>();
            for (int seed = 0; seed < 8; seed++) {
                double[] x = family.signal(n, seed);
                double[] alone = family.forward(n, x);
                tasks.add(() -> IntStream.range(0, 300).allMatch(round -> Arrays.equals(family.forward(n, x), alone)));
            }
            for (Future<Boolean> same : threads.invokeAll(tasks)) {
                assertThat(same.get()).isTrue();
            }
        }
        threads.shutdown();
    }

    @Test
    void aPlanIsFoundAgainAndDescribesItself() {
        Fft plan = Fft.of(1009);
        assertThat(Fft.of(1009)).isSameAs(plan).isNotSameAs(Fft.of(1009, Norm.ORTHO));
        assertThat(plan.size()).isEqualTo(1009);
        assertThat(plan.describe()).contains("1009", "back end", "radix").containsAnyOf("Rader", "Bluestein");
    }

    @Test
    void aNaNInOneCallDoesNotReachTheNext() {
        for (Family family : Family.values()) {
            for (int n : new int[] {75, 101, 256, 1031}) {
                double[] x = family.signal(n, 1);
                double[] before = family.forward(n, x);
                family.forward(n, Arrays.stream(x).map(cell -> Double.NaN).toArray());
                assertThat(family.forward(n, x)).isEqualTo(before);
            }
        }
    }
}
