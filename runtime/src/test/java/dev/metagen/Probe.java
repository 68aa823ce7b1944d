package dev.metagen;

import dev.metagen.internal.warm.Awaited;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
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
                case "kernels" -> KernelProbe.vectorKernels();
                case "compiled" -> KernelProbe.compiledKernels();
                case "allocation" -> WarmProbe.allocation();
                case "types" -> WarmProbe.oneTypeAfterTheOther();
                case "short" -> WarmProbe.shortProgram();
                case "use" -> WarmProbe.switchByUse();
                case "warmUp" -> WarmProbe.warmUpBesideUse();
                case "compiledByUse" -> compiledByUse();
                case "fft" -> Fft.of(1000).forward(new double[2000]);
                case "file" -> FileProbe.spectrum(1 << 22);
                case "largeFile" -> FileProbe.spectrum(1 << 27);
                case "heap" -> heap();
                case "manyFiles" -> FileProbe.manyCalls();
                case "fullHeap" -> fullHeap(Integer.getInteger("freeKilobytes"));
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

    /** Unlike the {@link WarmProbe}s, this needs no module jdk.management. */
    private static void compiledByUse() {
        Fft plan = Fft.of(1024);
        double[] zeros = new double[2048];
        Awaited kernels = new Awaited(() -> plan.forward(zeros));
        while (!plan.isWarm()) {
            plan.forward(zeros);
        }
        require(kernels.count() > 0 && kernels.areCompiled(), "no vector code runs");
    }

    /** Any two of these plans fit a heap of 48 MB, and all together do not. */
    private static void heap() {
        WeakReference<Fft> small = new WeakReference<>(Fft.of(1000));
        Fft.of(1000).forward(new double[2000]);
        Hartley held = Hartley.of(1 << 18);
        held.forward(new double[1 << 18]);
        for (int n : new int[] {200_003, 250_007, 240_007, 230_003, 1 << 20}) {
            WeakReference<RealFft> large = new WeakReference<>(RealFft.of(n));
            RealFft.of(n).forward(new float[n], new float[n + 2]);
            RealFft.of(n / 2).forward(new double[n], new double[n + 2]);
            System.gc();
            require(large.refersTo(null), "the cache holds " + n);
        }
        require(small.refersTo(Fft.of(1000)), "large plans have pushed out a small one");
        require(Hartley.of(1 << 18) == held, "a plan that is held is not found again");
    }

    /** Other code fills the heap while the plan loads its vector classes. */
    private static void fullHeap(int freeKilobytes) {
        Fft plan = Fft.of(1024);
        double[] source = new Random(1).doubles(2048).toArray();
        double[] expected = new double[2048];
        double[] target = new double[2048];
        plan.forwardInto(source, expected);
        List<byte[]> ballast = new ArrayList<>(9000);
        try {
            while (ballast.size() < 9000) {
                ballast.add(new byte[8192]);
            }
        } catch (OutOfMemoryError full) {
            for (int freed = 0; freed < freeKilobytes; freed += 8) {
                ballast.remove(ballast.size() - 1);
            }
        }
        for (int call = 0; call < 90_000; call++) {
            if (call == 60_000) {
                ballast.clear();
            }
            plan.forwardInto(source, target);
        }
        require(Arrays.equals(target, expected), "bits differ");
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

    static void require(boolean condition, String failure) {
        if (!condition) {
            throw new AssertionError(failure);
        }
    }
}
