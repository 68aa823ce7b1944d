package dev.metagen.verifier.pass;

import dev.metagen.verifier.math.Polynomial;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A variable that goes from 0 up to an end. Vector code takes several steps of the innermost loop in each round.
 *
 * @param stride what one step adds to the variable
 * @param backsUp whether a last vector that would pass the end repeats some steps instead. Otherwise the steps must
 *     fill whole vectors
 */
public record Loop(String name, Polynomial end, int stride, boolean backsUp) {
    public static Loop over(String name, Polynomial end) {
        return new Loop(name, end, 1, false);
    }

    public Loop by(int step) {
        return new Loop(name, end, step, backsUp);
    }

    /** Only for steps that may be repeated. There must still be enough of them for one vector. */
    public Loop backingUp() {
        return new Loop(name, end, stride, true);
    }

    public Polynomial variable() {
        return Polynomial.symbol(name);
    }

    /** The loop whose rounds each take this many steps. A known end is met exactly, and needs no backing up. */
    Loop inRoundsOf(int steps) {
        return new Loop(name, end, stride * steps, backsUp && steps > 1 && !end.isConstant());
    }

    /** The arguments, with this loop's variable as well, for each of its steps. */
    Stream<Map<String, Long>> steps(Map<String, Long> arguments) {
        long last = end.value(arguments);
        return LongStream.iterate(0, next -> next < last, next -> next + stride).mapToObj(next -> {
            Map<String, Long> values = new HashMap<>(arguments);
            values.put(name, backsUp ? Math.min(next, last - stride) : next);
            return values;
        });
    }
}
