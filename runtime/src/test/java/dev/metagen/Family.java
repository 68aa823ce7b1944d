package dev.metagen;

import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Calls every plan in one way: by reflection, as other JVM languages do, and at an odd offset between guard cells. */
enum Family {
    FFT(Fft::of),
    SPLIT_FFT(Fft::of),
    REAL_FFT(RealFft::of),
    HARTLEY(Hartley::of),
    DCT(Dct::of),
    DST(Dst::of);

    private static final int OFFSET = 3;
    private static final double GUARD = 77;

    final BiFunction<Integer, Norm, Plan> plans;

    Family(BiFunction<Integer, Norm, Plan> plans) {
        this.plans = plans;
    }

    boolean isComplex() {
        return this == FFT || this == SPLIT_FFT;
    }

    /** Exact in float too. */
    double[] signal(int n, long seed) {
        return new Random(seed)
                .doubles(isComplex() ? 2L * n : n, -1, 1)
                .map(x -> (float) x)
                .toArray();
    }

    double[] forward(int n, double[] signal) {
        return run("forward", n, Norm.BACKWARD, double.class, signal);
    }

    double[] run(String method, int n, Norm norm, Class<?> type, double[] input) {
        return run(plans.apply(n, norm), 2 * (n / 2 + 1), method, type, input);
    }

    /** @param bins the cells of the spectrum, if this is the real FFT */
    double[] run(Plan plan, int bins, String method, Class<?> type, double[] input) {
        int n = plan.size();
        if (this == SPLIT_FFT) {
            Object re = guarded(
                    type, IntStream.range(0, n).mapToDouble(i -> input[2 * i]).toArray());
            Object im = guarded(
                    type,
                    IntStream.range(0, n).mapToDouble(i -> input[2 * i + 1]).toArray());
            call(plan, method, re, im, OFFSET);
            double[][] parts = {cells(re), cells(im)};
            return IntStream.range(0, 2 * n)
                    .mapToDouble(i -> parts[i % 2][i / 2])
                    .toArray();
        }
        Object data = guarded(type, input);
        if (this != REAL_FFT && !method.endsWith("Into")) {
            call(plan, method, data, OFFSET);
            return cells(data);
        }
        double[] dirty = new double[this != REAL_FFT ? input.length : method.equals("forward") ? bins : n];
        Arrays.fill(dirty, Double.NaN);
        Object output = guarded(type, dirty);
        double[] before = cells(data);
        call(plan, method, data, OFFSET, output, OFFSET);
        if (!Arrays.equals(cells(data), before)) {
            throw new AssertionError("The input was changed");
        }
        return cells(output);
    }

    /** The relative RMS difference. */
    static double distance(double[] actual, double[] expected) {
        if (actual.length != expected.length) {
            throw new AssertionError(actual.length + " cells, not " + expected.length);
        }
        double error = 0;
        double energy = 0;
        for (int i = 0; i < expected.length; i++) {
            error += (actual[i] - expected[i]) * (actual[i] - expected[i]);
            energy += expected[i] * expected[i];
        }
        return Math.sqrt(error / energy);
    }

    static double tolerance(Class<?> type) {
        return type == float.class ? 1e-6 : 1e-14;
    }

    static Object call(Object plan, String method, Object... arguments) {
        Class<?>[] types = Stream.of(arguments)
                .map(argument ->
                        MethodType.methodType(argument.getClass()).unwrap().returnType())
                .toArray(Class<?>[]::new);
        try {
            return (plan instanceof Class<?> statics ? statics : plan.getClass())
                    .getMethod(method, types)
                    .invoke(plan, arguments);
        } catch (InvocationTargetException e) {
            throw (RuntimeException) e.getCause();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(method, e);
        }
    }

    static Object guarded(Class<?> type, double[] cells) {
        double[] wide = new double[cells.length + 2 * OFFSET];
        Arrays.fill(wide, GUARD);
        System.arraycopy(cells, 0, wide, OFFSET, cells.length);
        if (type == double.class) {
            return wide;
        }
        float[] narrow = new float[wide.length];
        for (int i = 0; i < wide.length; i++) {
            narrow[i] = (float) wide[i];
        }
        return narrow;
    }

    static double[] cells(Object guarded) {
        double[] all = guarded instanceof float[] narrow ? widened(narrow) : (double[]) guarded;
        for (int i = 0; i < OFFSET; i++) {
            if (all[i] != GUARD || all[all.length - 1 - i] != GUARD) {
                throw new AssertionError("A guard cell was changed");
            }
        }
        return Arrays.copyOfRange(all, OFFSET, all.length - OFFSET);
    }

    private static double[] widened(float[] narrow) {
        double[] wide = new double[narrow.length];
        for (int i = 0; i < wide.length; i++) {
            wide[i] = narrow[i];
        }
        return wide;
    }

    static int offset() {
        return OFFSET;
    }
}
