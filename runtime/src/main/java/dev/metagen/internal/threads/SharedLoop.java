package dev.metagen.internal.threads;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.memory.WorkspacePool;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One loop, whose parts are shared between the caller and any helper threads that start in time. The caller waits only
 * for helpers that have begun, so a busy or a closed pool cannot delay it. The caller does not join the helpers' tasks.
 * While joining, it might run other tasks of the pool, which could call the same plan and use its workspace.
 */
final class SharedLoop<A> {
    /** A helper's last part is usually over sooner than a parked thread wakes. */
    private static final long SPIN_NANOS = 200_000;

    /** A pool with this many queued tasks would not help in time, and no more tasks should pile up in it. */
    private static final int MAX_BACKLOG = 1024;

    private final int count;
    private final int threads;
    private final WorkspacePool<A> workspaces;
    private final int workspace;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger helping = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    /** Null once the loop is over, so that a task which is still queued holds no data. */
    private volatile Team.@Nullable Parts<A> parts;

    SharedLoop(int count, int threads, Team.Parts<A> parts, WorkspacePool<A> workspaces, int workspace) {
        this.count = count;
        this.threads = threads;
        this.parts = parts;
        this.workspaces = workspaces;
        this.workspace = workspace;
    }

    void run(ForkJoinPool pool, A work, int at) {
        Team.Parts<A> own = requireNonNull(parts);
        List<ForkJoinTask<?>> invited = new ArrayList<>();
        try {
            invite(pool, invited);
            take(own, work, at);
        } finally {
            parts = null;
            next.set(count);
            awaitHelpers();
            for (int i = invited.size() - 1; i >= 0; i--) {
                invited.get(i).tryUnfork();
            }
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void invite(ForkJoinPool pool, List<ForkJoinTask<?>> invited) {
        if (pool.getQueuedSubmissionCount() > MAX_BACKLOG) {
            return;
        }
        try {
            for (int helper = 1; helper < threads; helper++) {
                ForkJoinTask<?> task = ForkJoinTask.adapt(this::help);
                pool.execute(task);
                invited.add(task);
            }
        } catch (RejectedExecutionException e) {
            // The data may be half transformed by now, so the caller finishes alone.
        }
    }

    private void help() {
        helping.incrementAndGet();
        try {
            Team.Parts<A> open = parts;
            if (open != null && next.get() < count) {
                Workspace<A> work = workspaces.borrow(workspace);
                try {
                    take(open, work.array(), 0);
                } finally {
                    work.giveBack();
                }
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(count);
        } finally {
            if (helping.decrementAndGet() == 0 && parts == null) {
                LockSupport.unpark(caller);
            }
        }
    }

    /** Runs of parts, ever shorter: long ones keep the threads' cache lines apart, and short ones let them end together. */
    private void take(Team.Parts<A> open, A work, int at) {
        for (int first = next.get(); first < count; first = next.get()) {
            int end = first + Math.max(1, (count - first) / (2 * threads));
            if (next.compareAndSet(first, end)) {
                for (int part = first; part < end; part++) {
                    open.run(part, work, at);
                }
            }
        }
    }

    private void awaitHelpers() {
        boolean interrupted = false;
        long start = System.nanoTime();
        while (helping.get() > 0) {
            // At first the loop only spins. It does not call Thread.onSpinWait, which Android 8 lacks.
            if (System.nanoTime() - start >= SPIN_NANOS) {
                LockSupport.park(this);
                interrupted |= Thread.interrupted();
            }
        }
        if (interrupted) {
            caller.interrupt();
        }
    }
}
