package dev.metagen;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.chirp.ChirpTransform;
import dev.metagen.internal.chirp.Contour;
import dev.metagen.internal.engine.Engine;
import dev.metagen.internal.engine.PooledEngine;
import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.PlanCache;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.planner.FftPlanner;
import dev.metagen.internal.table.Spiral;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The chirp-z transform of n complex samples to m complex bins, both interleaved: y[k] is the sum of x[j] a^-j w^(j k). Lengths are from
 * 1 to 2^26. The source is left alone, unless the target overlaps it, which it may. Plans behave as {@link Fft}'s do.
 */
@SuppressWarnings("serial")
public final class ChirpZ extends Plan {
    /** The factory's name and its arguments. They tell plans apart. */
    private final List<Object> call;

    private final transient @Nullable Contour contour;

    /** For Kryo. */
    private ChirpZ() {
        call = List.of();
        contour = null;
    }

    private ChirpZ(List<Object> call, Contour contour) {
        super(contour.m(), null);
        // Kryo 4 cannot copy an immutable list.
        this.call = new ArrayList<>(call);
        this.contour = contour;
    }

    private ChirpZ(ChirpZ plan, ForkJoinPool pool) {
        super(plan, requireNonNull(pool, "pool"));
        call = plan.call;
        contour = plan.contour();
    }

    /** The plan for the spectrum at the frequencies {@code start + k * step}, in cycles per sample. */
    public static ChirpZ zoom(int n, int m, double start, double step) {
        return cached(
                List.of("ChirpZ.zoom", Bounds.size(n), Bounds.size(m), finite("start", start), finite("step", step)),
                () -> new Contour(n, m, Spiral.ofTurns(-step, 1), Spiral.ofTurns(start, 1)));
    }

    /** The plan for the n sums of x[j] exp(-2 pi i alpha j k / n). With alpha = 1, it is the FFT. */
    public static ChirpZ fractional(int n, double alpha) {
        return cached(
                List.of("ChirpZ.fractional", Bounds.size(n), finite("alpha", alpha)),
                () -> new Contour(n, n, Spiral.ofTurns(-alpha, n), Spiral.ofTurns(0, 1)));
    }

    /**
     * The plan for any w and a but 0, as SciPy's {@code czt}. One that is within rounding of the unit circle is
     * taken to be on it. The rounding error in w's angle grows with the power j k. {@link #zoom} takes the
     * angle itself, and so avoids that.
     *
     * @throws IllegalArgumentException if they are so far from that circle that the sums would overflow, or the tables grow too large
     */
    public static ChirpZ of(int n, int m, double wRe, double wIm, double aRe, double aIm) {
        if ((wRe == 0 && wIm == 0) || (aRe == 0 && aIm == 0)) {
            throw new IllegalArgumentException("Neither w nor a may be 0. For the plain spectrum, a is 1");
        }
        return cached(
                List.of(
                        "ChirpZ",
                        Bounds.size(n),
                        Bounds.size(m),
                        finite("wRe", wRe),
                        finite("wIm", wIm),
                        finite("aRe", aRe),
                        finite("aIm", aIm)),
                () -> new Contour(n, m, Spiral.of(wRe, wIm), Spiral.of(aRe, aIm)).checked());
    }

    private static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be finite, but is " + value);
        }
        return value;
    }

    private static ChirpZ cached(List<Object> call, Supplier<Contour> contour) {
        long key = PlanCache.key(call, 0);
        ChirpZ known = PlanCache.find(ChirpZ.class, key, call);
        return known != null ? known : PlanCache.add(ChirpZ.class, key, call, new ChirpZ(call, contour.get()));
    }

    /** This plan, sharing its long transforms between the calling thread and those of a pool. The results have the same bits. */
    public ChirpZ using(ForkJoinPool pool) {
        return new ChirpZ(this, pool);
    }

    /** Reads 2n cells, and writes 2m. */
    public void forward(double[] source, double[] target) {
        forward(source, 0, target, 0);
    }

    /** As {@link #forward(double[], double[])}, with each array from its offset on. */
    public void forward(double[] source, int sourceOffset, double[] target, int targetOffset) {
        run(CellType.DOUBLE, source, sourceOffset, target, targetOffset);
    }

    /** Reads 2n cells, and writes 2m. */
    public void forward(float[] source, float[] target) {
        forward(source, 0, target, 0);
    }

    /** As {@link #forward(float[], float[])}, with each array from its offset on. */
    public void forward(float[] source, int sourceOffset, float[] target, int targetOffset) {
        run(CellType.FLOAT, source, sourceOffset, target, targetOffset);
    }

    @Override
    int points() {
        return contour().span();
    }

    @Override
    List<CellType<?>> types() {
        return contour().fits(CellType.FLOAT) ? super.types() : List.of(CellType.DOUBLE);
    }

    @Override
    <A> Engine<A> plan(Simd<A> simd) {
        FftPlanner<A> planner = new FftPlanner<>(simd);
        int length = planner.fastLengthFrom(contour().span());
        return new ChirpTransform<>(simd, contour(), length, planner.filter(length));
    }

    @Override
    <A> Runnable exercise(CellType<A> type) {
        A zeros = type.create(2 * Math.max(contour().n(), n));
        return () -> run(type, zeros, 0, zeros, 0);
    }

    private Contour contour() {
        return requireNonNull(((ChirpZ) original()).contour);
    }

    private <A> void run(CellType<A> type, A source, int from, A target, int to) {
        Bounds.cells("source", Cells.length(source), from, 2L * contour().n());
        Bounds.cells("target", Cells.length(target), to, 2L * n);
        PooledEngine<A> pooled = engine(type);
        Workspace<A> work = pooled.borrow(pooled.engine().workspace());
        join(pooled);
        try {
            ((ChirpTransform<A>) pooled.engine()).run(source, from, target, to, work.array(), pooled.start(work));
        } finally {
            leave();
            work.giveBack();
        }
    }

    @Override
    Object writeReplace() {
        return SerialForm.of((String) call.get(0), call.subList(1, call.size()).toArray());
    }

    static ChirpZ read(SerialForm form) {
        return switch (form.factory()) {
            case "ChirpZ" -> of(form.whole(0), form.whole(1), form.real(2), form.real(3), form.real(4), form.real(5));
            case "ChirpZ.zoom" -> zoom(form.whole(0), form.whole(1), form.real(2), form.real(3));
            case "ChirpZ.fractional" -> fractional(form.whole(0), form.real(1));
            default -> throw SerialForm.unknown();
        };
    }
}
