package dev.metagen.internal.fir;

import dev.metagen.internal.engine.RealTransform;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ProductPass;
import dev.metagen.internal.pass.ZipPass;
import dev.metagen.kernels.ProductKernels;
import java.util.ArrayList;
import java.util.List;

/**
 * Later taps of a stream's filter, by uniformly partitioned overlap-save. The segment starts at tap number {@code block}, and each of its
 * partitions has {@code block} taps. Its terms are thus delayed by a whole block. So once a block of samples is complete, the segment's
 * share of the next block of outputs can be computed.
 *
 * <ol>
 *   <li>Transform the last two blocks of samples, and keep that spectrum.
 *   <li>Multiply the spectrum of partition p by the one that was kept p blocks ago, and sum over all partitions.
 *   <li>Transform the sum back. Its second half belongs to the next outputs.
 * </ol>
 *
 * <p>Only the first partition needs the newest spectrum. The other products are spread over the calls that fill the block, so that the call
 * which completes it does not take much longer than the others.
 */
public final class FirSegment<A> {
    final int block;
    private final CellType<A> type;
    private final int partitions;
    private final RealTransform<A> fft;

    /** A stored spectrum has so many real parts, and then as many imaginary ones. They are padded with zeros to whole vectors. */
    private final int bins;

    private final ZipPass<A> zip;
    private final ProductPass<A> product;
    private final List<A> responses = new ArrayList<>();

    /**
     * @param end the tap after the segment's last
     * @param fft of two blocks
     */
    public FirSegment(Simd<A> simd, double[] filter, int block, int end, RealTransform<A> fft) {
        this.type = simd.type();
        this.block = block;
        this.partitions = (end - 1) / block;
        this.fft = fft;
        bins = Simd.roundUp(block + 1);
        zip = new ZipPass<>(simd, bins);
        product = new ProductPass<>(simd, ProductKernels.SPLIT_MULTIPLY_ADD, bins);
        A taps = type.create(2 * block);
        A work = type.create(2 * bins + fft.workspace());
        for (int first = block; first < end; first += block) {
            Cells.clear(taps, 0, block);
            Cells.convert(filter, first, taps, Math.min(block, end - first));
            Cells.scale(taps, 0, block, 1.0 / fft.gain());
            A response = type.create(2 * bins);
            transform(taps, response, work);
            responses.add(response);
        }
    }

    private void transform(A samples, A spectrum, A work) {
        fft.forward(samples, 0, work, 0, work, 2 * bins);
        zip.unzip(spectrum, 0, spectrum, bins, work, 0);
    }

    @Override
    public String toString() {
        return partitions + " partitions of " + block;
    }

    /** What one stream remembers. */
    final class DelayLine {
        /** The last whole block, and the one that is being filled. */
        private final A samples = type.create(2 * block);

        /** Its second half is what the segment adds to the outputs of the block that is being filled. */
        private final A outputs = type.create(2 * block);

        /** A ring with the spectra of the latest blocks. */
        private final List<A> spectra = new ArrayList<>();

        private final A sum = type.create(2 * bins);
        private final A work = type.create(2 * bins + fft.workspace());

        /** The place in the ring for the block that is being filled. The older blocks follow it. */
        private int newest;

        private int filled;

        /** How many partitions after the first have their product in the sum. */
        private int summed;

        DelayLine() {
            for (int partition = 0; partition < partitions; partition++) {
                spectra.add(type.create(2 * bins));
            }
        }

        void reset() {
            Cells.clear(samples, 0, block);
            Cells.clear(outputs, block, 2 * block);
            for (int partition = 0; partition < partitions; partition++) {
                Cells.clear(spectra.get(partition), 0, 2 * bins);
            }
            startBlock();
        }

        /** Takes more samples, and adds the segment's terms to their outputs. */
        void apply(A in, int from, A out, int to, int count) {
            for (int done = 0, piece; done < count; done += piece) {
                piece = Math.min(count - done, block - filled);
                System.arraycopy(in, from + done, samples, block + filled, piece);
                Cells.add(outputs, block + filled, out, to + done, piece);
                filled += piece;
                while ((long) summed * block < (partitions - 1L) * filled) {
                    addProduct(++summed);
                }
                if (filled == block) {
                    finishBlock();
                }
            }
        }

        private void addProduct(int partition) {
            product.run(spectra.get((newest + partition) % partitions), 0, sum, 0, responses.get(partition), 0, bins);
        }

        private void finishBlock() {
            transform(samples, spectra.get(newest), work);
            addProduct(0);
            zip.zip(sum, 0, sum, bins, work, 0);
            fft.inverse(work, 0, outputs, 0, work, 2 * bins);
            System.arraycopy(samples, block, samples, 0, block);
            newest = (newest + partitions - 1) % partitions;
            startBlock();
        }

        private void startBlock() {
            Cells.clear(sum, 0, 2 * bins);
            filled = 0;
            summed = 0;
        }
    }
}
