package dev.metagen.benchmarks;

import dev.metagen.benchmarks.kernels.BlockInterpolator4;
import dev.metagen.benchmarks.kernels.CoeffTransformer64;
import dev.metagen.benchmarks.kernels.DoubleDCT_1D32;
import dev.metagen.benchmarks.kernels.FastCosineTransformer17;
import dev.metagen.benchmarks.kernels.FastFourierTransformer32;
import dev.metagen.benchmarks.kernels.Mdct64;
import dev.metagen.benchmarks.kernels.SimpleIDCT10Bit64;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Random;
import org.apache.commons.math3.transform.DctNormalization;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastCosineTransformer;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.jcodec.codecs.h264.decode.BlockInterpolator;
import org.jcodec.codecs.h264.decode.CoeffTransformer;
import org.jcodec.common.dct.SimpleIDCT10Bit;
import org.jtransforms.dct.DoubleDCT_1D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Published loops against their kernels. Those that work in place are orthonormal or wrap, so the data stays finite. */
@State(Scope.Thread)
public class UnrollBenchmark {
    private static final MethodHandle MDCT = mdct();
    private static final MethodHandle LUMA = luma();

    @Param({"false", "true"})
    public boolean unrolled;

    private final double[][] parts = {new Signal(32, false).doubles, new Signal(32, false).doubles};
    private final double[] samples = new Signal(17, false).doubles;
    private final float[] spectrum = new Signal(64, true).floats;
    private final float[] output = new float[64];
    private final int[] block = new Random(1).ints(64).toArray();
    private final int[] coefficients = new Random(2).ints(64, -256, 256).toArray();
    private final byte[] picture = new byte[64 * 16];
    private final byte[] prediction = new byte[16 * 16];
    private final DoubleDCT_1D dct = new DoubleDCT_1D(32);
    private final FastCosineTransformer cosine = new FastCosineTransformer(DctNormalization.STANDARD_DCT_I);

    /** Fields, so that neither side sees them as constants. */
    private int start = 2 * 64 + 8;

    private int width = 64;
    private int blockWidth = 16;

    public UnrollBenchmark() {
        new Random(3).nextBytes(picture);
    }

    @Benchmark
    public void commonsFft() {
        if (unrolled) {
            FastFourierTransformer32.transformInPlace(parts);
        } else {
            FastFourierTransformer.transformInPlace(parts, DftNormalization.UNITARY, TransformType.FORWARD);
        }
    }

    @Benchmark
    public double[] commonsDct() {
        return unrolled ? FastCosineTransformer17.transform(samples) : cosine.transform(samples, TransformType.FORWARD);
    }

    @Benchmark
    public void jtransformsDct() {
        if (unrolled) {
            DoubleDCT_1D32.forward(parts[0]);
        } else {
            dct.forward(parts[0], true);
        }
    }

    @Benchmark
    public void jcodecIdct() {
        if (unrolled) {
            CoeffTransformer64.idct8x8(block);
        } else {
            CoeffTransformer.idct8x8(block);
        }
    }

    /** Repeated in place, it would fade to the zeros for which the original has shortcuts. */
    @Benchmark
    public void jcodecIdct10() {
        System.arraycopy(coefficients, 0, block, 0, 64);
        if (unrolled) {
            SimpleIDCT10Bit64.idct10(block, 0);
        } else {
            SimpleIDCT10Bit.idct10(block, 0);
        }
    }

    @Benchmark
    public void jcodecLuma() throws Throwable {
        if (unrolled) {
            BlockInterpolator4.getLuma02(picture, width, prediction, 0, blockWidth, start);
        } else {
            LUMA.invokeExact(picture, width, prediction, 0, blockWidth, start, 0, 4, 4);
        }
    }

    @Benchmark
    public void jorbisMdct() throws Throwable {
        if (unrolled) {
            Mdct64.backward(spectrum, output);
        } else {
            MDCT.invokeExact(spectrum, output);
        }
    }

    /** The method is not public. */
    private static MethodHandle luma() {
        try {
            MethodType type = MethodType.fromMethodDescriptorString("([BI[BIIIIII)V", null);
            return MethodHandles.privateLookupIn(BlockInterpolator.class, MethodHandles.lookup())
                    .findStatic(BlockInterpolator.class, "getLuma02", type);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The class is not public. */
    private static MethodHandle mdct() {
        try {
            Class<?> type = Class.forName("com.jcraft.jorbis.Mdct");
            MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(type, MethodHandles.lookup());
            Object mdct = lookup.findConstructor(type, MethodType.methodType(void.class))
                    .invoke();
            lookup.bind(mdct, "init", MethodType.methodType(void.class, int.class))
                    .invoke(64);
            return lookup.bind(mdct, "backward", MethodType.methodType(void.class, float[].class, float[].class));
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }
}
