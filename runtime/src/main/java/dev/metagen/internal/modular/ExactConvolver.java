package dev.metagen.internal.modular;

import dev.metagen.internal.engine.Engine;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.table.Primes;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The linear convolution of longs, modulo any number. It is computed modulo as many primes as are needed to determine
 * the true sums of the call's operands. If the modulus is itself a prime with enough roots of unity, it is used
 * directly.
 */
public final class ExactConvolver implements Engine<long[]> {
    /** This many terms of the defining sums cost as much time as one unit of {@link Blocks#cost}. */
    private static final int TERMS_IN_COST = 2;

    /** The outputs that the defining sums keep in the cache. */
    private static final int DIRECT_RUN = 1024;

    private final long modulus;
    private final boolean checked;
    private final boolean ownPrime;
    private final Blocks blocks;
    private final List<Montgomery> fields;
    private final Weight[] weights = new Weight[Remainders.FIELDS.size()];
    /** Made when first needed. Threads may each make one, which is harmless. */
    private final @Nullable PrimeConvolver[] convolvers = new PrimeConvolver[weights.length];

    /**
     * @param modulus 0 stands for 2^64
     * @param checked whether a sum that does not fit a long is refused
     */
    public ExactConvolver(int signal, int filter, long modulus, boolean checked) {
        this.checked = checked;
        this.modulus = modulus;
        Blocks free = Blocks.of(signal, filter, Long.MAX_VALUE);
        long roots = Long.lowestOneBit(modulus - 1);
        Blocks own =
                modulus > 2 && roots >= filter && Primes.isPrime(modulus) ? Blocks.of(signal, filter, roots) : null;
        if (own != null && own.cost() <= 2 * free.cost()) {
            ownPrime = true;
            blocks = own;
            fields = List.of(new Montgomery(modulus));
        } else {
            ownPrime = false;
            blocks = free;
            fields = Remainders.FIELDS;
        }
        BigInteger place = BigInteger.ONE;
        for (int digit = 0; digit < weights.length; digit++) {
            weights[digit] = Weight.of(place, modulus);
            place = place.multiply(BigInteger.valueOf(Remainders.FIELDS.get(digit).p));
        }
    }

    /** For one prime. */
    @Override
    public int workspace() {
        return workspace(1);
    }

    public int workspace(int primes) {
        return primes == 0 ? blocks.outputs() : blocks.workspace(primes);
    }

    /** How many primes these operands need, or 0 for the defining sums. */
    public int primes(long[] signal, int offset, long[] filter, int filterOffset) {
        if (ownPrime) {
            return 1;
        }
        int bits = Cells.integerBits(signal, offset, blocks.signal())
                + Cells.integerBits(filter, filterOffset, blocks.filter())
                + Remainders.growth(blocks.filter());
        int primes = 1;
        while (Remainders.bits(primes) < bits) {
            primes++;
        }
        // Only the residues show whether a sum has wrapped.
        boolean mayOverflow = checked && bits >= Long.SIZE - 1;
        return isDirect(primes) && !mayOverflow ? 0 : primes;
    }

    private boolean isDirect(int primes) {
        return modulus == 0 && (double) blocks.signal() * blocks.filter() <= TERMS_IN_COST * primes * blocks.cost();
    }

    /** The output is written last, so it may overlap the operands. */
    public void run(
            int primes, long[] signal, int offset, long[] filter, int filterOffset, long[] out, int to, long[] work) {
        int outputs = blocks.outputs();
        if (primes == 0) {
            sum(signal, offset, filter, filterOffset, work);
            System.arraycopy(work, 0, out, to, outputs);
            return;
        }
        int first = blocks.residues(0);
        for (int prime = 0; prime < primes; prime++) {
            convolver(prime).run(signal, offset, filter, filterOffset, work, blocks.residues(prime));
        }
        for (int k = 0; !ownPrime && k < outputs; k++) {
            long low = Remainders.firstDigit(work[first + k]);
            long sum = weights[0].addTo(0, low);
            if (primes > 1) {
                long middle = Remainders.secondDigit(work[first + outputs + k], low);
                sum = weights[1].addTo(sum, middle);
                long high = primes > 2 ? Remainders.thirdDigit(work[first + 2 * outputs + k], low, middle) : 0;
                sum = primes > 2 ? weights[2].addTo(sum, high) : sum;
                if (checked) {
                    requireUnwrapped(k, sum, Remainders.estimate(low, middle, high));
                }
            }
            work[first + k] = sum;
        }
        System.arraycopy(work, first, out, to, outputs);
    }

    /** A sum that has wrapped is at least 2^64 away from its estimate. */
    private static void requireUnwrapped(int output, long sum, double estimate) {
        if (Math.abs(estimate - (double) sum) > 0x1p63) {
            throw new ArithmeticException(String.format(
                    Locale.ROOT,
                    "Output %d is about %.3g, which does not fit a long. Use smaller terms, ExactConvolution.modular, or ExactConvolution.wrapping",
                    output,
                    estimate));
        }
    }

    private void sum(long[] signal, int offset, long[] filter, int filterOffset, long[] sums) {
        Arrays.fill(sums, 0, blocks.outputs(), 0);
        for (int start = 0; start < blocks.signal(); start += DIRECT_RUN) {
            int end = Math.min(blocks.signal(), start + DIRECT_RUN);
            for (int j = 0; j < blocks.filter(); j++) {
                long factor = filter[filterOffset + j];
                for (int i = start; i < end; i++) {
                    sums[i + j] += factor * signal[offset + i];
                }
            }
        }
    }

    private PrimeConvolver convolver(int prime) {
        PrimeConvolver known = convolvers[prime];
        if (known == null) {
            known = new PrimeConvolver(fields.get(prime), blocks);
            convolvers[prime] = known;
        }
        return known;
    }

    @Override
    public String toString() {
        if (isDirect(1)) {
            return "the defining sums";
        }
        return "NTTs of " + blocks.n() + " modulo " + (ownPrime ? Long.toString(modulus) : "up to 3 primes");
    }
}
