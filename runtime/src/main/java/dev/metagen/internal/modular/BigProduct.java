package dev.metagen.internal.modular;

import java.math.BigInteger;

/** The product of two positive integers: the convolution of their limbs modulo two primes, with the carries passed on. */
public final class BigProduct {
    /** Limbs and bytes pass through one long. */
    private static final int WIDEST_LIMB = Long.SIZE - Byte.SIZE;

    /** A factor with at most this many one bits is faster to apply as a sum of shifts. */
    private static final int MAX_SHIFTS = 32;

    private BigProduct() {}

    /** @param y is at most as long as x. If it is the same object, a transform is saved */
    @SuppressWarnings("ReferenceEquality")
    public static BigInteger of(BigInteger x, BigInteger y, int sign) {
        if (Math.min(x.bitCount(), y.bitCount()) <= MAX_SHIFTS) {
            BigInteger sum = x.bitCount() < y.bitCount() ? shifts(y, x) : shifts(x, y);
            return sign < 0 ? sum.negate() : sum;
        }
        int bits = WIDEST_LIMB;
        while (2 * bits + Remainders.growth(count(y, bits)) > Remainders.bits(2)) {
            bits--;
        }
        long[] signal = limbs(x, bits);
        long[] filter = x == y ? signal : limbs(y, bits);
        Blocks blocks = Blocks.of(signal.length, filter.length, Long.MAX_VALUE);
        long[] work = new long[blocks.workspace(2)];
        for (int prime = 0; prime < 2; prime++) {
            new PrimeConvolver(Remainders.FIELDS.get(prime), blocks)
                    .run(signal, 0, filter, 0, work, blocks.residues(prime));
        }
        byte[] product = new byte[(int) (((long) x.bitLength() + y.bitLength() + Byte.SIZE - 1) / Byte.SIZE)];
        carry(work, blocks.residues(0), blocks.outputs(), bits, product);
        return new BigInteger(sign, product);
    }

    private static BigInteger shifts(BigInteger dense, BigInteger sparse) {
        BigInteger sum = BigInteger.ZERO;
        for (BigInteger rest = sparse; rest.signum() > 0; rest = rest.clearBit(rest.getLowestSetBit())) {
            sum = sum.add(dense.shiftLeft(rest.getLowestSetBit()));
        }
        return sum;
    }

    private static int count(BigInteger number, int bits) {
        return (number.bitLength() - 1) / bits + 1;
    }

    /** The lowest first. */
    private static long[] limbs(BigInteger number, int bits) {
        byte[] bytes = number.toByteArray();
        long[] limbs = new long[count(number, bits)];
        int unread = bytes.length;
        long held = 0;
        int heldBits = 0;
        for (int i = 0; i < limbs.length; i++) {
            for (; heldBits < bits && unread > 0; heldBits += Byte.SIZE) {
                held |= (bytes[--unread] & 0xFFL) << heldBits;
            }
            limbs[i] = held & ((1L << bits) - 1);
            held >>>= bits;
            heldBits -= bits;
        }
        return limbs;
    }

    /** Fills the bytes from the last. The running sum has 128 bits. */
    private static void carry(long[] residues, int first, int sums, int bits, byte[] product) {
        long prime = Remainders.FIELDS.get(0).p;
        long low = 0;
        long high = 0;
        long held = 0;
        int heldBits = 0;
        int unwritten = product.length;
        for (int k = 0; unwritten > 0; k++) {
            if (k < sums) {
                // With a first digit from 0 up, the second is not negative either.
                long residue = residues[first + k];
                long digit = Remainders.secondDigit(residues[first + sums + k], residue);
                long term = digit * prime;
                high += Math.multiplyHigh(digit, prime) + carried(low, term);
                low += term;
                high += carried(low, residue);
                low += residue;
            }
            held |= (low & ((1L << bits) - 1)) << heldBits;
            low = low >>> bits | high << (Long.SIZE - bits);
            high >>>= bits;
            for (heldBits += bits; heldBits >= Byte.SIZE && unwritten > 0; heldBits -= Byte.SIZE) {
                product[--unwritten] = (byte) held;
                held >>>= Byte.SIZE;
            }
        }
    }

    /** The carry of an unsigned sum. */
    private static long carried(long a, long b) {
        return ((a & b) | ((a | b) & ~(a + b))) >>> (Long.SIZE - 1);
    }
}
