package dev.metagen.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WorkersTest {
    private final List<String> messages = new ArrayList<>();
    private final Consumer<String> say = Workers.inOrder((String line) -> messages.add(line));
    private final Semaphore secondIsDone = new Semaphore(0);

    @BeforeEach
    void needTwoCores() {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
    }

    @Test
    void messagesAndResultsComeInTheOrderOfTheTasks() {
        assertThat(runBackwards(() -> "a", () -> "b")).containsExactly("a", "b");
        assertThat(messages).containsExactly("first", "second");
    }

    @Test
    void theFirstTasksFailureWinsAndLaterTasksSayNothing() {
        assertThatIllegalStateException()
                .isThrownBy(() -> runBackwards(() -> fail("a"), () -> fail("b")))
                .withMessage("a");
        assertThat(messages).containsExactly("first");
    }

    @Test
    void tasksThatNeedTheWholeHeapRunAlone() {
        AtomicInteger running = new AtomicInteger();
        Workers.Task<Integer> task = new Workers.Task<>(Workers.Task.WHOLE_HEAP, () -> {
            running.incrementAndGet();
            LockSupport.parkNanos(5_000_000);
            return running.getAndDecrement();
        });
        assertThat(Workers.run(Stream.generate(() -> task).limit(8).toList())).containsOnly(1);
    }

    /** The first task waits for the second, so they must run at once. */
    private List<String> runBackwards(Supplier<String> first, Supplier<String> second) {
        return Workers.run(List.of(
                new Workers.Task<>(0, () -> {
                    secondIsDone.acquireUninterruptibly();
                    say.accept("first");
                    return first.get();
                }),
                new Workers.Task<>(0, () -> {
                    try {
                        say.accept("second");
                        return second.get();
                    } finally {
                        secondIsDone.release();
                    }
                })));
    }

    private static String fail(String message) {
        throw new IllegalStateException(message);
    }
}
