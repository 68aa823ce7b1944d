package dev.metagen.internal.lanes;

import dev.metagen.internal.engine.AbstractEngine;
import dev.metagen.internal.engine.LaneRecipe;
import dev.metagen.internal.engine.SpectralFilter;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.table.Roots;
import dev.metagen.kernels.LaneMiddleKernels;

/**
 * A convolution by the steps of {@link FourStep}, whose spectrum is never put in order. While a band is in the tile, one pass does its last
 * butterflies, the product and the first inverse butterflies.
 *
 * <p>Each band is written back before the next is read, so the bands must not overlap: the rows must be whole strips.
 *
 * <p>It is cyclic for n complex numbers, or negacyclic for 2n real ones. Those are a polynomial modulo z^2n + 1. Modulo z^n - i, that is
 * their lower half plus i times their upper half (Crandall and Fagin, 1994), so they need no untangling.
 */
public final class LaneFilter<A> extends AbstractEngine<A> implements SpectralFilter<A> {
    private final int n;
    private final int lanes;
    private final ColumnStage<A> columns;
    private final RowStage<A> rows;
    private final MiddlePass<A> butterflies;
    private final MiddlePass<A> product;

    // For each probe: its band, its first cell in the tile, and the roots of unity that sum its block.
    private final int[] probeBands = new int[PROBES];
    private final int[] probeCells = new int[PROBES];
    private final double[] probeRoots;

    public static <A> SpectralFilter<A> of(LaneRecipe<A> recipe) {
        ColumnStage<A> columns = new ColumnStage<>(recipe);
        return new LaneFilter<>(recipe, columns, new RowStage<>(recipe, columns));
    }

    private LaneFilter(LaneRecipe<A> recipe, ColumnStage<A> columns, RowStage<A> rows) {
        super(
                PROBE_CELLS + columns.cells() + rows.tileCells,
                recipe.kind() == LaneRecipe.Kind.CYCLIC ? "" : "right-angle FFTs of " + 2 * recipe.n() + ", ",
                recipe);
        int radix = recipe.lastRadix();
        this.n = recipe.n();
        this.lanes = recipe.lanes();
        this.columns = columns;
        this.rows = rows;
        butterflies = new MiddlePass<>(recipe, LaneMiddleKernels.LANE_MIDDLE, radix, 1, rows.lastBins, n / radix);
        product = new MiddlePass<>(recipe, butterflies);
        probeRoots = new double[2 * radix * PROBES];
        Roots roots = new Roots(4L * n);
        for (int probe = 0; probe < PROBES; probe++) {
            int bin = SpectralFilter.probedBin(probe, n);
            int band = bin % recipe.rows() / rows.bands[0].length;
            int shifted = bin - rows.shift(band);
            int item = 0;
            while (rows.lastBins[item] != shifted % (n / radix)) {
                item++;
            }
            probeBands[probe] = band;
            probeCells[probe] = item / lanes * butterflies.blockCells() % rows.tileCells + item % lanes;
            for (int part = 0; part < radix; part++) {
                roots.put(
                        probeRoots,
                        2 * (probe * radix + part),
                        part * (4L * shifted - (recipe.kind() == LaneRecipe.Kind.CYCLIC ? 0 : 1)));
            }
        }
    }

    @Override
    public int spectrumCells() {
        return 2 * n;
    }

    @Override
    public int runLength() {
        return lanes;
    }

    @Override
    public int gain() {
        return n;
    }

    @Override
    public void transform(A signal, int from, A spectrum, int start, A work, int at) {
        int scratch = at + PROBE_CELLS;
        int blocks = rows.stripCells / butterflies.blockCells();
        columns.run(false, signal, from, work, scratch);
        for (int band = 0; band < rows.bands.length; band++) {
            fillTile(band, work, scratch, at);
            butterflies.run(
                    false,
                    work,
                    scratch + columns.cells(),
                    rows.twiddledStrip(band) * blocks,
                    rows.strips(band) * blocks);
            System.arraycopy(
                    work,
                    scratch + columns.cells(),
                    spectrum,
                    start + band * rows.tileCells,
                    rows.strips(band) * rows.stripCells);
        }
    }

    @Override
    public void filter(boolean conjugate, A src, int from, A dst, int to, A spectrum, int start, A work, int at) {
        int scratch = at + PROBE_CELLS;
        int blocks = rows.stripCells / product.blockCells();
        columns.run(false, src, from, work, scratch);
        for (int band = 0; band < rows.bands.length; band++) {
            fillTile(band, work, scratch, at);
            product.multiply(
                    conjugate,
                    work,
                    scratch + columns.cells(),
                    rows.twiddledStrip(band) * blocks,
                    rows.strips(band) * blocks,
                    spectrum,
                    start + band * rows.tileCells);
            rows.run(true, band, work, scratch, scratch + columns.cells());
        }
        columns.run(true, dst, to, work, scratch);
    }

    /** The bins never reach memory, so a probe is summed from the block that leads to it. */
    private void fillTile(int band, A work, int scratch, int probes) {
        rows.run(false, band, work, scratch, scratch + columns.cells());
        for (int probe = 0; probe < PROBES; probe++) {
            if (probeBands[probe] == band) {
                double re = 0;
                double im = 0;
                for (int part = 0; part < product.radix(); part++) {
                    int cell = scratch + columns.cells() + probeCells[probe] + 2 * lanes * part;
                    int root = 2 * (probe * product.radix() + part);
                    re += Cells.get(work, cell) * probeRoots[root]
                            - Cells.get(work, cell + lanes) * probeRoots[root + 1];
                    im += Cells.get(work, cell) * probeRoots[root + 1]
                            + Cells.get(work, cell + lanes) * probeRoots[root];
                }
                Cells.setComplex(work, probes + 2 * probe, re, im);
            }
        }
    }
}
