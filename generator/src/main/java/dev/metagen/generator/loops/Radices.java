package dev.metagen.generator.loops;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Loop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The radices of a transform's passes. The first pass makes short transforms, and each later one joins so many of them.
 *
 * @param all in the order of the passes
 */
record Radices(List<Integer> all) {
    private static final int MAX_RADIX = 16;

    /** Parts up to this many cells take all their passes before the next part is touched. */
    private static final int BLOCK_CELLS = 2048;

    /** More rows than this push each other out of the cache, if they lie a multiple of {@link #ALIASING_STRIDE} apart. */
    private static final int CACHE_WAYS = 8;

    private static final int ALIASING_STRIDE = 256;

    /** One pass over consecutive blocks, from some cell on. */
    @FunctionalInterface
    interface Level {
        List<Statement> on(int level, Polynomial start, int blocks);
    }

    /** Uses as few passes as the cache allows, and makes the radices as equal as possible. */
    static Radices forFft(int n) {
        return cheapest(n, new HashMap<>());
    }

    /** Long runs first, and then columns of radix 8. */
    static Radices forWalsh(int n) {
        int longest = Math.min(n, MAX_RADIX);
        int run = Integer.numberOfTrailingZeros(n / longest) % 3 == 1 ? longest / 2 : longest;
        List<Integer> radices = new ArrayList<>(List.of(run));
        for (int rest = n / run; rest > 1; rest /= CACHE_WAYS) {
            radices.add(1, Math.min(rest, CACHE_WAYS));
        }
        return new Radices(radices);
    }

    int top() {
        return all.size() - 1;
    }

    int at(int level) {
        return all.get(level);
    }

    /** The length of the transforms that this level produces. */
    int length(int level) {
        return all.subList(0, level + 1).stream().reduce(1, Math::multiplyExact);
    }

    /**
     * Runs the levels from {@code lowest} up, depth first, so that they stay in the cache.
     *
     * @param width the cells in an element
     */
    List<Statement> depthFirst(ProgramBuilder builder, int lowest, int width, Level pass) {
        return top() < lowest ? List.of() : upTo(builder, top(), lowest, width, Polynomial.ZERO, pass);
    }

    /**
     * Defines the table that tells the first pass where to write the transform of each column. The columns go in
     * digit-reversed order.
     */
    String starts(ProgramBuilder builder, int width) {
        List<Loop> digits = new ArrayList<>();
        Polynomial column = Polynomial.ZERO;
        Polynomial start = Polynomial.ZERO;
        for (int level = 1; level <= top(); level++) {
            Loop digit = ProgramBuilder.loop("digit" + level, at(level));
            digits.add(digit);
            column = column.times(at(level)).plus(digit.variable());
            start = start.plus(digit.variable().times((long) width * length(level - 1)));
        }
        return builder.offsets("starts", digits, column, start.toString());
    }

    private List<Statement> upTo(
            ProgramBuilder builder, int level, int lowest, int width, Polynomial start, Level pass) {
        if (level == lowest || width * length(level) <= BLOCK_CELLS) {
            return IntStream.rangeClosed(lowest, level)
                    .boxed()
                    .flatMap(lower -> pass.on(lower, start, length(level) / length(lower)).stream())
                    .toList();
        }
        long cells = (long) width * length(level - 1);
        return ProgramBuilder.inTurn(
                builder.repeat(
                        "part" + level,
                        at(level),
                        part -> upTo(builder, level - 1, lowest, width, start.plus(part.times(cells)), pass)),
                pass.on(level, start, 1));
    }

    private static Radices cheapest(int length, Map<Integer, Radices> known) {
        Radices best = length <= MAX_RADIX ? new Radices(List.of(length)) : known.get(length);
        if (best == null) {
            best = IntStream.rangeClosed(2, MAX_RADIX)
                    .filter(radix -> length % radix == 0)
                    .mapToObj(radix -> cheapest(length / radix, known).then(radix))
                    .min(Comparator.comparingDouble(Radices::cost))
                    .orElseThrow();
            known.put(length, best);
        }
        return best;
    }

    private Radices then(int radix) {
        return new Radices(Stream.concat(all.stream(), Stream.of(radix)).toList());
    }

    /**
     * The cost, in units of one pass. A later pass also holds twiddles in registers, so a high radix spills more there
     * than in the first pass.
     */
    private double cost() {
        double cost = 0;
        for (int level = 1; level <= top(); level++) {
            boolean aliased = at(level) > CACHE_WAYS && length(level - 1) % ALIASING_STRIDE == 0;
            cost += (aliased ? 2 : 1) + Math.pow(at(level) / (double) MAX_RADIX, 2) / 2;
        }
        return cost;
    }
}
