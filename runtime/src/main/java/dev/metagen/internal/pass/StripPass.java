package dev.metagen.internal.pass;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.table.Twiddles;
import dev.metagen.internal.warm.JitSwitch;
import dev.metagen.kernels.StripKernels;

/**
 * One step of the FFTs down neighbouring columns of a complex matrix: the DFT of {@code radix} rows. In a combine, each row is first
 * multiplied by a twiddle, which all columns share.
 */
public final class StripPass<A> {
    private final int radix;
    private final int bits;
    private final JitSwitch<A, StripKernels<A>> kernels;
    private final A twiddles;
    private final int cellsOfBlock;

    /** @param bins for each block k of a combine, row j gets exp(-2 pi i j bins[k] / (radix bins.length)). A leaf has one block */
    public StripPass(Simd<A> simd, int bits, int radix, int[] bins) {
        this.radix = radix;
        this.bits = bits;
        int pass = bins.length == 1 ? StripKernels.STRIP_LEAF : StripKernels.STRIP_COMBINE;
        StripKernels<A> bound = StripKernels.bind(simd.type().arrayClass(), pass, bits, radix, 0);
        kernels = new JitSwitch<>(simd.type(), bound, 2 * radix);
        int lanes = bound.lanes();
        Twiddles<A> table =
                new Twiddles<>(simd.type(), bound, (long) radix * bins.length, bins.length * lanes, lanes, radix - 1);
        for (int item = 0; item < bins.length * lanes; item++) {
            table.put(item, bins[item / lanes]);
        }
        twiddles = table.table();
        cellsOfBlock = lanes * table.cellsOfItem();
    }

    public int radix() {
        return radix;
    }

    /** src may be dst. */
    public void run(boolean inverse, int block, A src, int from, int srcPitch, A dst, int to, int dstPitch, int count) {
        for (int done = 0, items; done < count; done += items) {
            items = kernels.nextItems(count - done);
            kernels.choose(inverse, items)
                    .run(
                            inverse,
                            src,
                            from + 2 * done,
                            srcPitch,
                            dst,
                            to + 2 * done,
                            dstPitch,
                            twiddles,
                            block * cellsOfBlock,
                            items);
        }
    }

    @Override
    public String toString() {
        return "radix " + radix + Simd.describe(bits);
    }
}
