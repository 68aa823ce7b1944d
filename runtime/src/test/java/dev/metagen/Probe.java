package dev.metagen;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** What {@link ForkedJvmTest} runs. Each argument names a probe, which prints what it finds or throws. */
final class Probe {
    private Probe() {}

    public static void main(String[] probes) throws Exception {
        for (String probe : probes) {
            switch (probe) {
                case "results" -> results();
                case "kernels" -> kernels();
                case "allocation" -> Meters.allocation();

                case "lengths" ->
                    IntStream.range(0, 3000).forEach(i -> Hartley.of(2000 + i).forward(new float[5000]));
                case "threads" -> virtualThreads();
                default -> throw new IllegalArgumentException(probe);
            }
        }
        System.out.println(Fft.of(1024).describe());
    }

    private static void results() {
        int threads = Thread.activeCount();
        for (int n : new int[] {8, 16, 32, 60, 64, 67, 128, 250, 512}) {
            Definition definition = new Definition(n);
            for (Family family : Family.values()) {
                for (Class<?> type : List.of(double.class, float.class)) {
                    require(definition.error(family, type, 1) < Family.tolerance(type), family + " " + n + " " + type);
                }
            }
        }
        require(Thread.activeCount() == threads, "a thread was started");
    }

    /** Runs the longest vector methods until they are compiled. */
    private static void kernels() {
        for (int n : new int[] {32, 64, 128, 256, 8 * 9, 8 * 11, 8 * 13, 8 * 15, 8 * 12 * 12, 16 * 16 * 3}) {
            Runnable[] calls = {
                Fft.of(n).exercise(),
                Dct.of(2 * n).exercise(),
                Walsh.of(Integer.highestOneBit(n)).exercise()
            };
            IntStream.range(0, 750).forEach(i -> calls[i % calls.length].run());
        }
    }

    private static void virtualThreads() throws Exception {
        ExecutorService threads = Runtime.version().feature() >= 21
                ? (ExecutorService) Executors.class
                        .getMethod("newVirtualThreadPerTaskExecutor")
                        .invoke(null)
                : Executors.newFixedThreadPool(2000);
        double[] x = Family.FFT.signal(8192, 1);
        double[] alone = Family.FFT.forward(8192, x);
        Semaphore running = new Semaphore(8);
        CountDownLatch done = new CountDownLatch(2000);
        // All threads stay alive, so scratch for each would take 256 MB.
        Callable<Boolean> task = () -> {
            running.acquire();
            boolean same = Arrays.equals(Family.FFT.forward(8192, x), alone);
            running.release();
            done.countDown();
            return done.await(2, TimeUnit.MINUTES) && same;
        };
        for (Future<Boolean> same : threads.invokeAll(Collections.nCopies(2000, task))) {
            require(same.get(), "bits differ");
        }
        threads.shutdown();
    }

    private static void require(boolean condition, String failure) {
        if (!condition) {
            throw new AssertionError(failure);
        }
    }

    /** Apart, since it needs module jdk.management. */
    private static final class Meters {
        static void allocation() {
            List<Runnable> calls = new ArrayList<>();
            for (int n : new int[] {16, 32, 60, 64, 67, 75, 256, 1024}) {
                for (Family family : Family.values()) {
                    calls.add(family.plans.apply(n, Norm.BACKWARD).exercise());
                }
                calls.add(Convolution.negacyclic(n).exercise());
                calls.add(
                        Walsh.of(Integer.highestOneBit(n), Walsh.Order.SEQUENCY).exercise());
                float[] frame = new float[2 * n];
                calls.add(() -> Fft.of(n).forward(frame));
            }
            Runnable[] all = calls.toArray(Runnable[]::new);
            ThreadMXBean meter = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            long bytes = 1;
            for (long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(2); bytes > 0 && System.nanoTime() < end; ) {
                bytes = -meter.getCurrentThreadAllocatedBytes();
                for (int i = 0; i < 200 * all.length; i++) {
                    all[i % all.length].run();
                }
                bytes += meter.getCurrentThreadAllocatedBytes();
            }
            require(bytes == 0, bytes + " bytes are still allocated");
        }
    }
}
