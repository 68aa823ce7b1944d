package dev.metagen.clients;

import dev.metagen.ChirpZ;
import dev.metagen.Convolution;
import dev.metagen.Dct;
import dev.metagen.Dst;
import dev.metagen.Edge;
import dev.metagen.ExactConvolution;
import dev.metagen.Fft;
import dev.metagen.FileTransforms;
import dev.metagen.FirFilter;
import dev.metagen.Haar;
import dev.metagen.Hartley;
import dev.metagen.InPlacePlan;
import dev.metagen.Mel;
import dev.metagen.Norm;
import dev.metagen.Ntt;
import dev.metagen.RealFft;
import dev.metagen.Shape;
import dev.metagen.Slant;
import dev.metagen.Spectra;
import dev.metagen.Stft;
import dev.metagen.Walsh;
import dev.metagen.Windows;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntToDoubleFunction;

/**
 * A program that sends each kind of plan through a stream, runs it, and compares an output with its defining sum. It uses only what Java 8
 * and Android have, and prints the back end if all is right.
 */
public final class EveryPlan {
    private static final double[] X = new Random(1).doubles(1 << 20, -1, 1).toArray();

    private EveryPlan() {}

    public static void main(String[] args) throws Exception {
        // Each length gets another engine.
        for (int n : new int[] {4, 23, 45, 97, 1000, 1019, 1 << 17}) {
            lines(n);
        }
        powersOfTwo();
        convolutions();
        signals();
        integers();
        files();
        Fft plan = Fft.of(1024);
        System.out.println(plan.describe() + ", warm: " + plan.isWarm());
    }

    private static void lines(int n) throws Exception {
        double turn = 2 * Math.PI / n;
        double complexBin = sum(n, j -> X[2 * j] * Math.cos(turn * j) + X[2 * j + 1] * Math.sin(turn * j));
        check(Fft.of(n), 2, complexBin);
        check(Hartley.of(n), 1, sum(n, j -> X[j] * (Math.cos(turn * j) + Math.sin(turn * j))));
        check(Dct.of(n), 1, sum(n, j -> 2 * X[j] * Math.cos(turn * (2 * j + 1) / 4)));
        check(Dst.of(n, Dst.Type.IV), 0, sum(n, j -> 2 * X[j] * Math.sin(turn * (2 * j + 1) / 8)));
        double[] out = new double[2 * n];
        sent(RealFft.of(n)).forwardFull(X, out);
        close("RealFft " + n, out[2], sum(n, j -> X[j] * Math.cos(turn * j)), 1e-9);
        sent(ChirpZ.zoom(n, 2, 0, 1.0 / n)).forward(X, out);
        close("ChirpZ " + n, out[2], complexBin, 1e-6);
    }

    private static void powersOfTwo() throws Exception {
        int n = 4096;
        double total = sum(n, j -> X[j]);
        check(Walsh.of(n, Walsh.Order.SEQUENCY), 1, sum(n, j -> j < n / 2 ? X[j] : -X[j]));
        check(Haar.of(n), 0, total / 64);
        check(Slant.of(n), 0, total / 64);
        check(Dct.of(Shape.of(64, 64), Norm.ORTHO), 0, total / 64);
        check(Fft.of(Shape.of(512, 256)), 0, sum(1 << 17, j -> X[2 * j]));
    }

    private static void convolutions() throws Exception {
        double[] out = new double[10_000];
        for (int taps : new int[] {3, 999}) {
            double middle = sum(taps, j -> X[j] * X[2000 + taps / 2 - j]);
            sent(Convolution.linear(5000, taps).same(Edge.REFLECT).with(X)).apply(X, out);
            close("Convolution " + taps, out[2000], middle, 1e-9);
        }
        sent(Convolution.cyclic(512)).apply(X, X, out);
        close("Cyclic", out[1], sum(512, j -> X[j] * X[(513 - j) % 512]), 1e-9);
        sent(Convolution.correlation(Shape.of(40, 50), Shape.of(40, 50)).valid())
                .apply(X, X, out);
        close("Correlation", out[0], sum(2000, j -> X[j] * X[j]), 1e-9);
    }

    private static void signals() throws Exception {
        double[] window = Windows.hann(512);
        double[] power = new double[257];
        sent(Stft.of(window, 128)).power(X, 0, power, 0, 512);
        close("Stft", power[0], Math.pow(sum(512, j -> window[j] * X[j]), 2), 1e-9);
        // On HTK's scale, one band from 0 to 2100 Hz peaks at 700 Hz, where 1 + f / 700 is half of 4. Its area is 1.
        double[] band = new double[1];
        sent(Mel.of(6, 4200, 1).htk()).apply(new double[] {0, 1, 0, 0}, band);
        close("Mel", band[0], 2.0 / 2100, 1e-9);
        double[] out = new double[8192];
        sent(FirFilter.of(window, 64)).open().apply(X, 0, out, 0, out.length);
        close("FirFilter", out[8000], sum(512, j -> window[j] * X[8000 - j]), 1e-9);
        Spectra.power(X, 0, out, 0, 100);
        close("Spectra", out[1], X[2] * X[2] + X[3] * X[3], 1e-9);
    }

    private static void integers() throws Exception {
        for (long modulus : new long[] {998_244_353, 4_179_340_454_199_820_289L}) {
            long[] data = new long[1024];
            data[0] = 7;
            sent(Ntt.of(1024, modulus)).forward(data);
            close("Ntt", data[1000], 7, 0);
        }
        long[] terms = new Random(2).longs(2000, 0, 1000).toArray();
        long[] sums = new long[3999];
        sent(ExactConvolution.linear(2000, 2000)).apply(terms, terms, sums);
        close("ExactConvolution", sums[1999], sum(2000, j -> (double) terms[j] * terms[1999 - j]), 0);
        BigInteger big = new BigInteger(300_000, new Random(3));
        close("multiply", ExactConvolution.multiply(big, big).compareTo(big.pow(2)), 0, 0);
    }

    private static void files() throws Exception {
        int n = 1 << 17;
        ByteBuffer bytes = ByteBuffer.allocate(16 * n).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(X, 0, 2 * n);
        Path in = Files.write(Paths.get("in.raw"), bytes.array());
        Path out = Paths.get("out.raw");
        FileTransforms.fft(in, out, 1 << 20);
        close("The file's FFT", cell(out, 0), sum(n, j -> X[2 * j]), 1e-9);
        FileTransforms.convolve(in, in, out, 1 << 20);
        close("The files' convolution", cell(out, 5000), sum(5001, j -> X[j] * X[5000 - j]), 1e-9);
    }

    private static double cell(Path file, int index) throws Exception {
        return ByteBuffer.wrap(Files.readAllBytes(file))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getDouble(8 * index);
    }

    /** Checks one output in both types, and then that the inverse restores an input. */
    private static void check(InPlacePlan made, int cell, double expected) throws Exception {
        InPlacePlan plan = sent(made).using(ForkJoinPool.commonPool());
        double[] doubles = new double[plan.dataLength()];
        float[] floats = new float[plan.dataLength()];
        for (int j = 0; j < floats.length; j++) {
            floats[j] = (float) X[j];
        }
        plan.forwardInto(X, doubles);
        plan.forward(floats);
        close(plan, doubles[cell], expected, 1e-9);
        close(plan, floats[cell], expected, 1e-2);
        plan.inverse(doubles);
        close(plan, doubles[3], X[3], 1e-9);
    }

    private static double sum(int n, IntToDoubleFunction term) {
        double sum = 0;
        for (int j = 0; j < n; j++) {
            sum += term.applyAsDouble(j);
        }
        return sum;
    }

    private static void close(Object what, double actual, double expected, double tolerance) {
        if (!(Math.abs(actual - expected) <= tolerance)) {
            throw new AssertionError(what + " gives " + actual + " in place of " + expected);
        }
    }

    @SuppressWarnings("unchecked")
    private static <P> P sent(P plan) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream stream = new ObjectOutputStream(bytes)) {
            stream.writeObject(plan);
        }
        return (P) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }
}
