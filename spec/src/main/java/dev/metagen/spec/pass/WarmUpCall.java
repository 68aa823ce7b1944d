package dev.metagen.spec.pass;

import dev.metagen.spec.math.Polynomial;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A call of a vector kernel that only makes the JIT compile it. All its arrays are one array of zeros, as are its
 * tables of offsets.
 *
 * @param numbers the other arguments, by name
 * @param length what the arrays need
 * @param iterations of the innermost loop, in all
 * @param accesses the vectors that an iteration loads and stores
 */
public record WarmUpCall(Map<String, Long> numbers, long length, int iterations, long accesses) {
    /** With only a few iterations, the JIT would treat the loop as cold. */
    private static final int ITERATIONS = 24;

    public static WarmUpCall of(PassLayout layout) {
        Map<String, Long> ends = new HashMap<>();
        List<Loop> loops = layout.loops();
        for (Loop loop : loops) {
            long iterations = loop.equals(loops.get(loops.size() - 1)) ? ITERATIONS : 1;
            loop.end()
                    .symbols()
                    .forEach(name -> ends.put(
                            name, iterations * loop.stride() / loop.end().divisor()));
        }
        // A pass may walk backwards through an array, so the offsets leave room before them.
        long offset = -Math.min(0, reach(layout, withOffsets(layout, ends, 0)).getMin());
        Map<String, Long> numbers = withOffsets(layout, ends, offset);
        return new WarmUpCall(
                numbers,
                reach(layout, numbers).getMax() + 1,
                layout.iterations(numbers).size(),
                cells(layout).count() / layout.nests().get(0).shape().cells());
    }

    /**
     * The offset that makes a kernel return at once if it is negative. HotSpot compiles a method after so many calls, and counts
     * these too.
     */
    public static String idlingOffset(PassLayout layout) {
        return layout.parameters().keySet().stream()
                .filter(Family::isOffset)
                .findFirst()
                .orElseThrow();
    }

    private static Map<String, Long> withOffsets(PassLayout layout, Map<String, Long> ends, long offset) {
        Map<String, Long> numbers = new HashMap<>(ends);
        layout.parameters().keySet().forEach(name -> numbers.putIfAbsent(name, Family.isOffset(name) ? offset : 0));
        return numbers;
    }

    /** The indices of the first and the last iteration, in the arrays of cells and in the tables of offsets. */
    private static LongSummaryStatistics reach(PassLayout layout, Map<String, Long> numbers) {
        List<Map<String, Long>> iterations = layout.iterations(numbers);
        return cells(layout)
                .flatMap(address -> Stream.concat(
                        Stream.of(address.index(lookup -> Polynomial.ZERO)),
                        Stream.ofNullable(address.lookup()).map(Address.Lookup::position)))
                .flatMapToLong(index -> LongStream.of(
                        index.value(iterations.get(0)), index.value(iterations.get(iterations.size() - 1))))
                .summaryStatistics();
    }

    private static Stream<Address> cells(PassLayout layout) {
        return layout.bodies().stream()
                .flatMap(body -> IntStream.range(0, body.nest().lanes())
                        .boxed()
                        .flatMap(lane ->
                                Stream.of(Operand.Role.values()).flatMap(role -> body.addresses(role, lane).stream())))
                .filter(layout::isInMemory);
    }
}
