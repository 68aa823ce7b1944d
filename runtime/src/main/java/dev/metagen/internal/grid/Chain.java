package dev.metagen.internal.grid;

import dev.metagen.internal.engine.Transform;
import org.jspecify.annotations.Nullable;

/** Transforms along different axes of one block. Their order does not matter, so the inverse keeps it. */
public final class Chain<A> extends Transform<A> {
    private final Transform<A> first;
    private final Transform<A> second;

    private Chain(Transform<A> first, Transform<A> second) {
        super(Math.max(first.workspace(), second.workspace()), first, ", then ", second);
        this.first = first;
        this.second = second;
    }

    public static <A> Transform<A> of(@Nullable Transform<A> first, Transform<A> second) {
        return first == null ? second : new Chain<>(first, second);
    }

    @Override
    public void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        first.run(inverse, src, from, dst, to, work, at);
        second.run(inverse, dst, to, work, at);
    }
}
