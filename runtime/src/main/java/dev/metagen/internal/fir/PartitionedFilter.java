package dev.metagen.internal.fir;

import dev.metagen.internal.memory.CellType;
import java.util.ArrayList;
import java.util.List;

/**
 * A filter of real streams that adds no latency (Gardner, 1995). A {@link FirHead} has the first taps. The later a tap, the more time there
 * is to compute its terms, so the {@link FirSegment}s that follow have longer and longer blocks, which are cheaper for each tap.
 */
public final class PartitionedFilter<A> {
    final CellType<A> type;
    final double[] taps;
    final FirHead<A> head;
    private final List<FirSegment<A>> segments;

    public PartitionedFilter(CellType<A> type, double[] taps, FirHead<A> head, List<FirSegment<A>> segments) {
        this.type = type;
        this.taps = taps;
        this.head = head;
        this.segments = segments;
    }

    boolean usesTransforms() {
        return head.usesTransforms() || !segments.isEmpty();
    }

    /** A call with this many samples runs every transform. */
    int period() {
        return Math.max(head.piece, segments.isEmpty() ? 0 : segments.get(segments.size() - 1).block);
    }

    @Override
    public String toString() {
        return head + (segments.isEmpty() ? "" : ", then " + segments);
    }

    /** What one stream remembers. */
    final class State {
        private final FirHead<A>.History ofHead = head.new History();
        private final List<FirSegment<A>.DelayLine> ofSegments = new ArrayList<>();

        State() {
            for (FirSegment<A> segment : segments) {
                ofSegments.add(segment.new DelayLine());
            }
        }

        void reset() {
            ofHead.reset();
            for (int i = 0; i < ofSegments.size(); i++) {
                ofSegments.get(i).reset();
            }
        }

        /** Takes at most one piece of the head. The outputs may replace the samples. */
        void apply(A in, int from, A out, int to, int count) {
            int copy = ofHead.apply(in, from, out, to, count);
            for (int i = 0; i < ofSegments.size(); i++) {
                ofSegments.get(i).apply(ofHead.samples, copy, out, to, count);
            }
        }
    }
}
