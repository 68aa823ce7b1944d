package dev.metagen.internal.threads;

import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.WorkspacePool;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/**
 * The threads that may help with the current call. The team is kept in a thread-local variable, so the engines between
 * a plan and its large loops need not know of it. A loop is divided in the same way with and without a team, so the
 * results are bit-identical.
 */
public final class Team<A> {
    /** Work on fewer cells is over before a sleeping thread has woken. */
    public static final int MIN_CELLS = 1 << 16;

    /** A part of this many cells has loops that can be shared themselves. */
    private static final int DIVISIBLE_CELLS = 1 << 20;

    /** With this many parts for each thread, it matters little if they cannot be divided evenly. */
    private static final int EVEN_ENOUGH = 4;

    /** The steps of a part. They fill whole vectors of any width. */
    private static final int STEPS = 1 << 12;

    private static final ThreadLocal<@Nullable Team<?>> CURRENT = new ThreadLocal<>();

    /** A loop whose parts write different cells. */
    public interface Parts<A> {
        void run(int part, A work, int at);
    }

    /** A loop over consecutive items that write different cells. */
    public interface Runs<A> {
        void run(int first, int count, A work, int at);
    }

    /** A loop whose steps write different cells. */
    public interface Steps {
        void run(int first, int end);
    }

    private final ForkJoinPool pool;
    private final WorkspacePool<A> workspaces;
    /** The number of threads, including the caller. */
    private final int threads;

    private Team(ForkJoinPool pool, WorkspacePool<A> workspaces) {
        this.pool = pool;
        this.workspaces = workspaces;
        int cores = Math.max(2, Runtime.getRuntime().availableProcessors());
        threads = ForkJoinTask.getPool() == pool
                ? pool.getParallelism()
                : Math.max(pool.getParallelism(), Math.min(pool.getParallelism() + 1, cores));
    }

    /** Lasts until {@link #leave}. */
    public static <A> void join(ForkJoinPool pool, WorkspacePool<A> workspaces) {
        CURRENT.set(new Team<>(pool, workspaces));
    }

    public static void leave() {
        CURRENT.set(null);
    }

    /** The team for a loop over so many cells in all, or null if the caller should run it alone. */
    @SuppressWarnings("unchecked")
    public static <A> @Nullable Team<A> of(long cells) {
        Team<?> team = cells < MIN_CELLS ? null : CURRENT.get();
        return team == null || team.threads < 2 ? null : (Team<A>) team;
    }

    /** Whether a loop has too few parts to keep the threads busy, and parts so large that the loops within them should be shared. */
    public boolean prefersInnerLoops(int parts, long cells) {
        return parts % threads != 0 && parts < EVEN_ENOUGH * threads && cells / parts >= DIVISIBLE_CELLS;
    }

    /** {@link Cells#scale}, shared if the call has a team. */
    public static <A> void scale(A data, int offset, int cells, double factor) {
        Team<A> team = of(cells);
        if (team == null) {
            Cells.scale(data, offset, cells, factor);
        } else {
            team.share(cells, (first, end) -> Cells.scale(data, offset + first, end - first, factor), data);
        }
    }

    /** @param any stands in for the workspace, which the steps do not need */
    public void share(int count, Steps steps, A any) {
        shareRuns(count, STEPS, (first, length, work, at) -> steps.run(first, first + length), 0, any, 0);
    }

    /** Cuts a loop into runs of so many items, of which the last may be shorter, and shares those as its parts. */
    public void shareRuns(int items, int itemsInRun, Runs<A> runs, int workspace, A work, int at) {
        Parts<A> parts = (part, own, start) ->
                runs.run(part * itemsInRun, Math.min(itemsInRun, items - part * itemsInRun), own, start);
        share((items - 1) / itemsInRun + 1, parts, workspace, work, at);
    }

    /**
     * Returns or throws only when no thread is at work any more.
     *
     * @param workspace the cells that one part needs. The caller's are from {@code work[at]} on
     */
    public void share(int count, Parts<A> parts, int workspace, A work, int at) {
        CURRENT.set(null);
        try {
            new SharedLoop<>(count, Math.min(threads, count), parts, workspaces, workspace).run(pool, work, at);
        } finally {
            CURRENT.set(this);
        }
    }
}
