package dev.metagen.spec.pass;

import dev.metagen.spec.math.Polynomial;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A variable that goes from 0 up to an end. Each of its values in the innermost loop is one work item, and vector code
 * does several items in each iteration.
 *
 * @param stride what one item adds to the variable
 * @param backsUp whether a last vector that would pass the end moves back, and repeats some items. Otherwise the items
 *     must fill whole vectors
 * @param period for a scalar fallback that reads a table laid out for vectors, what one vector's items add to the
 *     variable. Otherwise 0
 * @param spansLanes whether the variable tells the lanes of one vector apart, so that only the scalar fallback has this loop
 */
public record Loop(String name, Polynomial end, int stride, boolean backsUp, int period, boolean spansLanes) {
    public static Loop over(String name, Polynomial end) {
        return new Loop(name, end, 1, false, 0, false);
    }

    /**
     * A digit of a lane's number, for a nest that addresses whole vectors. Such loops come last, with the least significant digit first,
     * and together they cover one vector.
     */
    public static Loop overLanes(String name, int count) {
        return new Loop(name, Polynomial.of(count), 1, false, 0, true);
    }

    /** @param end in the notation of {@link Operand#of} */
    public static Loop over(String name, String end) {
        return over(name, Polynomial.parse(end));
    }

    Loop endingAt(Polynomial newEnd) {
        return new Loop(name, newEnd, stride, backsUp, period, spansLanes);
    }

    public Loop by(int step) {
        return new Loop(name, end, step, backsUp, period, spansLanes);
    }

    /** This is only for items that may be done twice. There must still be enough of them for one vector. */
    public Loop backingUp() {
        return new Loop(name, end, stride, true, period, spansLanes);
    }

    public Polynomial variable() {
        return Polynomial.symbol(name);
    }

    /** The number of iterations, for a loop whose end is known. */
    public int iterations() {
        return (int) (end.constant() + stride - 1) / stride;
    }

    /** The same loop in scalar code, with these values for the parameters. */
    public Loop with(Map<String, Polynomial> values) {
        return new Loop(name, end.with(values), stride, false, 0, false);
    }

    /** The loop whose iterations each do this many items. A known end is met exactly, and needs no backing up. */
    Loop inIterationsOf(int items) {
        return new Loop(name, end, stride * items, backsUp && items > 1 && !end.isConstant(), period, spansLanes);
    }

    /** The loop that does one item at a time, and knows each item's lane in vectors of this many items. */
    Loop inLanesOf(int items) {
        return new Loop(name, end, stride, backsUp, stride * items, spansLanes);
    }

    /** The variable that is this loop's own, modulo the period. */
    public String laneName() {
        return name + "Lane";
    }

    /** The arguments, with this loop's variable as well, for each of its iterations. */
    Stream<Map<String, Long>> items(Map<String, Long> arguments) {
        long last = end.value(arguments);
        return LongStream.iterate(0, next -> next < last, next -> next + stride).mapToObj(next -> {
            Map<String, Long> values = new HashMap<>(arguments);
            values.put(name, backsUp ? Math.min(next, last - stride) : next);
            values.put(laneName(), period > 0 ? next % period : 0L);
            return values;
        });
    }
}
