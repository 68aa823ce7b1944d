package dev.metagen.internal.complex;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.engine.SplitTransform;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.LeafPass;
import dev.metagen.internal.pass.ZipPass;
import org.jspecify.annotations.Nullable;

/**
 * A complex transform of separate arrays of real and imaginary parts, which it interleaves in the workspace. A long
 * {@link MixedRadixFft} gets them a strip of columns at a time, and so needs no second array of the full size. Nor does a
 * {@link TiledFft}, which works in the two arrays once they are copied.
 */
public final class SplitLayoutFft<A> implements SplitTransform<A> {
    private static final int STRIP = 64;

    private final int n;
    private final ComplexTransform<A> fft;
    private final ZipPass<A> whole;
    private final @Nullable Strips<A> strips;

    private record Strips<A>(MixedRadixFft<A> passes, ZipPass<A> row, LeafPass<A> leaf) {}

    /** If this returned the class itself, the JVM would load it while verifying every plan. */
    public static <A> SplitTransform<A> of(Simd<A> simd, int n, ComplexTransform<A> fft) {
        return new SplitLayoutFft<>(simd, n, fft);
    }

    private SplitLayoutFft(Simd<A> simd, int n, ComplexTransform<A> fft) {
        this.n = n;
        this.fft = fft;
        whole = new ZipPass<>(simd, n);
        strips = fft instanceof MixedRadixFft<A> passes
                        && passes.kernelRadix() > 0
                        && passes.starts().length >= 2 * STRIP
                ? new Strips<>(passes, new ZipPass<>(simd, STRIP), new LeafPass<>(simd, passes.kernelRadix(), STRIP))
                : null;
    }

    @Override
    public int workspace() {
        if (fft instanceof TiledFft) {
            return fft.workspace();
        }
        return 2 * n + (strips == null ? fft.workspace() : 2 * STRIP * strips.passes.kernelRadix());
    }

    @Override
    public void run(boolean inverse, A re, A im, int offset, A work, int at) {
        if (fft instanceof TiledFft<A> tiled) {
            whole.zip(re, offset, im, offset, work, at);
            tiled.run(inverse, work, at, work, at, re, offset, im, offset, work, at + 2 * n);
        } else if (strips == null) {
            whole.zip(re, offset, im, offset, work, at);
            fft.run(inverse, work, at, work, at + 2 * n);
        } else {
            runInStrips(strips, inverse, re, im, offset, work, at);
        }

        whole.unzip(re, offset, im, offset, work, at);
    }

    private void runInStrips(Strips<A> by, boolean inverse, A re, A im, int offset, A work, int at) {
        int[] starts = by.passes.starts();
        for (int next = 0; next < starts.length; next += STRIP) {
            // The last strip overlaps the one before it, and so repeats some columns.
            int first = Math.min(next, starts.length - STRIP);
            for (int row = 0; row < by.passes.kernelRadix(); row++) {
                int from = offset + row * starts.length + first;
                by.row.zip(re, from, im, from, work, at + 2 * (n + row * STRIP));
            }
            by.leaf.run(inverse, work, at + 2 * n, work, at, starts, first);
        }
        by.passes.combine(inverse, work, at, work, at);
    }
}
