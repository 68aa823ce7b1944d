package dev.metagen.internal.fir;

import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.pass.ElementwisePass;
import java.util.ArrayList;
import java.util.List;

/** A stream of interleaved complex samples. It runs two real streams if the taps are real, and four if they are complex. */
final class ComplexStream<A> implements FilterStream<A> {
    /** The real and the imaginary samples through the real taps, and then through the imaginary taps if there are any. */
    private final List<GuardedStream<A>> streams = new ArrayList<>();

    private final int piece;
    private final ElementwisePass<A> zip;

    /** A piece's real parts, and then its imaginary parts. */
    private final A parts;

    /** The parts through the imaginary taps. */
    private final A crossed;

    ComplexStream(List<PartitionedFilter<A>> filters, ElementwisePass<A> zip) {
        this.zip = zip;
        for (PartitionedFilter<A> filter : filters) {
            streams.add(new GuardedStream<>(filter));
            streams.add(new GuardedStream<>(filter));
        }
        piece = filters.get(0).head.piece;
        parts = filters.get(0).type.create(2 * piece);
        crossed = filters.get(0).type.create(2 * piece);
    }

    @Override
    public void reset() {
        for (int i = 0; i < streams.size(); i++) {
            streams.get(i).reset();
        }
    }

    @Override
    public void apply(A in, int from, A out, int to, int count) {
        boolean hasImaginaryTaps = streams.size() > 2;
        for (int done = 0, size; done < count; done += size) {
            size = Math.min(count - done, piece);
            zip.runFirst(size, true, parts, 0, in, from + 2 * done, parts, piece);
            for (int part = 0; part < 2; part++) {
                if (hasImaginaryTaps) {
                    streams.get(2 + part).apply(parts, part * piece, crossed, part * piece, size);
                }
                streams.get(part).apply(parts, part * piece, parts, part * piece, size);
            }
            if (hasImaginaryTaps) {
                Cells.scale(crossed, piece, size, -1);
                Cells.add(crossed, piece, parts, 0, size);
                Cells.add(crossed, 0, parts, piece, size);
            }
            zip.runFirst(size, false, parts, 0, out, to + 2 * done, parts, piece);
        }
    }
}
