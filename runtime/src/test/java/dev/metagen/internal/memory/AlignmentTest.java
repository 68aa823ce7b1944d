package dev.metagen.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class AlignmentTest {
    private final Alignment alignment = new Alignment(8);

    /** Returns the pause after the search. The times come from a function of the start, and every other call is a slow kind of call. */
    private int search(IntUnaryOperator nanos) {
        int pause = 0;
        for (int call = 0; call < 8 * Alignment.CALLS_FOR_START; call++) {
            assertThat(pause).isZero();
            pause = alignment.record(nanos.applyAsInt(alignment.candidate()) * (1 + 2 * (call % 2)));
        }
        return pause;
    }

    @Test
    void theFastestStartWinsAndFollowsAnArrayThatHasMoved() {
        search(start -> start == 6 ? 1000 : 1150);
        assertThat(alignment.best()).isEqualTo(6);
        search(start -> start == 1 ? 1000 : 1150);
        assertThat(alignment.best()).isEqualTo(1);
    }

    @Test
    void noiseDoesNotMoveTheStart() {
        search(start -> start == 6 ? 1000 : 1150);
        search(start -> start == 3 ? 990 : 1000);
        assertThat(alignment.best()).isEqualTo(6);
    }

    @Test
    void searchesAreASmallShareOfTheCalls() {
        assertThat(search(start -> 1000)).isEqualTo(20_000);
        assertThat(search(start -> 50_000_000)).isEqualTo(10 * 8 * Alignment.CALLS_FOR_START);
        assertThat(search(start -> 0)).isPositive();
    }

    @Test
    void aWorkspaceTriesEveryStartWithinItsSlack() {
        WorkspacePool<double[]> pool = new WorkspacePool<>(CellType.DOUBLE, this);
        Set<Integer> starts = new HashSet<>();
        for (int call = 0; call < 1000; call++) {
            Workspace<double[]> work = pool.borrow(12);
            starts.add(work.start(4));
            work.giveBack();
        }
        assertThat(starts).containsExactlyInAnyOrder(0, 1, 2, 3);
    }
}
