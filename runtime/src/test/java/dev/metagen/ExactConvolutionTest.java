package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ExactConvolutionTest {
    /** 0 stands for the wrapping product. */
    private static final long[] MODULI = {
        0, 2, 3, 17, 1 << 20, 998_244_353, 1_000_000_007, 4_611_686_018_326_724_609L, (1L << 62) - 1, 1L << 62
    };

    @Tag("slow")
    @Test
    void agreesWithTheDefiningSums() {
        Random random = new Random(18);
        int[][] lengths = {
            {1, 1},
            {1, 700},
            {2, 2},
            {5, 3},
            {16, 17},
            {17, 17},
            {64, 65},
            {65, 65},
            {128, 129},
            {129, 129},
            {193, 192},
            {193, 320},
            {2500, 9},
            {70, 1100}
        };
        for (int[] pair : lengths) {
            for (long modulus : MODULI) {
                for (int bits : new int[] {8, 40, 64}) {
                    long[] a = random.longs(pair[0]).map(x -> x >> (64 - bits)).toArray();
                    long[] b = random.longs(pair[1]).map(x -> x >> (64 - bits)).toArray();
                    long[] expected = sums(a, b, modulus);
                    assertThat(convolve(a, b, modulus))
                            .as("%d x %d mod %d", a.length, b.length, modulus)
                            .isEqualTo(expected);
                }
            }
        }
    }

    /** The lengths pass those at which the defining sums give way to one, two and three primes. */
    @Test
    void wrapsAsTheDoubleLoopDoes() {
        Random random = new Random(64);
        for (int length = 40; length < 1500; length += length / 8) {
            for (int shift : new int[] {50, 20, 0}) {
                long[] a = random.longs(length).map(x -> x >> shift).toArray();
                long[] b = random.longs(length % 2 == 0 ? length : 3000)
                        .map(x -> x >> shift)
                        .toArray();
                long[] sums = new long[a.length + b.length - 1];
                for (int i = 0; i < a.length; i++) {
                    for (int j = 0; j < b.length; j++) {
                        sums[i + j] += a[i] * b[j];
                    }
                }
                assertThat(convolve(a, b, 0)).as("%d x %d", a.length, b.length).isEqualTo(sums);
            }
        }
    }

    /** Equal terms give the largest sums, so each bit more passes the points where another prime is needed. */
    @Tag("slow")
    @Test
    void theLargestSumsOfEveryWidth() {
        for (int length : new int[] {1023, 1024, 1025}) {
            for (int bits = 0; bits <= 126; bits++) {
                long a = -1L << (bits / 2);
                long b = -1L << ((bits + 1) / 2);
                for (long modulus : new long[] {0, 1_000_000_007}) {
                    constants(length, length, a, b, modulus);
                    constants(length, length, a, ~b, modulus);
                }
            }
        }
    }

    @Test
    void linearThrowsJustWhereASumDoesNotFit() {
        Random random = new Random(7);
        int refused = 0;
        for (int round = 0; round < 300; round++) {
            int aShift = round % 10 == 0 ? 0 : 30;
            int bShift = round % 10 == 0 ? 0 : 31 + round % 7;
            long[] a = random.longs(1 + random.nextInt(round % 2 == 0 ? 3 : 200))
                    .map(x -> x >> aShift)
                    .toArray();
            long[] b =
                    random.longs(1 + random.nextInt(200)).map(x -> x >> bShift).toArray();
            refused += isRefusedOrExact(a, b) ? 1 : 0;
        }
        assertThat(refused).isBetween(50, 250);
        assertThat(isRefusedOrExact(new long[] {4_000_000_000L}, new long[] {4_000_000_000L}))
                .isTrue();
        assertThat(isRefusedOrExact(new long[] {Long.MIN_VALUE}, new long[] {-1}))
                .isTrue();
        assertThat(isRefusedOrExact(new long[] {-1L << 31}, new long[] {-1L << 32}))
                .isTrue();
        assertThat(isRefusedOrExact(new long[] {Long.MIN_VALUE, Long.MAX_VALUE}, new long[] {1, 1}))
                .isFalse();
    }

    private static boolean isRefusedOrExact(long[] a, long[] b) {
        long[] out = new long[a.length + b.length - 1];
        ExactConvolution plan = ExactConvolution.linear(a.length, b.length);
        if (trueSums(a, b).allMatch(sum -> sum.bitLength() < Long.SIZE)) {
            plan.apply(a, b, out);
            assertThat(out).isEqualTo(sums(a, b, 0));
            return false;
        }
        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(() -> plan.apply(a, b, out))
                .withMessageContaining("wrapping");
        assertThat(out).containsOnly(0);
        return true;
    }

    @Test
    void aPrimeWithTooFewRootsStillServes() {
        for (int length : new int[] {127, 128, 129, 200, 256, 257}) {
            constants(length, 1000, 256, 256, 257);
            constants(length, length, 256, -1, 257);
        }
    }

    @Tag("exhaustive")
    @Test
    void theLongestLengths() {
        constants(1 << 24, 1 << 24, Long.MIN_VALUE, Long.MAX_VALUE, (1L << 62) - 1);
        constants(1 << 24, 1 << 24, -1L << 18, -1L << 18, 0);
        constants(1 << 24, 1 << 22, 998_244_352, 998_244_352, 998_244_353);
        allOnes(200_000_000, 199_999_999);
    }

    @Test
    void theOutputMayOverlapTheOperandsWhichMayBeOne() {
        for (int length : new int[] {20, 1000}) {
            long[] a = new Random(length).longs(length).toArray();
            long[] cells = new long[2 * length + 5];
            System.arraycopy(a, 0, cells, 5, length);
            ExactConvolution.wrapping(length, length).apply(cells, 5, cells, 5, cells, 2);
            assertThat(Arrays.copyOfRange(cells, 2, 2 * length + 1)).isEqualTo(sums(a, a, 0));
        }
    }

    @Tag("slow")
    @Test
    void multipliesAsBigIntegerDoes() {
        Random random = new Random(18);
        for (int round = 0; round < 20; round++) {
            BigInteger x = new BigInteger(random.nextInt(round < 4 ? 200 : 600_000), random);
            BigInteger y = new BigInteger(random.nextInt(600_000), random).negate();
            assertThat(ExactConvolution.multiply(x, y).equals(x.multiply(y)))
                    .as("round %d", round)
                    .isTrue();
            assertThat(ExactConvolution.multiply(y, y).equals(y.multiply(y)))
                    .as("square %d", round)
                    .isTrue();
        }
        BigInteger power = BigInteger.ONE.shiftLeft(1 << 18).negate();
        assertThat(ExactConvolution.multiply(power, power).equals(BigInteger.ONE.shiftLeft(1 << 19)))
                .isTrue();
        assertThat(ExactConvolution.multiply(power, BigInteger.ZERO)).isZero();
    }

    @Test
    void aFactorWithFewOnes() {
        BigInteger dense = new BigInteger(300_000, new Random(1)).negate();
        for (int ones : new int[] {1, 2, 32, 33}) {
            BigInteger sparse = IntStream.range(0, ones)
                    .mapToObj(i -> BigInteger.ONE.shiftLeft(310_000 - 10_000 * i + i * i * 10))
                    .reduce(BigInteger.ZERO, BigInteger::add);
            assertThat(sparse.bitCount()).isEqualTo(ones);
            assertThat(ExactConvolution.multiply(sparse, dense).equals(sparse.multiply(dense)))
                    .as("%d ones", ones)
                    .isTrue();
            assertThat(ExactConvolution.multiply(dense, sparse.negate()).equals(dense.multiply(sparse.negate())))
                    .as("%d ones", ones)
                    .isTrue();
        }
    }

    /** Around each power of two of limbs, for the limbs of that size. There the limbs get narrower, and the transforms longer. */
    @Test
    void allOnesWhereTheMethodChanges() {
        for (int log = 12; log <= 14; log++) {
            for (int limb = 53; limb <= 56; limb++) {
                allOnes(limb << log, limb << log);
                allOnes((limb << log) + 1, (limb << log) + limb);
            }
        }
        IntStream.rangeClosed(-1, 1).forEach(more -> allOnes(ExactConvolution.MIN_TRANSFORMED_BITS + more, 3_000_000));
    }

    @Test
    void refusals() {
        for (long modulus : new long[] {-5, 0, 1, (1L << 62) + 1}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> ExactConvolution.modular(2, 2, modulus))
                    .withMessageContaining("2 to 2^62");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ExactConvolution.linear(2, 0))
                .withMessageContaining("from 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ExactConvolution.linear(2, 3).apply(new long[2], new long[3], new long[3]))
                .withMessageContaining("out needs 4");
    }

    private static void allOnes(int xBits, int yBits) {
        BigInteger x = BigInteger.ONE.shiftLeft(xBits).subtract(BigInteger.ONE);
        BigInteger y = BigInteger.ONE.shiftLeft(yBits).subtract(BigInteger.ONE);
        assertThat(ExactConvolution.multiply(x, y).equals(x.shiftLeft(yBits).subtract(x)))
                .as("%d x %d bits", xBits, yBits)
                .isTrue();
    }

    /** Each sum is the one before it, with a term more or less. */
    private static void constants(int aLength, int bLength, long a, long b, long modulus) {
        long[] out = convolve(
                LongStream.generate(() -> a).limit(aLength).toArray(),
                LongStream.generate(() -> b).limit(bLength).toArray(),
                modulus);
        long term = reduced(BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)), modulus);
        long sum = 0;
        for (int k = 0; k < out.length; k++) {
            sum += (k < aLength ? term : 0) - (k >= bLength ? term : 0);
            sum = modulus == 0 ? sum : Math.floorMod(sum, modulus);
            if (out[k] != sum) {
                assertThat(out[k])
                        .as("sum %d of %d x %d mod %d", k, a, b, modulus)
                        .isEqualTo(sum);
            }
        }
    }

    private static long[] convolve(long[] a, long[] b, long modulus) {
        long[] out = new long[a.length + b.length - 1];
        (modulus == 0
                        ? ExactConvolution.wrapping(a.length, b.length)
                        : ExactConvolution.modular(a.length, b.length, modulus))
                .apply(a, b, out);
        return out;
    }

    private static long[] sums(long[] a, long[] b, long modulus) {
        return trueSums(a, b).mapToLong(sum -> reduced(sum, modulus)).toArray();
    }

    private static Stream<BigInteger> trueSums(long[] a, long[] b) {
        return IntStream.range(0, a.length + b.length - 1)
                .mapToObj(k -> IntStream.rangeClosed(Math.max(0, k - b.length + 1), Math.min(k, a.length - 1))
                        .mapToObj(i -> BigInteger.valueOf(a[i]).multiply(BigInteger.valueOf(b[k - i])))
                        .reduce(BigInteger.ZERO, BigInteger::add));
    }

    private static long reduced(BigInteger sum, long modulus) {
        return (modulus == 0 ? sum : sum.mod(BigInteger.valueOf(modulus))).longValue();
    }
}
