package dev.metagen;

import dev.metagen.internal.engine.Engine;
import dev.metagen.internal.engine.PooledEngine;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.PlanCache;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.modular.PrimeNtt;
import dev.metagen.internal.table.Primes;
import java.util.List;

/**
 * The number-theoretic transform: y[k] is the sum of x[j] w^(j k) modulo a prime p. The root w is g^((p - 1) / n), where g is the least
 * primitive root of p. It takes any longs, and gives residues from 0 to p - 1. Plans behave as {@link Fft}'s do.
 */
@SuppressWarnings("serial")
public final class Ntt extends Plan {
    private static final int MAX_BITS = 62;

    private final long modulus;

    /** For Kryo. */
    private Ntt() {
        modulus = 0;
    }

    private Ntt(int n, long modulus) {
        super(Bounds.powerOfTwo("The size", n), null);
        this.modulus = modulus;
        if (modulus >> MAX_BITS != 0 || !Primes.isPrime(modulus)) {
            throw new IllegalArgumentException("The modulus must be a prime of up to " + MAX_BITS
                    + " bits, such as 998244353, but is " + modulus + ". ExactConvolution.modular takes any modulus");
        }
        if ((modulus - 1) % n != 0) {
            throw new IllegalArgumentException("The size must divide the modulus less 1, so " + modulus
                    + " allows at most " + Long.lowestOneBit(modulus - 1) + ", but it is " + n
                    + ". Choose another prime, such as 2013265921");
        }
    }

    /** The plan for a power of two up to 2^26 that divides {@code modulus - 1}, and a prime of up to 62 bits. */
    public static Ntt of(int n, long modulus) {
        long key = PlanCache.key(n, Long.hashCode(modulus));
        Ntt known = PlanCache.find(Ntt.class, key, modulus);
        return known != null ? known : PlanCache.add(Ntt.class, key, modulus, new Ntt(n, modulus));
    }

    /** Transforms the first cells of an array in place. */
    public void forward(long[] data) {
        forward(data, 0);
    }

    /** Transforms the cells from {@code offset} on in place. */
    public void forward(long[] data, int offset) {
        Bounds.cells("data", data.length, offset, n);
        run(false, data, offset, data, offset);
    }

    /** Undoes the transform of the first cells of an array, in place. That includes the division by n. */
    public void inverse(long[] data) {
        inverse(data, 0);
    }

    /** Undoes the transform of the cells from {@code offset} on, in place. */
    public void inverse(long[] data, int offset) {
        Bounds.cells("data", data.length, offset, n);
        run(true, data, offset, data, offset);
    }

    /** Writes the transform of the source to the target, and leaves the source alone. The two must not overlap. */
    public void forwardInto(long[] source, long[] target) {
        forwardInto(source, 0, target, 0);
    }

    /** As {@link #forwardInto(long[], long[])}, with each array from its offset on. */
    public void forwardInto(long[] source, int sourceOffset, long[] target, int targetOffset) {
        runInto(false, source, sourceOffset, target, targetOffset);
    }

    /** Writes the inverse transform of the source to the target, and leaves the source alone. The two must not overlap. */
    public void inverseInto(long[] source, long[] target) {
        inverseInto(source, 0, target, 0);
    }

    /** As {@link #inverseInto(long[], long[])}, with each array from its offset on. */
    public void inverseInto(long[] source, int sourceOffset, long[] target, int targetOffset) {
        runInto(true, source, sourceOffset, target, targetOffset);
    }

    @Override
    List<CellType<?>> types() {
        return List.of(CellType.LONG);
    }

    @Override
    @SuppressWarnings("unchecked")
    <A> Engine<A> plan(Simd<A> simd) {
        return (Engine<A>) new PrimeNtt(n, modulus);
    }

    @Override
    <A> Runnable exercise(CellType<A> type) {
        long[] zeros = new long[n];
        return () -> {
            forward(zeros);
            inverse(zeros);
        };
    }

    private void runInto(boolean inverse, long[] source, int from, long[] target, int to) {
        Bounds.cells("source", source.length, from, n);
        Bounds.cells("target", target.length, to, n);
        Bounds.apart("source and target", source == target, from, n, to, n);
        run(inverse, source, from, target, to);
    }

    private void run(boolean inverse, long[] source, int from, long[] target, int to) {
        PooledEngine<long[]> pooled = engine(CellType.LONG);
        Workspace<long[]> work = pooled.pool().borrow(pooled.engine().workspace());
        try {
            ((PrimeNtt) pooled.engine()).run(inverse, source, from, target, to, work.array());
        } finally {
            work.giveBack();
        }
    }

    @Override
    Object writeReplace() {
        return SerialForm.of("Ntt", n, modulus);
    }

    static Ntt read(SerialForm form) {
        return of(form.whole(0), form.get(1, Long.class));
    }
}
