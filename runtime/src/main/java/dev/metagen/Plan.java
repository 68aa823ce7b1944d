package dev.metagen;

import dev.metagen.internal.engine.Engine;
import dev.metagen.internal.engine.PooledEngine;
import dev.metagen.internal.jvm.Backend;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.warm.WarmUp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What all plans share. An engine is built when its array type is first used. Public methods here and in subclasses are not
 * final, since reflection reaches them only through the bridges that javac then adds to the public classes.
 */
abstract class Plan {
    final int n;

    /** By {@link CellType#index}. */
    private final @Nullable PooledEngine<?>[] engines = new PooledEngine<?>[CellType.COUNT];

    Plan(int n) {
        this.n = n;
        // A bad choice of back end is reported before any data is touched.
        Backend.current();
    }

    /** The length of the transform, or of a convolution's result. */
    public int size() {
        return n;
    }

    /** Says which kernels and which back end are in use, and why. The wording may change between releases. */
    public String describe() {
        return this + " on the " + Backend.current() + "\n  double: "
                + engine(CellType.DOUBLE).engine() + "\n  float: "
                + engine(CellType.FLOAT).engine();
    }

    /**
     * Runs this plan on dummy data, in double and in float, until the JIT has compiled it. Returns when it runs at full speed,
     * or after 10 seconds and one more round of calls.
     */
    public void warmUp() {
        WarmUp.run(exercise());
    }

    /** Builds the engine for one array type. */
    abstract <A> Engine<A> plan(Simd<A> simd);

    /** One call of each kind, on zeros of this type. */
    abstract <A> Runnable exercise(CellType<A> type);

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

    @SuppressWarnings("unchecked")
    <A> PooledEngine<A> engine(CellType<A> type) {
        PooledEngine<?> known = engines[type.index()];
        return (PooledEngine<A>) (known != null ? known : build(type));
    }

    private synchronized <A> PooledEngine<?> build(CellType<A> type) {
        PooledEngine<?> engine = engines[type.index()];
        if (engine == null) {
            engine = new PooledEngine<>(type, plan(Simd.of(type)), this);
            engines[type.index()] = engine;
        }
        return engine;
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + "(" + n + ")";
    }
}
