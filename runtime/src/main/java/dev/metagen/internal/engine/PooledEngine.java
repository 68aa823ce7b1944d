package dev.metagen.internal.engine;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.PlanCache;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.memory.WorkspacePool;
import org.jspecify.annotations.Nullable;

/** An engine with the workspaces that its calls run in. Its fields are final, so a thread that sees it sees all of it. */
public final class PooledEngine<A> {
    /** No engine's tables take more than this many times its workspace, apart from a short transform's. */
    private static final int TABLES_IN_WORKSPACES = 2;

    private static final int SHORT_TABLE_BYTES = 1 << 16;

    /** A transform with less scratch is over too soon for the clock to tell one alignment from another. */
    private static final int MIN_ALIGNED_CELLS = 512;

    private final Engine<A> engine;
    private final int cells;

    /** The cells beyond the engine's workspace, by which its start can move. */
    private final int slack;

    private final WorkspacePool<A> pool;

    /** @param plan is charged for the tables and workspaces */
    public PooledEngine(Simd<A> simd, Engine<A> engine, Object plan) {
        CellType<A> type = simd.type();
        this.engine = engine;
        this.slack = engine.workspace() < MIN_ALIGNED_CELLS ? 0 : simd.cells(simd.widest());
        this.cells = engine.workspace() + slack;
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

    /** Lends an array that has at least {@code needed} cells from {@link #start} on. */
    public Workspace<A> borrow(int needed) {
        return pool.borrow(needed + slack);
    }

    /** The borrowed array. An engine that needs none is given any. */
    public static <A> A array(@Nullable Workspace<A> borrowed, A any) {
        return borrowed == null ? any : borrowed.array();
    }

    /** Where in the borrowed array the engine's workspace starts. A call asks once, just before it runs the engine. */
    public int start(@Nullable Workspace<A> borrowed) {
        return borrowed == null ? 0 : borrowed.start(slack);
    }

    public static void giveBack(@Nullable Workspace<?> borrowed) {
        if (borrowed != null) {
            borrowed.giveBack();
        }
    }
}
