package dev.metagen.internal.fir;

import dev.metagen.internal.convolution.DirectConvolver;
import dev.metagen.internal.engine.SpectralFilter;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.FirPass;
import org.jspecify.annotations.Nullable;

/**
 * The first taps of a stream's filter. Their outputs depend on the samples of the same call, so they cannot be computed in advance. A few
 * outputs take the defining sums, and many take one block of overlap-save, which ends at the newest sample.
 */
public final class FirHead<A> {
    /** The history has room for at least this many more samples than a block needs, so that it seldom has to move. */
    private static final int SPARE = 1024;

    final int taps;

    /** The most samples that one call may bring. */
    final int piece;

    private final CellType<A> type;
    private final int n;
    private final DirectConvolver<A> direct;
    private final A directTaps;
    private final @Nullable SpectralFilter<A> spectra;
    private final A response;
    private final int lanes;

    /** Direct sums are faster if they take fewer {@link FirPass#iterations} than this. */
    private final int breakEven;

    /**
     * @param n the samples of a block: {@code taps - 1} old ones, and then the new ones
     * @param spectra for n samples, or null if direct sums are always faster
     */
    public FirHead(Simd<A> simd, double[] filter, int taps, int n, @Nullable SpectralFilter<A> spectra, int breakEven) {
        this.type = simd.type();
        this.taps = taps;
        this.piece = n - taps + 1;
        this.n = n;
        this.spectra = spectra;
        this.lanes = FirPass.lanes(simd);
        this.breakEven = breakEven;
        A padded = type.create(n);
        Cells.convert(filter, 0, padded, taps);
        direct = new DirectConvolver<>(simd, n, taps);
        directTaps = type.create(direct.preparedCells());
        direct.prepare(padded, 0, directTaps, 0, padded);
        response = spectra == null ? type.create(0) : spectra.response(type, padded);
    }

    boolean usesTransforms() {
        return spectra != null;
    }

    /** The samples of the shortest call that can run the vector kernel of the direct sums. */
    int oneVector() {
        return Math.min(piece, lanes);
    }

    @Override
    public String toString() {
        return taps + " taps by direct sums" + (spectra == null ? "" : " or by " + spectra);
    }

    /** What one stream remembers. */
    final class History {
        final A samples = type.create(n + Math.max(n, SPARE));
        private final A work = type.create(spectra == null ? 0 : Simd.roundUp(n) + spectra.workspace());

        /** Where the history has the oldest sample that the next output needs. */
        private int start;

        void reset() {
            start = 0;
            Cells.clear(samples, 0, taps - 1);
        }

        /** Writes the outputs, which may replace the input. Returns where the copy of that input starts in {@link #samples}. */
        int apply(A in, int from, A out, int to, int count) {
            if (start + n > Cells.length(samples)) {
                System.arraycopy(samples, start, samples, 0, taps - 1);
                start = 0;
            }
            int fresh = start + taps - 1;
            System.arraycopy(in, from, samples, fresh, count);
            if (spectra == null || FirPass.iterations(lanes, count) < breakEven) {
                Cells.clear(out, to, to + count);
                direct.accumulate(taps - 1, taps - 1 + count, samples, start, directTaps, 0, out, to);
            } else {
                // Stale samples would add their rounding errors to these outputs.
                Cells.clear(samples, fresh + count, start + n);
                spectra.filter(false, samples, start, work, 0, response, 0, work, Simd.roundUp(n));
                System.arraycopy(work, taps - 1, out, to, count);
            }
            start += count;
            return fresh;
        }
    }
}
