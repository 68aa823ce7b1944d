package dev.metagen;

import dev.metagen.internal.engine.Engine;
import dev.metagen.internal.engine.PooledEngine;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.PlanCache;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.modular.BigProduct;
import dev.metagen.internal.modular.ExactConvolver;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Linear convolutions of longs, and products of integers, with no rounding. The operands are left alone, unless the output overlaps them,
 * which it may. Plans behave as {@link Fft}'s do.
 */
@SuppressWarnings("serial")
public final class ExactConvolution extends Plan {
    private static final long MAX_MODULUS = 1L << 62;

    /** If a factor has fewer bits, BigInteger's own methods are about as fast. */
    static final int MIN_TRANSFORMED_BITS = 200_000;

    private final int aLength;
    private final int bLength;
    /** 0 stands for 2^64. */
    private final long modulus;

    /** Whether a sum that does not fit a long is refused. */
    private final boolean checked;

    /** For Kryo. */
    private ExactConvolution() {
        aLength = 0;
        bLength = 0;
        modulus = 0;
        checked = false;
    }

    private ExactConvolution(int aLength, int bLength, long modulus, boolean checked) {
        super(aLength + bLength - 1, null);
        this.aLength = aLength;
        this.bLength = bLength;
        this.modulus = modulus;
        this.checked = checked;
    }

    /**
     * The plan for all {@code aLength + bLength - 1} sums of a[i] b[j] over i + j = k, for lengths from 1 to 2^26. If one of
     * them does not fit a long, {@code apply} throws an {@link ArithmeticException} before it writes anything.
     */
    public static ExactConvolution linear(int aLength, int bLength) {
        return of(aLength, bLength, 0, true);
    }

    /** As {@link #linear}, but the sums wrap as Java's longs do. */
    public static ExactConvolution wrapping(int aLength, int bLength) {
        return of(aLength, bLength, 0, false);
    }

    /** As {@link #linear}, modulo any number from 2 to 2^62. It takes any longs, and gives residues from 0 up. */
    public static ExactConvolution modular(int aLength, int bLength, long modulus) {
        if (modulus < 2 || modulus > MAX_MODULUS) {
            throw new IllegalArgumentException("The modulus must be from 2 to 2^62, but is " + modulus);
        }
        return of(aLength, bLength, modulus, false);
    }

    private static ExactConvolution of(int aLength, int bLength, long modulus, boolean checked) {
        long key = PlanCache.key(aLength, 2 * (Bounds.size(bLength) + Long.hashCode(modulus)) + (checked ? 1 : 0));
        ExactConvolution known = PlanCache.find(ExactConvolution.class, key, modulus);
        return known != null
                ? known
                : PlanCache.add(
                        ExactConvolution.class, key, modulus, new ExactConvolution(aLength, bLength, modulus, checked));
    }

    /** The same as {@code x.multiply(y)}, and far faster for long factors. It keeps no memory between calls. */
    @SuppressWarnings("ReferenceEquality")
    public static BigInteger multiply(BigInteger x, BigInteger y) {
        int xBits = x.bitLength();
        int yBits = y.bitLength();
        // BigInteger refuses a product that it cannot hold.
        if (Math.min(xBits, yBits) < MIN_TRANSFORMED_BITS || xBits - 2L + yBits > Integer.MAX_VALUE) {
            return x.multiply(y);
        }
        BigInteger first = x.abs();
        BigInteger second = x == y ? first : y.abs();
        int sign = x.signum() * y.signum();
        return first.bitLength() >= second.bitLength()
                ? BigProduct.of(first, second, sign)
                : BigProduct.of(second, first, sign);
    }

    /** Writes the convolution of a and b. */
    public void apply(long[] a, long[] b, long[] out) {
        apply(a, 0, b, 0, out, 0);
    }

    /** Writes the convolution of a and b, with each array from its offset on. */
    public void apply(long[] a, int aOffset, long[] b, int bOffset, long[] out, int outOffset) {
        Bounds.cells("a", a.length, aOffset, aLength);
        Bounds.cells("b", b.length, bOffset, bLength);
        Bounds.cells("out", out.length, outOffset, n);
        if (aLength >= bLength) {
            convolve(a, aOffset, b, bOffset, out, outOffset);
        } else {
            convolve(b, bOffset, a, aOffset, out, outOffset);
        }
    }

    private void convolve(long[] signal, int offset, long[] filter, int filterOffset, long[] out, int outOffset) {
        PooledEngine<long[]> pooled = engine(CellType.LONG);
        ExactConvolver convolver = (ExactConvolver) pooled.engine();
        int primes = convolver.primes(signal, offset, filter, filterOffset);
        Workspace<long[]> work = pooled.pool().borrow(convolver.workspace(primes));
        try {
            convolver.run(primes, signal, offset, filter, filterOffset, out, outOffset, work.array());
        } finally {
            work.giveBack();
        }
    }

    @Override
    List<CellType<?>> types() {
        return List.of(CellType.LONG);
    }

    @Override
    @SuppressWarnings("unchecked")
    <A> Engine<A> plan(Simd<A> simd) {
        return (Engine<A>) new ExactConvolver(Math.max(aLength, bLength), Math.min(aLength, bLength), modulus, checked);
    }

    /** The largest terms need the most primes, so that later calls find their tables and workspace. */
    @Override
    <A> Runnable exercise(CellType<A> type) {
        long[] terms = new long[n + 1];
        if (checked) {
            // These sums fit, but need two primes to show it.
            terms[0] = Integer.MAX_VALUE;
            terms[aLength] = Integer.MAX_VALUE;
        } else {
            Arrays.fill(terms, modulus == 0 ? Long.MAX_VALUE : modulus - 1);
        }
        long[] out = new long[n];
        return () -> apply(terms, 0, terms, aLength, out, 0);
    }

    @Override
    Object writeReplace() {
        return modulus == 0
                ? SerialForm.of(checked ? "ExactConvolution.linear" : "ExactConvolution.wrapping", aLength, bLength)
                : SerialForm.of("ExactConvolution.modular", aLength, bLength, modulus);
    }

    static ExactConvolution read(SerialForm form) {
        return switch (form.factory()) {
            case "ExactConvolution.linear" -> linear(form.whole(0), form.whole(1));
            case "ExactConvolution.wrapping" -> wrapping(form.whole(0), form.whole(1));
            case "ExactConvolution.modular" -> modular(form.whole(0), form.whole(1), form.get(2, Long.class));
            default -> throw SerialForm.unknown();
        };
    }
}
