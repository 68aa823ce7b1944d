package dev.metagen.internal.real;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.engine.SpectralFilter;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.table.Primes;
import dev.metagen.internal.table.Roots;

/**
 * A Hartley transform of odd prime length p (Rader, 1968). The powers of a generator g run through all indices but 0:
 *
 * <pre>H[g^-k] = x[0] + sum over j of x[g^j] cas(2 pi g^(j - k) / p)</pre>
 *
 * That sum is a cyclic convolution of real numbers. Real FFTs do it, of length p - 1 or of any even length from twice that on.
 * Since g^(j + h) = -g^j for h = (p - 1) / 2, half of the powers are enough.
 */
public final class RaderHartley<A> extends AbstractEngine<A> implements InPlaceTransform<A> {
    private final int p;
    private final int length;
    private final SpectralFilter<A> convolution;
    private final int[] powers;
    /** The spectrum of the factors, over the gain. */
    private final A filter;

    /** @param length of the cyclic convolution */
    public RaderHartley(CellType<A> type, int p, int length, SpectralFilter<A> convolution) {
        super(length + convolution.workspace(), "Rader " + p + " over ", convolution);
        this.p = p;
        this.length = length;
        this.convolution = convolution;
        int half = p / 2;
        powers = Primes.powersOfGenerator(p, half);
        A factors = type.create(length);
        Roots roots = new Roots(p);
        for (int j = 0; j < half; j++) {
            putFactors(factors, j, roots.at(powers[j]));
        }
        // A padded convolution needs the factors on both sides of index 0.
        System.arraycopy(factors, 1, factors, length - 2 * half + 1, 2 * half - 1);
        filter = convolution.response(type, factors);
    }

    /** The factors for g^j and for -g^j go to cells -j and h - j, modulo p - 1. */
    private void putFactors(A factors, int j, Roots root) {
        Cells.set(factors, j == 0 ? 0 : p - 1 - j, root.cos() + root.sin());
        Cells.set(factors, p / 2 - j, root.cos() - root.sin());
    }

    @Override
    public void run(boolean inverse, A data, int offset, A work, int at) {
        int free = at + length;
        double first = Cells.get(data, offset);
        gather(data, offset, work, at);
        Cells.clear(work, at + p - 1, free);
        convolution.filter(false, work, at, work, at, filter, 0, work, free);
        Cells.set(data, offset, first + Cells.get(work, free));
        scatter(first, work, at, data, offset);
    }

    private void gather(A data, int offset, A work, int at) {
        int half = powers.length;
        for (int j = 0; j < half; j++) {
            Cells.move(data, offset + powers[j], work, at + j);
            Cells.move(data, offset + p - powers[j], work, at + half + j);
        }
    }

    private void scatter(double first, A work, int at, A data, int offset) {
        int half = powers.length;
        for (int j = 0; j < half; j++) {
            Cells.set(data, offset + powers[j], first + Cells.get(work, at + (j == 0 ? 0 : 2 * half - j)));
            Cells.set(data, offset + p - powers[j], first + Cells.get(work, at + half - j));
        }
    }
}
