package dev.metagen.internal.complex;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.FftRecipe;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.CombinePass;
import dev.metagen.internal.pass.LeafPass;
import dev.metagen.internal.table.Scale;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decimation in time, for n = r0 r1 r2 ... (Cooley and Tukey, 1965).
 *
 * <ol>
 *   <li>View the signal as r0 rows. The leaf takes the DFT of each column, and drops its bins where the next pass wants
 *       them, so no pass only reorders.
 *   <li>Each {@link CombinePass} joins r1, r2, ... neighbouring spectra into one. They go depth first, and so stay in the cache.
 * </ol>
 */
public final class MixedRadixFft<A> extends ComplexTransform<A> {
    /** Parts up to this length take all their passes before the next part is touched. */
    private static final int BLOCK = 1024;

    private final int n;
    private final int leafRadix;

    // Exactly one of these two is not null.
    private final @Nullable LeafPass<A> leaf;
    private final @Nullable ComplexTransform<A> largeLeaf;

    /** For a large leaf, where each sample of column 0 lies. */
    private final int[] columnCells;

    /** Where the leaf puts each column's bins: the columns in digit-reversed order. */
    private final int[] starts;

    private final List<CombinePass<A>> inner = new ArrayList<>();
    private final CombinePass<A> last;

    /** The scale, if no pass can apply it. */
    private final Scale unfused;

    /**
     * @param recipe has the leaf's radix, and at least one more
     * @param scale is fused into one pass, if it can be
     * @param largeLeaf transforms each column if no kernel has the leaf's radix
     */
    public MixedRadixFft(FftRecipe<A> recipe, Scale scale, @Nullable ComplexTransform<A> largeLeaf) {
        super(recipe, 2 * recipe.n(), largeLeaf == null ? 0 : largeLeaf.workspace(), /* needsSpareOutOfPlace= */ false);
        Simd<A> simd = recipe.simd();
        int[] radices = recipe.factors();
        this.largeLeaf = largeLeaf;
        leafRadix = radices[0];
        int length = leafRadix;
        int[] places = {0};
        int scaledPass = recipe.scaledPass();
        unfused = scaledPass == 0 ? scale : Scale.NONE;
        for (int pass = 1; pass < radices.length; pass++) {
            int radix = radices[pass];
            inner.add(new CombinePass<>(
                    simd,
                    radix,
                    length,
                    radix * length,
                    recipe.spreadLimit(),
                    pass == scaledPass ? scale : Scale.NONE));
            int[] finer = new int[places.length * radix];
            for (int column = 0; column < finer.length; column++) {
                finer[column] = places[column / radix] + 2 * length * (column % radix);
            }
            places = finer;
            length *= radix;
        }
        n = length;
        starts = places;
        last = inner.remove(inner.size() - 1);
        leaf = largeLeaf == null ? new LeafPass<>(simd, leafRadix, starts.length) : null;
        columnCells = new int[largeLeaf == null ? 0 : leafRadix];
        for (int row = 0; row < columnCells.length; row++) {
            columnCells[row] = 2 * row * starts.length;
        }
    }

    @Override
    public void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
        if (src == dst && from == to) {
            runWithSpare(inverse, dst, to, work, at, work, at + 2 * n);
        } else {
            run(inverse, src, from, dst, to, dst, to, work, at);
        }
    }

    /**
     * The leaf cannot work in place. So it writes to the spare array, the passes run there, and the last pass writes
     * back to the data.
     */
    @Override
    public void runWithSpare(boolean inverse, A data, int offset, A spare, int start, A work, int at) {
        run(inverse, data, offset, data, offset, spare, start, work, at);
    }

    private void run(boolean inverse, A src, int from, A dst, int to, A middle, int start, A work, int at) {
        if (leaf != null) {
            leaf.run(inverse, src, from, middle, start, starts, 0);
        } else {
            for (int column = 0; column < starts.length; column++) {
                Cells.gather(src, from + 2 * column, columnCells, middle, start + starts[column]);
                requireNonNull(largeLeaf).run(inverse, middle, start + starts[column], work, at);
            }
        }
        combine(inverse, middle, start, dst, to);
    }

    /** The radix of the leaf's kernel, or 0 for a large leaf. */
    int kernelRadix() {
        return leaf == null ? 0 : leafRadix;
    }

    int[] starts() {
        return starts;
    }

    /** All that follows the leaf. */
    void combine(boolean inverse, A middle, int start, A dst, int to) {
        if (!inner.isEmpty()) {
            combineInner(inverse, inner.size(), middle, start, n);
        }
        last.run(inverse, middle, start, dst, to, 1);
        unfused.apply(inverse, dst, to, 2 * n);
    }

    /** Runs the first {@code passes} inner passes on {@code length} complex numbers. */
    private void combineInner(boolean inverse, int passes, A data, int offset, int length) {
        CombinePass<A> top = inner.get(passes - 1);
        int chunk = length <= BLOCK ? length : top.points();
        for (int start = offset; start < offset + 2 * length; start += 2 * chunk) {
            if (passes > 1) {
                combineInner(inverse, passes - 1, data, start, chunk);
            }
            top.run(inverse, data, start, data, start, chunk / top.points());
        }
    }
}
