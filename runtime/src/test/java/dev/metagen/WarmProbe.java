package dev.metagen;

import static dev.metagen.Probe.require;

import com.sun.management.ThreadMXBean;
import dev.metagen.internal.warm.Awaited;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** The {@link Probe}s of the way from scalar fallbacks to compiled vector code. They need module jdk.management. */
final class WarmProbe {
    private WarmProbe() {}

    static void allocation() {
        List<Runnable> calls = new ArrayList<>();
        for (int n : new int[] {16, 32, 60, 64, 67, 75, 256, 1024}) {
            for (Family family : Family.values()) {
                calls.add(family.plans.apply(n, Norm.BACKWARD).exercise());
            }
            calls.add(Convolution.negacyclic(n).exercise());
            calls.add(Walsh.of(Integer.highestOneBit(n), Walsh.Order.SEQUENCY).exercise());
            float[] frame = new float[2 * n];
            calls.add(() -> Fft.of(n).forward(frame));
        }
        calls.add(Fft.of(8192).exercise());
        calls.add(RealFft.of(2205).exercise());
        calls.add(Dct.of(4097, Dct.Type.I).exercise());
        float[] matrix = new float[2 * 540_000];
        calls.add(() -> Fft.of(540_000).forward(matrix));
        Shape shape = Shape.of(32, 35);
        calls.add(Fft.of(shape).exercise());
        calls.add(RealFft.of(shape).exercise());
        calls.add(Dct.of(shape).exercise());
        calls.add(Dct.of(shape, Dct.Type.IV).exercise());
        calls.add(Convolution.linear(shape, Shape.of(3, 3)).exercise());
        double[] source = new double[shape.size()];
        double[] target = source.clone();
        calls.add(() -> Dst.of(shape, Dst.Type.I).forwardInto(source, target));
        calls.add(Convolution.linear(300, 11).exercise());
        calls.add(Convolution.linear(2000, 100).with(new double[100]).exercise());
        calls.add(Convolution.correlation(300, 11).same(Edge.REFLECT).complex().exercise());
        calls.addAll(framesAndFilters());
        calls.add(Walsh.of(64, Walsh.Order.GRAY).exercise());
        calls.add(Haar.of(256).exercise());
        calls.add(Slant.of(256).exercise());
        calls.add(ChirpZ.zoom(100, 29, 0.1, 0.01).exercise());
        calls.add(ChirpZ.of(20, 20, 0.9, 0.1, 1, 0).exercise());
        calls.add(Ntt.of(128, 998_244_353).exercise());
        calls.add(ExactConvolution.modular(40, 30, 1_000_000_007).exercise());
        Runnable[] each = calls.toArray(Runnable[]::new);
        requireNoAllocationOnceWarm(() -> {
            for (Runnable call : each) {
                call.run();
            }
        });
    }

    private static List<Runnable> framesAndFilters() {
        Stft stft = Stft.of(Windows.hann(200), 80).padTo(256).centered();
        Stft.Stream frames = stft.open();
        FirFilter.Stream filter = FirFilter.ofComplex(SciPy.h(2000), 32).open();
        float[] samples = new float[512];
        float[] out = new float[512];
        float[] gap = {Float.NaN, 0};
        return List.of(stft.exercise(), Mel.of(256, 8000, 20).exercise(), () -> {
            frames.power(samples, power -> {});
            filter.apply(samples, out);
            filter.apply(gap, out);
            filter.reset();
            Spectra.multiplyConjugate(samples, samples, out);
            Spectra.power(samples, out);
            RealFft.of(256).forwardPacked(samples);
            RealFft.of(256).forwardFull(samples, samples);
        });
    }

    /** The later plans have the kernels with the most shuffles. */
    static void oneTypeAfterTheOther() {
        double[] doubles = new double[2048];
        float[] floats = new float[2048];
        requireNoAllocationOnceWarm(() -> Fft.of(1024).forward(doubles));
        requireNoAllocationOnceWarm(() -> {
            Fft.of(64).forward(floats);
            Walsh.of(1024).forward(floats);
        });
        requireNoAllocationOnceWarm(() -> Fft.of(32).forward(doubles));
    }

    private static void requireNoAllocationOnceWarm(Runnable all) {
        Awaited kernels = new Awaited(all);
        until(kernels::haveEnded, kernels::runOnce, "the rehearsals do not end");
        require(kernels.areCompiled(), "a vector kernel is not compiled well");
        until(() -> allocated(all, 50) == 0, all, "calls still allocate");
    }

    /** Vector code would allocate hundreds of kilobytes in each call. */
    static void shortProgram() {
        float[] frame = new float[2048];
        float[] bins = new float[2050];
        Runnable call = () -> RealFft.of(2048).forward(frame, bins);
        call.run();
        require(allocated(call, 1000) < 200_000, "a short program allocates");
    }

    static void switchByUse() {
        RealFft plan = RealFft.of(256);
        Runnable call = comparingCall(plan);
        Awaited kernels = new Awaited(call);
        require(kernels.count() > 0, "the first call ran vector code");
        until(plan::isWarm, call, "use alone does not get the plan warm");
        require(kernels.areCompiled(), "the plan is warm before its vector code is compiled");
        until(() -> allocated(call, 1000) == 0, call, "calls still allocate");
    }

    static void warmUpBesideUse() {
        Fft plan = Fft.of(32);
        double[] signal = Family.FFT.signal(32, 1);
        double[] first = Family.FFT.forward(32, signal);
        Awaited kernels = new Awaited(plan.exercise());
        require(kernels.count() > 0, "the first call ran vector code");
        CompletableFuture<Void> warming = CompletableFuture.runAsync(
                () -> until(kernels::areCompiled, plan::warmUp, "warmUp does not get there"));
        for (boolean last = false; !last; ) {
            last = warming.isDone();
            require(Arrays.equals(Family.FFT.forward(32, signal), first), "bits differ");
        }
        warming.join();
    }

    private static Runnable comparingCall(RealFft plan) {
        double[] signal = Family.REAL_FFT.signal(plan.size(), 1);
        double[] first = new double[plan.size() + 2];
        double[] bins = first.clone();
        plan.forward(signal, first);
        return () -> {
            plan.forward(signal, bins);
            require(Arrays.equals(bins, first), "bits differ");
        };
    }

    private static void until(BooleanSupplier done, Runnable step, String failure) {
        long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(5);
        while (!done.getAsBoolean()) {
            require(System.nanoTime() < end, failure);
            step.run();
        }
    }

    private static long allocated(Runnable code, int times) {
        ThreadMXBean meter = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = meter.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < times; i++) {
            code.run();
        }
        return meter.getCurrentThreadAllocatedBytes() - before;
    }
}
