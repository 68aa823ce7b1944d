package dev.metagen.internal.memory;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lends work arrays. However many threads come and go, it holds at most one array more than the largest number of
 * simultaneous calls.
 */
public final class WorkspacePool<A> {
    /**
     * The first thread keeps its array. That saves it an atomic instruction, which costs as much as a short transform.
     */
    private static final class Owner<A> extends WeakReference<Thread> {
        final Workspace<A> workspace;

        Owner(Workspace<A> workspace) {
            super(Thread.currentThread());
            this.workspace = workspace;
        }
    }

    private final CellType<A> type;
    private final Object plan;
    private volatile @Nullable Owner<A> owner;
    private volatile List<Workspace<A>> shared = new ArrayList<>();

    /** @param plan is charged for the arrays, if it is in the cache */
    public WorkspacePool(CellType<A> type, Object plan) {
        this.plan = plan;
        this.type = type;
    }

    public Workspace<A> borrow(int cells) {
        Owner<A> first = owner;
        return (first != null && first.get() == Thread.currentThread() ? first.workspace : borrowShared())
                .withAtLeast(cells, type, plan);
    }

    private Workspace<A> borrowShared() {
        List<Workspace<A>> known = shared;
        int count = known.size();
        // Threads start at different places, so that each tends to get the array that is in its own cache.
        int first = count < 2 ? 0 : System.identityHashCode(Thread.currentThread()) % count;
        for (int i = 0; i < count; i++) {
            Workspace<A> workspace = known.get(first + i < count ? first + i : first + i - count);
            if (workspace.tryToBorrow()) {
                return workspace;
            }
        }
        return add(new Workspace<>(type.create(0)));
    }

    private synchronized Workspace<A> add(Workspace<A> workspace) {
        if (owner == null) {
            owner = new Owner<>(workspace);
        } else {
            List<Workspace<A>> more = new ArrayList<>(shared);
            more.add(workspace);
            shared = more;
        }
        return workspace;
    }
}
