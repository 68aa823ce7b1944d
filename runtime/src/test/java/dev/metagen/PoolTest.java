package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.WorkspacePool;
import dev.metagen.internal.threads.Team;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PoolTest {
    private static final Shape IMAGE = Shape.of(256, 300);

    private final ForkJoinPool pool = new ForkJoinPool(3);

    @AfterEach
    void close() {
        pool.shutdownNow();
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource(names = {"FFT", "SPLIT_FFT", "REAL_FFT", "HARTLEY", "WALSH", "DYADIC_WALSH", "DCT2", "DST1"})
    void aPoolGivesTheSameBits(Kind kind) {
        for (Shape wanted :
                List.of(IMAGE, Shape.of(7, 64, 256), Shape.of(3000, 32).along(1), Shape.of(1 << 19))) {
            Shape shape = kind.fitted(wanted);
            Plan alone = kind.plans.apply(shape, Norm.ORTHO);
            Plan shared = (Plan) Family.call(alone, "using", pool);
            double[] x = kind.family.signal(shape.size(), 1);
            double[] y = kind.run(alone, "forward", float.class, x);
            assertThat(kind.run(shared, "forward", float.class, x))
                    .as("%s", shape)
                    .isEqualTo(y);
            assertThat(kind.run(shared, "inverse", double.class, y))
                    .as("%s", shape)
                    .isEqualTo(kind.run(alone, "inverse", double.class, y));
        }
    }

    /** Their elementwise passes end in a part of a vector. */
    @ParameterizedTest
    @EnumSource
    void longLinesGiveTheSameBits(Family family) {
        int n = 2 * 3 * 5 * 7 * 7 * 9 * 25;
        Plan alone = family.plans.apply(n, Norm.BACKWARD);
        double[] x = family.signal(n, 1);
        double[] y = family.run(alone, n + 2, "forward", double.class, x);
        Plan shared = (Plan) Family.call(alone, "using", pool);
        assertThat(family.run(shared, n + 2, "forward", double.class, x)).isEqualTo(y);
        assertThat(family.run(shared, n + 2, "inverse", float.class, y))
                .isEqualTo(family.run(alone, n + 2, "inverse", float.class, y));
    }

    @Test
    void aConvolutionKeepsItsPoolAndItsBits() {
        double[] a = Family.DCT.signal(600_000, 1);
        double[] alone = new double[2 * a.length - 1];
        double[] shared = alone.clone();
        Convolution plan = Convolution.linear(a.length, a.length);
        plan.with(a).apply(a, alone);
        plan.using(pool).with(a).apply(a, shared);
        assertThat(shared).isEqualTo(alone);
        assertThat(pool.getPoolSize()).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"1, 262144", "1, 300007", "512, 512", "2, 131072"})
    void largeWorkReachesThePool(int rows, int columns) {
        Fft plan = (rows == 1 ? Fft.of(columns) : Fft.of(Shape.of(rows, columns).along(1))).using(pool);
        plan.forward(new float[2 * rows * columns]);
        assertThat(pool.getPoolSize()).isPositive();
    }

    @Test
    void smallWorkAndOtherPlansStayOnTheCallingThread() {
        Fft.of(4096).using(pool).forward(new double[8192]);
        Dct.of(Shape.of(200, 200)).using(pool).inverse(new double[40_000]);
        Fft.of(IMAGE).using(pool);
        long started = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
        Fft.of(IMAGE).forward(new double[2 * IMAGE.size()]);
        assertThat(pool.getPoolSize()).isZero();
        assertThat(ManagementFactory.getThreadMXBean().getTotalStartedThreadCount())
                .isEqualTo(started);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void theTasksOfAPoolMayCallAPlanThatUsesIt(int threads) throws Exception {
        ForkJoinPool own = new ForkJoinPool(threads);
        List<Callable<Boolean>> tasks = new ArrayList<>();
        for (int seed = 0; seed < 12; seed++) {
            double[] spectrum = Family.FFT.signal(256 * 151, seed);
            double[] alone = new double[IMAGE.size()];
            RealFft.of(IMAGE).inverse(spectrum, alone);
            tasks.add(() -> {
                double[] shared = new double[IMAGE.size()];
                RealFft.of(IMAGE).using(own).inverse(spectrum, shared);
                return Arrays.equals(shared, alone);
            });
        }
        for (Future<Boolean> same : tasks.stream().map(own::submit).toList()) {
            assertThat(same.get()).isTrue();
        }
        own.shutdown();
    }

    @Test
    void aBusyOrClosedPoolAndAnInterruptLeaveTheResultWhole() {
        double[] x = Family.FFT.signal(IMAGE.size(), 1);
        double[] alone = Kind.FFT.run(Fft.of(IMAGE), "forward", double.class, x);
        Fft plan = Fft.of(IMAGE).using(pool);
        Thread.currentThread().interrupt();
        assertThat(Kind.FFT.run(plan, "forward", double.class, x)).isEqualTo(alone);
        assertThat(Thread.interrupted()).isTrue();

        CountDownLatch never = new CountDownLatch(1);
        IntStream.range(0, 10).forEach(i -> pool.execute(ForkJoinTask.adapt(() -> never.await(1, TimeUnit.MINUTES))));
        assertThat(Kind.FFT.run(plan, "forward", double.class, x)).isEqualTo(alone);
        pool.shutdownNow();
        assertThat(Kind.FFT.run(plan, "forward", double.class, x)).isEqualTo(alone);
        never.countDown();
    }

    /** One thread fails while another is in the middle of a part. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFailureComesOutOnlyWhenNoPartIsRunning(boolean inCaller) {
        Thread caller = Thread.currentThread();
        CountDownLatch otherHasBegun = new CountDownLatch(1);
        AtomicInteger running = new AtomicInteger();
        Team.join(pool, new WorkspacePool<>(CellType.DOUBLE, this));
        Team<double[]> team = Team.of(1 << 20);
        Team.Parts<double[]> parts = (part, work, at) -> {
            if ((Thread.currentThread() == caller) == inCaller) {
                while (otherHasBegun.getCount() > 0) {
                    Thread.onSpinWait();
                }
                throw new OutOfMemoryError("a test");
            }
            running.incrementAndGet();
            otherHasBegun.countDown();
            LockSupport.parkNanos(20_000_000);
            running.decrementAndGet();
        };
        assertThatThrownBy(() -> team.share(64, parts, 0, new double[0], 0)).hasMessage("a test");
        Team.leave();
        assertThat(running).hasValue(0);
    }
}
