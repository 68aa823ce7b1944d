package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NttTest {
    @Test
    void knownAnswer() {
        // The least primitive root of 17 is 3, so w is 13.
        long[] data = {3, 1, 4, 2};
        Ntt.of(4, 17).forward(data);
        assertThat(data).containsExactly(10, 3, 4, 12);
    }

    /** The primitive roots are SymPy's. The primes lie at both ends of each kind of kernel, and one has two large factors in p - 1. */
    @ParameterizedTest
    @CsvSource({
        "2, 1",
        "3, 2",
        "5, 2",
        "41, 6",
        "65537, 3",
        "998244353, 3",
        "2147377153, 5",
        "2147483647, 7",
        "2147565569, 3",
        "3200006209600138097, 3",
        "4611686018326724609, 3",
        "4611686018427322369, 7",
        "4611686018427387847, 6"
    })
    void agreesWithTheDefinition(long p, long generator) {
        for (int n = 1; n <= 1 << 13 && (p - 1) % n == 0; n *= 2) {
            Random random = new Random(n);
            long[] extremes = {Long.MIN_VALUE, Long.MAX_VALUE, -1, 0, p - 1, p, p / 2, p / 2 + 1};
            check(p, generator, random.longs(n).toArray());
            check(
                    p,
                    generator,
                    random.ints(n, 0, extremes.length)
                            .mapToLong(i -> extremes[i])
                            .toArray());
            check(p, generator, LongStream.generate(() -> p / 2).limit(n).toArray());
        }
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @CsvSource({"2013265921, 31", "4611686018326724609, 3"})
    void theLongestLength(long p, long generator) {
        check(p, generator, new Random(p).longs(1 << 24).toArray());
    }

    @Test
    void refusals() {
        for (long modulus : new long[] {Long.MIN_VALUE, -7, 0, 1, 561, (1L << 62) + 135}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Ntt.of(2, modulus))
                    .withMessageContainingAll("prime", "" + modulus);
        }
        assertThatIllegalArgumentException().isThrownBy(() -> Ntt.of(6, 7)).withMessageContaining("power of two");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Ntt.of(1 << 24, 998_244_353))
                .withMessageContaining("at most 8388608");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Ntt.of(4, 5).forward(new long[4], 1))
                .withMessageContaining("needs 5");
        long[] data = new long[6];
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Ntt.of(4, 5).forwardInto(data, 0, data, 2))
                .withMessageContaining("overlap");
    }

    private static void check(long p, long generator, long[] x) {
        int n = x.length;
        BigInteger prime = BigInteger.valueOf(p);
        long[] y = new long[n + 2];
        Ntt.of(n, p).forwardInto(x, 0, y, 1);
        for (int k : (n <= 64 ? IntStream.range(0, n) : new Random(n).ints(n > 1 << 20 ? 1 : 6, 0, n)).toArray()) {
            BigInteger point = BigInteger.valueOf(generator).modPow(BigInteger.valueOf((p - 1) / n * k), prime);
            BigInteger sum = BigInteger.ZERO;
            for (int j = n - 1; j >= 0; j--) {
                sum = sum.multiply(point).add(BigInteger.valueOf(x[j])).mod(prime);
            }
            assertThat(y[1 + k]).as("bin %d of %d", k, n).isEqualTo(sum.longValue());
        }
        assertThat(LongStream.of(y).allMatch(bin -> bin >= 0 && bin < p)).isTrue();
        Ntt.of(n, p).inverse(y, 1);
        assertThat(IntStream.range(0, n).allMatch(j -> y[1 + j] == Math.floorMod(x[j], p)))
                .as("inverse of %d", n)
                .isTrue();
        assertThat(new long[] {y[0], y[n + 1]}).containsOnly(0);
    }
}
