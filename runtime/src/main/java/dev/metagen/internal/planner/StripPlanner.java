package dev.metagen.internal.planner;

import dev.metagen.internal.engine.Transform;
import dev.metagen.internal.grid.GatheredStrips;
import dev.metagen.internal.grid.Line;
import dev.metagen.internal.grid.MixedRadixStrips;
import dev.metagen.internal.grid.SplitStrips;
import dev.metagen.internal.grid.TiledStrips;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.TileColumns;
import java.util.Arrays;

/** Chooses how the columns of a matrix are transformed, and how many at a time. */
final class StripPlanner<A> {
    /** A strip stays in the second-level cache, unless its rows would be too short. */
    private static final int STRIP_BYTES = 1 << 19;

    // The part of a row that a strip takes. A pass needs long runs to repay its call, and a copy does not.
    private static final int LONG_RUN_BYTES = 1024;
    private static final int SHORT_RUN_BYTES = 256;
    private static final int CACHE_LINE_BYTES = 64;

    /** More rows than this, a power of two apart, push each other out of the cache. */
    private static final int MAX_RADIX = 8;

    /** Fewer columns than this, or more rows than that, are faster as lines. */
    private static final int MIN_COLUMNS = 8;

    private static final int MAX_ROWS = 8192;

    // With fewer rows, a tile has too few stages to repay its copy. The stock has the stages for up to so many points
    // in one.
    private static final int MIN_TILE_ROWS = 32;
    private static final int WIDE_TILE_POINTS = 1 << 15;
    private static final int MAX_TILE_POINTS = 1 << 17;

    private final Simd<A> simd;

    StripPlanner(Simd<A> simd) {
        this.simd = simd;
    }

    /** Whether columns of this length can be transformed where they lie. */
    static boolean hasPasses(int n) {
        return n <= MAX_ROWS && radices(n).length > 0;
    }

    /** For any transform. A single column is a line already. */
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
                && n * tile <= MAX_TILE_POINTS
                && columns >= tile) {
            int width = columns >= 2 * tile && n * 2 * tile <= WIDE_TILE_POINTS ? 2 * tile : tile;
            return new TiledStrips<>(simd, n, new MixedRadixStrips<>(simd, 0, n, columns, width, radices(n)));
        }
        int runBytes = Math.max(SHORT_RUN_BYTES, Math.min(LONG_RUN_BYTES, STRIP_BYTES / n));
        int width = evenWidth(columns, runBytes / simd.type().bytes() / 2, Math.max(1, simd.cells(bits) / 2));
        return new MixedRadixStrips<>(simd, bits, n, columns, width, radices(n));
    }

    Transform<A> splitFft(int n, int columns) {
        int width = copiedWidth(2 * n, 1, columns);
        return new SplitStrips<>(simd, n, columns, width, fft(n, width));
    }

    /** Long columns take whole cache lines only if those are a small part of the matrix. */
    private int copiedWidth(int columnCells, int cellsInNumber, int columns) {
        int bytes = simd.type().bytes();
        int fitting = Math.min(SHORT_RUN_BYTES / bytes / cellsInNumber, STRIP_BYTES / bytes / columnCells);
        int least = Math.min(CACHE_LINE_BYTES / bytes / cellsInNumber, columns / MIN_COLUMNS);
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
