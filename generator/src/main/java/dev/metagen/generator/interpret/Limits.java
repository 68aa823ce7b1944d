package dev.metagen.generator.interpret;

import java.util.Locale;

/** Ends a run that would never end, or that would fill the heap. */
public final class Limits {
    private static final long MAX_STEPS = 60_000_000;
    /** A loop that may be endless gets only this many steps, so that it is refused within seconds. */
    private static final long MAX_UNCOUNTED_STEPS = 10_000_000;

    private static final int MAX_CELLS = 6_000_000;
    private static final int MAX_NODES = 1_000_000;
    private static final int MAX_DEPTH = 5_000;

    /** Exact values take time and memory. Past this many, a user's loop goes on with Java's values alone. */
    private static final int MAX_EXACT = 400_000;

    private final boolean trusted;
    private long steps;
    private long cells;
    private int depth;
    private int earlierNodes;
    private int newNodes;
    private long exact;

    /** Our own loops are trusted: the size limit bounds them. */
    Limits(boolean trusted) {
        this.trusted = trusted;
    }

    public void step(int count) {
        steps += count;
        check(steps, MAX_STEPS, "steps", "Look for a loop that never ends, or choose a smaller size.");
    }

    public long steps() {
        return steps;
    }

    /**
     * Called before each iteration of a loop that has no counter and bound. As long as such a loop has had fewer
     * iterations than there are cells and operations, it may simply be visiting those, and is allowed to go on.
     */
    public void uncountedIteration(int iteration, long stepsBefore) {
        if (iteration > cells + newNodes) {
            check(
                    steps - stepsBefore,
                    MAX_UNCOUNTED_STEPS,
                    "steps in a loop that does not count towards a bound",
                    "Look for the reason why it never ends. If it does end, write it as for (int i = 0; i < bound; i++).");
        }
    }

    public void allocate(long count) {
        cells += count;
        check(cells, MAX_CELLS, "array cells and fields", "Allocate less, or choose a smaller size.");
    }

    public void graphSize(int nodes) {
        newNodes = nodes - earlierNodes;
        check(newNodes, MAX_NODES, "operations on data", "Look for a loop that never ends, or choose a smaller size.");
    }

    /** Resets the limits, since they apply to each call of the user's method separately. */
    void restart(int nodes) {
        earlierNodes = nodes;
        newNodes = 0;
        steps = 0;
        cells = 0;
        exact = 0;
    }

    public void enterCall() {
        check(++depth, MAX_DEPTH, "nested calls", "Look for a recursion that never ends.");
    }

    public void leaveCall() {
        depth--;
    }

    public boolean affordsExact(int cost) {
        exact += cost;
        return trusted || exact <= MAX_EXACT;
    }

    private void check(long used, long limit, String what, String remedy) {
        if (used > limit && !trusted) {
            throw Refusal.limit(
                    String.format(Locale.ROOT, "The run passed the limit of %,d %s. %s", limit, what, remedy));
        }
    }
}
