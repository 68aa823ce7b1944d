package dev.metagen.spec.pass;

import dev.metagen.spec.math.Polynomial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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
 * @param digits more variables, from which a scalar fallback learns which lane an item would have
 * @param spansLanes whether the variable tells the lanes of one vector apart, so that only the scalar fallback has this loop
 */
public record Loop(String name, Polynomial end, int stride, boolean backsUp, List<Digit> digits, boolean spansLanes) {
    /**
     * A variable that is the loop's own, over a weight, modulo a base.
     *
     * @param base 0 for the most significant digit, which has no limit
     */
    public record Digit(String name, int weight, int base) {
        long of(long counter) {
            return base == 0 ? counter / weight : counter / weight % base;
        }
    }

    public static Loop over(String name, Polynomial end) {
        return new Loop(name, end, 1, false, List.of(), false);
    }

    /** @param end in the notation of {@link Operand#of} */
    public static Loop over(String name, String end) {
        return over(name, Polynomial.parse(end));
    }

    /**
     * A digit of a lane's number, for a nest that addresses whole vectors. Such loops come last, with the least significant digit first,
     * and together they cover one vector.
     */
    public static Loop overLanes(String name, int count) {
        return new Loop(name, Polynomial.of(count), 1, false, List.of(), true);
    }

    Loop endingAt(Polynomial newEnd) {
        return new Loop(name, newEnd, stride, backsUp, digits, spansLanes);
    }

    public Loop by(int step) {
        return new Loop(name, end, step, backsUp, digits, spansLanes);
    }

    /** This is only for items that may be done twice. There must still be enough of them for one vector. */
    public Loop backingUp() {
        return new Loop(name, end, stride, true, digits, spansLanes);
    }

    public Polynomial variable() {
        return Polynomial.symbol(name);
    }

    /** Of its own variable, and of its digits. */
    public Stream<String> names() {
        return Stream.concat(Stream.of(name), digits.stream().map(Digit::name));
    }

    /** The number of iterations, for a loop whose end is known. */
    public int iterations() {
        return (int) (end.constant() + stride - 1) / stride;
    }

    /** The same loop in scalar code, with these values for the parameters. */
    public Loop with(Map<String, Polynomial> values) {
        return over(name, end.with(values)).by(stride);
    }

    /** The loop whose iterations each do this many items. A known end is met exactly, and needs no backing up. */
    Loop inIterationsOf(int items) {
        return new Loop(name, end, stride * items, backsUp && items > 1 && !end.isConstant(), digits, spansLanes);
    }

    /** The loop that does one item at a time, and knows each item's lane in vectors of this many items. */
    Loop inLanesOf(int items) {
        return new Loop(name, end, stride, backsUp, List.of(new Digit(laneName(), 1, stride * items)), spansLanes);
    }

    /** The variable that {@link #inLanesOf} adds. */
    String laneName() {
        return name + "Lane";
    }

    /** One loop that does the work of this one, whose stride is 1, and of the loops over lanes within it. */
    Loop joinedWith(List<Loop> lanes) {
        List<Digit> all = new ArrayList<>();
        int weight = 1;
        for (Loop lane : lanes) {
            all.add(new Digit(lane.name, weight, lane.iterations()));
            weight *= lane.iterations();
        }
        all.add(new Digit(name, weight, 0));
        return new Loop("item", end.times(weight), 1, false, all, false);
    }

    /** The arguments, with this loop's variables as well, for each of its iterations. */
    Stream<Map<String, Long>> items(Map<String, Long> arguments) {
        long last = end.value(arguments);
        return LongStream.iterate(0, next -> next < last, next -> next + stride).mapToObj(next -> {
            Map<String, Long> values = new HashMap<>(arguments);
            values.put(name, backsUp ? Math.min(next, last - stride) : next);
            digits.forEach(digit -> values.put(digit.name, digit.of(next)));
            return values;
        });
    }
}
