package dev.metagen.internal.grid;

import dev.metagen.internal.engine.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Transforms along different axes of one block. Their order does not matter, so the inverse keeps it. */
public final class Chain<A> extends Transform<A> {
    private final List<Transform<A>> steps = new ArrayList<>();
    private final int workspace;

    private Chain(Transform<A> first, Transform<A> second) {
        steps.addAll(first instanceof Chain<A> chain ? chain.steps : List.of(first));
        steps.add(second);
        workspace = Math.max(first.workspace(), second.workspace());
    }

    public static <A> Transform<A> of(@Nullable Transform<A> first, Transform<A> second) {
        return first == null ? second : new Chain<>(first, second);
    }

    @Override
    public int workspace() {
        return workspace;
    }

    @Override
    public void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        steps.get(0).run(inverse, src, from, dst, to, work, at);
        for (int step = 1; step < steps.size(); step++) {
            steps.get(step).run(inverse, dst, to, work, at);
        }
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", then ");
        for (Transform<A> step : steps) {
            text.add(step.toString());
        }
        return text.toString();
    }
}
