package dev.metagen.benchmarks;

import dev.metagen.ChirpZ;
import dev.metagen.ExactConvolution;
import dev.metagen.Fft;
import dev.metagen.Haar;
import dev.metagen.Ntt;
import dev.metagen.Slant;
import dev.metagen.Walsh;
import dev.metagen.templates.walsh.Gray;
import dev.metagen.templates.walsh.Radix2Dit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.jtransforms.fft.DoubleFFT_1D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** The plans that JTransforms does not have, each against what a user would take in its place. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class OthersBenchmark {
    /** What is timed. */
    public enum Task {
        HAAR,
        SLANT,
        GRAY_WALSH,
        ZOOM,
        NTT,
        MODULAR_PRODUCT,
        EXACT_PRODUCT,
        MULTIPLY,
        SERIALIZATION
    }

    private static final int MAGNIFICATION = 16;

    @Param("HAAR")
    public Task task;

    @Param("1024")
    public int n;

    @Param("false")
    public boolean peer;

    /** Keeps results alive. */
    public Object result;

    private Runnable call;

    @Setup
    public void prepare() {
        ConcurrencyUtils.setNumberOfThreads(1);
        call = switch (task) {
            case HAAR -> inPlace(peer ? dev.metagen.templates.real.Haar::standard : Haar.of(n)::forward);
            case SLANT -> inPlace(peer ? OthersBenchmark::slant : Slant.of(n)::forward);
            case GRAY_WALSH -> inPlace(peer ? Gray::transform : Walsh.of(n, Walsh.Order.GRAY)::forward);
            case ZOOM -> zoom();
            case NTT, MODULAR_PRODUCT, EXACT_PRODUCT -> exact();
            case MULTIPLY -> multiply();
            case SERIALIZATION -> peer ? () -> result = new DoubleFFT_1D(n) : this::travel;
        };
        if (!peer) {
            Jmh.warmUp(call);
        }
    }

    @Benchmark
    public void run() {
        call.run();
    }

    private Runnable inPlace(Consumer<double[]> transform) {
        Signal signal = new Signal(n, false);
        Runnable once = () -> transform.accept(signal.doubles);
        return () -> signal.run(1, once);
    }

    /** Without the scaling. */
    private static void slant(double[] x) {
        Radix2Dit.transform(x);
        dev.metagen.templates.real.Slant.rotate(x);
    }

    /** As many bins as samples, at a finer spacing. The peer pads with zeros. */
    private Runnable zoom() {
        double[] source = new Signal(2 * n, false).doubles;
        double[] target = new double[2 * n * MAGNIFICATION];
        if (!peer) {
            ChirpZ plan = ChirpZ.zoom(n, n, 0.25, 1.0 / n / MAGNIFICATION);
            return () -> plan.forward(source, target);
        }
        DoubleFFT_1D padded = new DoubleFFT_1D((long) n * MAGNIFICATION);
        return () -> {
            System.arraycopy(source, 0, target, 0, source.length);
            Arrays.fill(target, source.length, target.length, 0);
            padded.complexForward(target);
        };
    }

    private Runnable exact() {
        Random random = new Random(n);
        long[] a = random.longs(n, 0, Textbook.PRIME).toArray();
        long[] b = random.longs(n, 0, Textbook.PRIME).toArray();
        long[] out = new long[2 * n - 1];
        if (task == Task.NTT) {
            Ntt plan = Ntt.of(n, Textbook.PRIME);
            return peer ? () -> Textbook.ntt(a, false) : () -> plan.forward(a);
        }
        if (peer) {
            return task == Task.EXACT_PRODUCT
                    ? () -> Textbook.product(a, b, out)
                    : () -> Textbook.modularProduct(a, b, out);
        }
        ExactConvolution plan = task == Task.EXACT_PRODUCT
                ? ExactConvolution.wrapping(n, n)
                : ExactConvolution.modular(n, n, Textbook.PRIME);
        return () -> plan.apply(a, b, out);
    }

    private Runnable multiply() {
        Random random = new Random(n);
        BigInteger x = new BigInteger(n, random).setBit(n - 1);
        BigInteger y = new BigInteger(n, random).setBit(n - 1);
        return peer ? () -> result = x.multiply(y) : () -> result = ExactConvolution.multiply(x, y);
    }

    private void travel() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream stream = new ObjectOutputStream(bytes)) {
            stream.writeObject(Fft.of(n));
            stream.flush();
            result = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
