package dev.metagen.internal.engine;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.PlanCache;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.memory.WorkspacePool;
import org.jspecify.annotations.Nullable;

/** An engine with the workspaces that its calls run in. Its fields are final, so a thread that sees it sees all of it. */
public final class PooledEngine<A> {
    /** No engine's tables take more than this many times its workspace, apart from a short transform's. */
    private static final int TABLES_IN_WORKSPACES = 2;

    private static final int SHORT_TABLE_BYTES = 1 << 16;

    private final Engine<A> engine;
    private final int cells;
    private final WorkspacePool<A> pool;

    /** @param plan is charged for the tables and workspaces */
    public PooledEngine(CellType<A> type, Engine<A> engine, Object plan) {
        this.engine = engine;
        this.cells = engine.workspace();
        this.pool = new WorkspacePool<>(type, plan);
        PlanCache.charge(plan, tableBytes(type, engine));
    }

    /** An upper bound on the bytes of an engine's tables. */
    public static long tableBytes(CellType<?> type, Engine<?> engine) {
        return SHORT_TABLE_BYTES + (long) TABLES_IN_WORKSPACES * engine.workspace() * type.bytes();
    }

    public Engine<A> engine() {
        return engine;
    }

    /** For a caller that needs more workspace than the engine does. */
    public WorkspacePool<A> pool() {
        return pool;
    }

    /** Null if the engine needs none, since borrowing would cost a short transform much of its time. */
    public @Nullable Workspace<A> borrow() {
        return cells == 0 ? null : pool.borrow(cells);
    }

    /** The borrowed array. An engine that needs none is given any. */
    public static <A> A array(@Nullable Workspace<A> borrowed, A any) {
        return borrowed == null ? any : borrowed.array();
    }

    public static void giveBack(@Nullable Workspace<?> borrowed) {
        if (borrowed != null) {
            borrowed.giveBack();
        }
    }
}
