package dev.metagen.internal.pass;

import static java.util.Objects.requireNonNull;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.table.Twiddles;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.StripCombineKernels;
import dev.metagen.kernels.StripLeafKernels;
import org.jspecify.annotations.Nullable;

/**
 * One step of the FFTs down neighbouring columns of a complex matrix: the DFT of {@code radix} rows. In a combine, each row is first
 * multiplied by a twiddle, which all columns share.
 */
public final class StripPass<A> {
    private final int radix;
    private final int bits;
    /** The columns in a vector. */
    private final int lanes;

    private final A twiddles;
    private final JitSwitch gate;
    // Just one of these pairs is there.
    private final @Nullable StripLeafKernels<A> leaf;
    private final @Nullable StripLeafKernels<A> leafTwin;
    private final @Nullable StripCombineKernels<A> combine;
    private final @Nullable StripCombineKernels<A> combineTwin;

    /** @param bins for each block k of a combine, row j gets exp(-2 pi i j bins[k] / (radix bins.length)). A leaf has one block */
    public StripPass(Simd<A> simd, int bits, int radix, int[] bins) {
        this.radix = radix;
        this.bits = bits;
        lanes = Math.max(1, simd.cells(bits) / 2);
        Class<A> type = simd.type().arrayClass();
        boolean first = bins.length == 1;
        leaf = first ? StripLeafKernels.bind(type, bits, radix, 0) : null;
        leafTwin = first ? StripLeafKernels.twin(type, bits, radix, 0) : null;
        combine = first ? null : StripCombineKernels.bind(type, bits, radix, 0);
        combineTwin = first ? null : StripCombineKernels.twin(type, bits, radix, 0);
        twiddles = Twiddles.forStrips(simd.type(), lanes, radix, bins);
        gate = leaf != null
                ? new JitSwitch(simd.type(), leaf, leafTwin)
                : new JitSwitch(simd.type(), requireNonNull(combine), combineTwin);
    }

    public int radix() {
        return radix;
    }

    /** src may be dst. Columns that fill no vector go to the twin, so all have the same bits. */
    public void run(boolean inverse, int block, A src, int from, int srcPitch, A dst, int to, int dstPitch, int count) {
        int done = count >= lanes && gate.isOpen(inverse, 2 * radix * count) ? count & -lanes : 0;
        int first = 4 * lanes * (radix - 1) * block;
        if (done > 0) {
            if (leaf != null) {
                leaf.run(inverse, src, from, srcPitch, dst, to, dstPitch, done);
            } else {
                requireNonNull(combine).run(inverse, src, from, srcPitch, dst, to, dstPitch, twiddles, first, done);
            }
        }
        if (done < count) {
            int rest = count - done;
            if (leafTwin != null) {
                leafTwin.run(inverse, src, from + 2 * done, srcPitch, dst, to + 2 * done, dstPitch, rest);
            } else {
                requireNonNull(combineTwin)
                        .run(
                                inverse,
                                src,
                                from + 2 * done,
                                srcPitch,
                                dst,
                                to + 2 * done,
                                dstPitch,
                                twiddles,
                                first,
                                rest);
            }
        }
    }

    @Override
    public String toString() {
        return "radix " + radix + Simd.describe(bits);
    }
}
