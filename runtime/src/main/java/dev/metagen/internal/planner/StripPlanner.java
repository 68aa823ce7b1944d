package dev.metagen.internal.planner;

import dev.metagen.internal.engine.Transform;
import dev.metagen.internal.grid.CosineStrips;
import dev.metagen.internal.grid.GatheredStrips;
import dev.metagen.internal.grid.Line;
import dev.metagen.internal.grid.MixedRadixStrips;
import dev.metagen.internal.grid.SplitStrips;
import dev.metagen.internal.grid.TiledStrips;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.TileColumns;
import dev.metagen.kernels.StripKernels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Chooses how the columns of a matrix are transformed, and how many at a time. */
record StripPlanner<A>(Simd<A> simd) {
    /** A strip of this size stays in the second-level cache. */
    private static final int CACHED_BYTES = 1 << 18;

    // Lengths for the part of a row that belongs to one strip. Long runs repay the cost of a call, and keep the
    // prefetcher busy.
    private static final int LONGEST_RUN_BYTES = 4096;
    private static final int STREAMING_RUN_BYTES = 2048;
    private static final int SHORT_RUN_BYTES = 256;
    private static final int CACHE_LINE_BYTES = 64;

    /** A strip may outgrow the cache, to get longer runs, only if the matrix still has this many strips. */
    private static final int ENOUGH_STRIPS = 16;

    /** More rows than this, a power of two apart, push each other out of the cache. */
    private static final int MAX_RADIX = StripKernels.MAX_RADIX;

    /** Fewer columns than this, or more rows than that, are faster as lines. */
    private static final int MIN_COLUMNS = 8;

    private static final int MAX_ROWS = 8192;

    /** With fewer rows, a tile has too few stages to repay its copy. */
    private static final int MIN_TILE_ROWS = 32;

    /** The passes of a cosine transform work on real rows. This many columns fill a vector of any width. */
    private static final int COSINE_COLUMNS = 16;

    /** Whether columns of this length can be transformed where they lie. */
    static boolean hasPasses(int n) {
        return n <= MAX_ROWS && radices(n).length > 0;
    }

    /**
     * Transforms columns by copying them to lines, which works for any transform. A single column is a line already.
     */
    Transform<A> lines(Line<A> line, int columns) {
        return columns == 1
                ? line.transform()
                : new GatheredStrips<>(simd, line, columns, copiedWidth(line.cells(), line.sampleCells(), columns));
    }

    Transform<A> fft(int n, int columns) {
        if (columns < MIN_COLUMNS || !hasPasses(n)) {
            return lines(Line.complex(n, new FftPlanner<>(simd).fft(n)), columns);
        }
        int bits = simd.widestWithin(2 * columns);
        int tile = TileColumns.NARROWEST;
        if (bits == 0
                && Integer.bitCount(n) == 1
                && n >= MIN_TILE_ROWS
                && TileColumns.supports(simd.type(), n, tile)
                && columns >= tile) {
            int width = columns >= 2 * tile && TileColumns.supports(simd.type(), n, 2 * tile) ? 2 * tile : tile;
            return new TiledStrips<>(simd, n, new MixedRadixStrips<>(simd, 0, n, columns, width, radices(n)));
        }
        int width = passedWidth(n, columns, Math.max(1, simd.cells(bits) / 2));
        return new MixedRadixStrips<>(simd, bits, n, columns, width, radices(n));
    }

    /** Of type II, or if transposed of type III. Null if these columns are better copied to lines. */
    @Nullable
    Transform<A> dct(int n, int columns, boolean transposed, boolean orthonormal) {
        int m = n / 2;
        if (n % 2 == 1 || columns < COSINE_COLUMNS || !hasPasses(m)) {
            return null;
        }
        int width = Math.min(columns, passedWidth(m, columns, COSINE_COLUMNS));
        return new CosineStrips<>(simd, m, columns, width, transposed, orthonormal, fft(m, width));
    }

    Transform<A> splitFft(int n, int columns) {
        int width = copiedWidth(2 * n, 1, columns);
        return new SplitStrips<>(simd, n, columns, width, fft(n, width));
    }

    /** The width of a strip whose n complex rows are transformed by passes. */
    private int passedWidth(int n, int columns, int lanes) {
        int bytes = 2 * simd.type().bytes();
        int cached = Math.max(SHORT_RUN_BYTES, Math.min(LONGEST_RUN_BYTES, CACHED_BYTES / n)) / bytes;
        int streaming = Math.min(STREAMING_RUN_BYTES / bytes, columns / ENOUGH_STRIPS);
        return evenWidth(columns, Math.max(cached, streaming), lanes);
    }

    private int copiedWidth(int columnCells, int cellsInNumber, int columns) {
        int bytes = simd.type().bytes();
        int fitting = Math.min(SHORT_RUN_BYTES / bytes / cellsInNumber, CACHED_BYTES / bytes / columnCells);
        int least = Math.min(CACHE_LINE_BYTES / bytes / cellsInNumber, columns / ENOUGH_STRIPS);
        return evenWidth(columns, Math.max(1, Math.max(fitting, least)), 1);
    }

    /** Near the wanted width, in whole vectors, and so that the last strip is no sliver. */
    private static int evenWidth(int columns, int wanted, int lanes) {
        int strips = Math.max(1, (int) Math.round((double) columns / wanted));
        return ((columns - 1) / strips / lanes + 1) * lanes;
    }

    /** Empty if a factor has no pass. Two passes of 4 beat those of 8 and 2. */
    private static int[] radices(int n) {
        int[] radices = new int[Integer.SIZE];
        int count = 0;
        for (int rest = n; rest > 1; rest /= radices[count++]) {
            int radix = rest == 2 * MAX_RADIX ? MAX_RADIX / 2 : MAX_RADIX;
            while (rest % radix != 0) {
                radix--;
            }
            if (radix == 1) {
                return new int[0];
            }
            radices[count] = radix;
        }
        return Arrays.copyOf(radices, count);
    }
}
