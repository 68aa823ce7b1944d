package dev.metagen;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.engine.Engine;
import dev.metagen.internal.engine.PooledEngine;
import dev.metagen.internal.jvm.Backend;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.threads.Team;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.internal.warm.WarmUp;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * What all plans share. A plan is immutable, safe from many threads and serializable. It builds its tables when an array type is first
 * used, and allocates nothing once warm.
 */
@SuppressWarnings("serial")
public abstract sealed class Plan implements Serializable
        permits InPlacePlan, RealFft, Convolution, ChirpZ, Ntt, ExactConvolution, Stft, Mel, FirFilter {
    // A serializer such as Kryo ignores writeReplace, and copies the fields that are not transient. So in every plan
    // those fields hold only parameters, as numbers, arrays, enums and plain classes. The copy gets its tables, and all
    // else that it lacks, from original().

    final int n;

    /** Null for a plan that was made from a length. */
    final @Nullable Shape shape;

    final transient @Nullable ForkJoinPool pool;

    /** The plan in the cache, whose engines this one runs. It may be this one. */
    private final transient @Nullable Plan owner;

    /** By {@link CellType#index}. */
    private final transient @Nullable PooledEngine<?> @Nullable [] engines;

    /** The switches of all passes in those engines. Reading the list takes no lock, so {@link #isWarm} never waits for a build. */
    private final transient @Nullable List<JitSwitch<?, ?>> switches;

    /** Whether a call of {@link #warmUp} has ended in time. Only the owner knows. */
    private transient volatile boolean warmedUp;

    /** What {@link #original} has found for a copy of the fields. Threads may each find it, which is harmless. */
    private transient volatile @Nullable Plan original;

    /** For Kryo, which by default needs a constructor without parameters in each class, and then sets the fields. */
    Plan() {
        n = 0;
        shape = null;
        pool = null;
        owner = null;
        engines = null;
        switches = null;
    }

    /** A plan that runs the engines of another. */
    Plan(Plan plan, @Nullable ForkJoinPool pool) {
        n = plan.n;
        shape = plan.shape;
        this.pool = pool;
        owner = plan.owner();
        engines = owner.engines;
        switches = owner.switches;
    }

    Plan(int n, @Nullable Shape shape) {
        this.n = n;
        this.shape = shape;
        pool = null;
        owner = this;
        engines = new PooledEngine<?>[CellType.COUNT];
        switches = new CopyOnWriteArrayList<>();
        // A bad choice of back end is reported before any data is touched.
        Backend.current();
    }

    /** The length of the transform, or of a convolution's result. With a shape, it is the product of all lengths. */
    public int size() {
        return n;
    }

    /** Says which kernels and which back end are in use, and why. The wording may change between releases. */
    public String describe() {
        StringBuilder text = new StringBuilder(this + " on the " + Backend.current());
        for (CellType<?> type : types()) {
            text.append("\n  " + type.arrayClass().getComponentType() + ": "
                    + engine(type).engine());
        }
        return text.toString();
    }

    /**
     * Runs this plan on dummy data, of each type that it takes, until the JIT has compiled it. Returns when it runs at full speed,
     * or after 10 seconds and one more round of calls.
     */
    public void warmUp() {
        if (WarmUp.run(exercise())) {
            owner().warmedUp = true;
        }
    }

    /**
     * Whether this plan runs at full speed, as it does after a {@link #warmUp} that did not time out. This method runs nothing, and so is quick.
     *
     * <p>A transform that is long enough to have passes also gets warm by use alone, for the types and directions that were used. Other plans
     * cannot tell what the JIT has done, and count as warm only after a {@link #warmUp}.
     */
    public boolean isWarm() {
        return owner().warmedUp || isWarmByUse();
    }

    private boolean isWarmByUse() {
        boolean hasRun = false;
        for (JitSwitch<?, ?> pass : switches()) {
            if (pass.isWarmingUp()) {
                return false;
            }
            hasRun |= pass.hasRun();
        }
        return hasRun;
    }

    /** Builds the engine for one array type. */
    abstract <A> Engine<A> plan(Simd<A> simd);

    /** One call of each kind, on zeros of this type. */
    abstract <A> Runnable exercise(CellType<A> type);

    /**
     * The {@link SerialForm} of this plan. Each final class declares this method itself, since Flink looks no further. Beside it stands the
     * static method {@code read}, which turns the form back into a plan.
     */
    abstract Object writeReplace();

    /** Returns this plan if a factory made it. If a serializer made it by copying fields, returns the plan that the factory makes from those fields. */
    final Plan original() {
        if (owner != null) {
            return this;
        }
        Plan found = original;
        if (found == null) {
            found = (Plan) SerialForm.resolved(writeReplace());
            original = found;
        }
        return found;
    }

    final Plan owner() {
        return requireNonNull(original().owner);
    }

    final List<JitSwitch<?, ?>> switches() {
        return requireNonNull(original().switches);
    }

    /** The array types that this plan takes. */
    List<CellType<?>> types() {
        return List.of(CellType.DOUBLE, CellType.FLOAT);
    }

    final Runnable exercise() {
        Runnable[] byType = types().stream().map(this::exercise).toArray(Runnable[]::new);
        return () -> {
            for (Runnable calls : byType) {
                calls.run();
            }
        };
    }

    /** Lets the engines share their large loops, until {@link #leave}. */
    final <A> void join(PooledEngine<A> engine) {
        if (isShared()) {
            Team.join(requireNonNull(pool), engine.pool());
        }
    }

    final void leave() {
        if (isShared()) {
            Team.leave();
        }
    }

    final <A> void scale(A data, int offset, int cells, double factor) {
        if (factor != 1 && isShared()) {
            Team.scale(data, offset, cells, factor);
        } else if (factor != 1) {
            Cells.scale(data, offset, cells, factor);
        }
    }

    /** The points of the longest array that a call takes. */
    int points() {
        return n;
    }

    /** A point has at most two cells. */
    private boolean isShared() {
        return pool != null && points() >= Team.MIN_CELLS / 2;
    }

    /** The shape or the length that it was made from. */
    final Object extent() {
        return shape == null ? (Object) n : shape;
    }

    private void readObject(ObjectInputStream stream) throws InvalidObjectException {
        SerialForm.refuseFields();
    }

    @SuppressWarnings("UnusedMethod")
    private void readObjectNoData() throws InvalidObjectException {
        SerialForm.refuseFields();
    }

    @SuppressWarnings("unchecked")
    final <A> PooledEngine<A> engine(CellType<A> type) {
        if (engines == null) {
            return original().engine(type);
        }
        PooledEngine<?> known = engines[type.index()];
        return (PooledEngine<A>) (known != null ? known : owner().build(type));
    }

    private synchronized <A> PooledEngine<?> build(CellType<A> type) {
        PooledEngine<?> engine = requireNonNull(engines)[type.index()];
        if (engine == null) {
            Simd<A> simd = Simd.of(type);
            JitSwitch.collectInto(switches);
            try {
                engine = new PooledEngine<>(simd, plan(simd), this);
            } finally {
                JitSwitch.collectInto(null);
            }
            engines[type.index()] = engine;
        }
        return engine;
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + "(" + extent() + ")";
    }
}
