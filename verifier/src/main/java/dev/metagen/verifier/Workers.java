package dev.metagen.verifier;

import static java.util.Objects.requireNonNull;

import dev.metagen.spec.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs independent tasks on all cores, so that they seem to have run one after the other: results, messages and the
 * first failure come in the order of the tasks.
 */
public final class Workers<T> {
    /** Enough for the interpreter's limit on nested calls. Only the part of a stack that is used costs memory. */
    public static final long STACK_BYTES = 512L << 20;

    private static final int BYTES_IN_PERMIT = 1 << 20;

    /** Follows a task's last effect. */
    @SuppressWarnings("UnnecessaryLambda")
    private static final Runnable END = () -> {};

    /** Where the task on this thread leaves what must happen in order. */
    private static final ThreadLocal<BlockingQueue<Runnable>> EFFECTS = new ThreadLocal<>();

    /** @param bytes the heap that it may need. Tasks that would not fit together wait for each other */
    public record Task<T>(long bytes, Supplier<T> work) {
        /** What compiling and verifying even the smallest class may take. */
        public static final long LEAST_BYTES = 32L << 20;

        /** For a task that shares state with others. */
        public static final long WHOLE_HEAP = Long.MAX_VALUE;
    }

    private record Slot<T>(int permits, FutureTask<T> result, BlockingQueue<Runnable> effects) {}

    private final int heapPermits =
            (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / BYTES_IN_PERMIT);
    private final Semaphore heap = new Semaphore(heapPermits);
    private final List<Slot<T>> slots;
    private int started;

    private Workers(List<Task<T>> tasks) {
        slots = tasks.stream()
                .map(task -> new Slot<>(
                        (int) Math.min(heapPermits, task.bytes / BYTES_IN_PERMIT),
                        new FutureTask<>(task.work::get),
                        new LinkedBlockingQueue<>()))
                .toList();
    }

    public static <T> List<T> run(List<Task<T>> tasks) {
        int threads = Math.min(tasks.size(), Runtime.getRuntime().availableProcessors());
        return threads < 2 || EFFECTS.get() != null
                ? tasks.stream().map(task -> task.work.get()).toList()
                : new Workers<>(tasks).runOn(threads);
    }

    /** The caller of an interrupted run has been told that nothing was written, so the work must not go on. */
    public static void endIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new InputException("Interrupted.");
        }
    }

    /** Has the thread that called {@link #run} do this, after all that earlier tasks do. */
    public static void inOrder(Runnable effect) {
        BlockingQueue<Runnable> effects = EFFECTS.get();
        if (effects == null) {
            effect.run();
        } else {
            effects.add(effect);
        }
    }

    /** A receiver of messages that any task may use. */
    public static Consumer<String> inOrder(Consumer<String> receiver) {
        return line -> inOrder(() -> receiver.accept(line));
    }

    private List<T> runOn(int count) {
        List<Thread> threads = Stream.generate(() -> new Thread(null, this::work, "metagen-worker", STACK_BYTES))
                .limit(count)
                .toList();
        try {
            for (Thread thread : threads) {
                thread.setDaemon(true);
                thread.start();
            }
            List<T> results = new ArrayList<>();
            for (Slot<T> slot : slots) {
                for (Runnable effect = slot.effects.take(); effect != END; effect = slot.effects.take()) {
                    effect.run();
                }
                results.add(slot.result.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InputException("Interrupted.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) requireNonNull(e.getCause());
        } finally {
            // After a failure, no further task may start.
            slots.forEach(slot -> slot.result.cancel(true));
        }
    }

    private void work() {
        for (Slot<T> slot = next(); slot != null; slot = next()) {
            EFFECTS.set(slot.effects);
            slot.result.run();
            heap.release(slot.permits);
            slot.effects.add(END);
        }
    }

    /** Tasks start in order, each when there is room for it. */
    private synchronized @Nullable Slot<T> next() {
        if (started == slots.size()) {
            return null;
        }
        Slot<T> slot = slots.get(started++);
        heap.acquireUninterruptibly(slot.permits);
        return slot;
    }
}
