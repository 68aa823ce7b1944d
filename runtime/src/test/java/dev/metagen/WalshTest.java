package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WalshTest {
    @ParameterizedTest
    @CsvSource({
        "NATURAL, 31 -3 5 -1 -13 13 -7 -1",
        "DYADIC, 31 -13 5 -7 -3 13 -1 -1",
        "SEQUENCY, 31 -13 -7 5 -1 -1 13 -3"
    })
    void knownAnswers(Walsh.Order order, String expected) {
        int[] data = {3, 1, 4, 1, 5, 9, 2, 6};
        Walsh.of(8, order).forward(data);
        assertThat(data)
                .containsExactly(Stream.of(expected.split(" "))
                        .mapToInt(Integer::parseInt)
                        .toArray());
    }

    @ParameterizedTest
    @EnumSource
    void everyTypeGivesTheDefiningSumAndItsInverse(Walsh.Order order) {
        IntStream.rangeClosed(0, 17)
                .forEach(m -> check(order, m, List.of(double.class, float.class, int.class, long.class)));
    }

    @Tag("exhaustive")
    @Test
    void theLongestLengths() {
        IntStream.rangeClosed(18, 24).forEach(m -> check(Walsh.Order.NATURAL, m, List.of(double.class, int.class)));
        check(Walsh.Order.GRAY, 24, List.of(int.class));
    }

    private static void check(Walsh.Order order, int m, List<Class<?>> types) {
        int n = 1 << m;
        Random random = new Random(m);
        int[] x = random.ints(n, -9, 10).toArray();
        int[] bins = n <= 512
                ? IntStream.range(0, n).toArray()
                : random.ints(24, 0, n).toArray();
        int[] folded = order == Walsh.Order.GRAY ? fold(x) : x;
        for (Class<?> type : types) {
            Object data = Array.newInstance(type, n + 1);
            IntStream.range(0, n).forEach(j -> Array.setInt(data, j + 1, x[j]));
            Family.call(Walsh.of(n, order), "forward", data, 1);
            for (int k : bins) {
                int sum = order == Walsh.Order.GRAY ? folded[k] : sum(order, m, x, k);
                assertThat(Array.getDouble(data, k + 1))
                        .as("bin %d of %d in %s", k, n, type)
                        .isEqualTo(sum, within(0.0));
            }
            Family.call(Walsh.of(n, order), "inverse", data, 1);
            assertThat(IntStream.range(0, n).allMatch(j -> Array.getDouble(data, j + 1) == x[j]))
                    .as("inverse of %d in %s", n, type)
                    .isTrue();
        }
    }

    private static int sum(Walsh.Order order, int m, int[] x, int k) {
        int row = order == Walsh.Order.NATURAL
                ? k
                : Integer.reverse(order == Walsh.Order.DYADIC ? k : k ^ (k >> 1)) >>> (32 - m);
        return IntStream.range(0, x.length)
                .map(j -> Integer.bitCount(j & row) % 2 == 0 ? x[j] : -x[j])
                .sum();
    }

    private static int[] fold(int[] signal) {
        int[] x = signal;
        for (int width = x.length; width >= 2; width /= 2) {
            int[] last = x;
            int mask = width - 1;
            x = IntStream.range(0, x.length)
                    .map(j -> last[j ^ mask] + (j < (j ^ mask) ? last[j] : -last[j]))
                    .toArray();
        }
        return x;
    }

    @Test
    void grayOrderHasItsKnownAnswer() {
        double[] data = {3, 1, 4, 2};
        Walsh.of(4, Walsh.Order.GRAY).forward(data);
        assertThat(data).isEqualTo(new double[] {10, 0, -2, -4});
    }

    @Test
    void integersWrap() {
        int[] data = {Integer.MAX_VALUE, 1};
        Walsh.of(2).forward(data);
        assertThat(data).containsExactly(Integer.MIN_VALUE, Integer.MAX_VALUE - 1);
    }

    /** One cell of any size has a spectrum that fits, and so has a sum of small ones. */
    @ParameterizedTest
    @EnumSource
    void aRoundTripIsExactWheneverSignalAndSpectrumFit(Walsh.Order order) {
        Random random = new Random(5);
        for (Walsh plan : List.of(
                Walsh.of(1, order),
                Walsh.of(4, order),
                Walsh.of(4096, order),
                Walsh.of(Shape.of(8, 3, 16).along(0, 2), order))) {
            for (int shift = 0; shift < 31; shift++) {
                long[] longs = random.longs(plan.size(), -9, 10).toArray();
                int[] ints = random.ints(plan.size(), -9, 10).toArray();
                longs[random.nextInt(longs.length)] = (Long.MAX_VALUE - 40_000) >> shift;
                ints[random.nextInt(ints.length)] = (Integer.MIN_VALUE + 40_000) >> shift;
                long[] wide = longs.clone();
                plan.forward(wide);
                plan.inverse(wide);
                assertThat(wide).isEqualTo(longs);
                int[] spectrum = new int[ints.length];
                int[] back = new int[ints.length];
                plan.forwardInto(ints, spectrum);
                plan.inverseInto(spectrum, back);
                assertThat(back).isEqualTo(ints);
            }
        }
    }

    @Test
    void theTrueSumIsDividedAsJavaDivides() {
        long[] x = new Random(6).longs(16).toArray();
        long[] means = x.clone();
        Walsh.of(16, Norm.FORWARD).forward(means);
        assertThat(means)
                .isEqualTo(IntStream.range(0, 16)
                        .mapToLong(k -> IntStream.range(0, 16)
                                .mapToObj(j -> BigInteger.valueOf(x[j])
                                        .multiply(BigInteger.valueOf(1 - 2 * (Integer.bitCount(j & k) % 2))))
                                .reduce(BigInteger.ZERO, BigInteger::add)
                                .divide(BigInteger.valueOf(16))
                                .longValueExact())
                        .toArray());
    }

    @Test
    void refusals() {
        assertThatIllegalArgumentException().isThrownBy(() -> Walsh.of(48)).withMessageContainingAll("32", "64", "48");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Walsh.of(4, Norm.ORTHO).forward(new int[4]))
                .withMessageContaining("ORTHO");
    }
}
