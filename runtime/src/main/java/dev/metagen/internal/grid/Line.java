package dev.metagen.internal.grid;

import dev.metagen.internal.engine.InPlaceTransform;
import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.engine.Transform;

/**
 * A transform with the layout of its two sides. The forward direction goes from the samples to the bins.
 *
 * @param sampleCells 1 for real samples, and 2 for complex ones. Likewise binCells
 */
public record Line<A>(Transform<A> transform, int samples, int sampleCells, int bins, int binCells) {
    public static <A> Line<A> complex(int n, Transform<A> fft) {
        return new Line<>(fft, n, 2, n, 2);
    }

    public static <A> Line<A> real(int n, InPlaceTransform<A> engine) {
        return new Line<>(new Copying<>(n, engine), n, 1, n, 1);
    }

    /** A real-to-complex line, which cannot be transformed in place. */
    public static <A> Line<A> realToComplex(int n, RealTransform<A> fft) {
        return new Line<>(new RealToComplex<>(fft), n, 1, n / 2 + 1, 2);
    }

    /** The cells of the samples or of the bins, whichever are more. */
    public int cells() {
        return bins * binCells;
    }

    boolean isInPlace() {
        return sampleCells == binCells;
    }

    private static final class Copying<A> extends Transform<A> {
        private final int cells;
        private final InPlaceTransform<A> engine;

        Copying(int cells, InPlaceTransform<A> engine) {
            super(engine.workspace(), engine);
            this.cells = cells;
            this.engine = engine;
        }

        @Override
        public void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
            if (src != dst || from != to) {
                System.arraycopy(src, from, dst, to, cells);
            }
            engine.run(inverse, dst, to, work, at);
        }
    }

    private static final class RealToComplex<A> extends Transform<A> {
        private final RealTransform<A> fft;

        RealToComplex(RealTransform<A> fft) {
            super(fft.workspace(), fft);
            this.fft = fft;
        }

        @Override
        public void run(boolean inverse, A src, int from, A dst, int to, A work, int at) {
            if (inverse) {
                fft.inverse(src, from, dst, to, work, at);
            } else {
                fft.forward(src, from, dst, to, work, at);
            }
        }
    }
}
