package dev.metagen.internal.grid;

import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.GatherPass;

/** Any transform of columns: each is copied to a line of the workspace, transformed there, and copied back. */
public final class GatheredStrips<A> extends Strips<A> {
    private final Line<A> line;
    private final int linePitch;
    /** A line that cannot be transformed in place is written to the place of the line before it. */
    private final int shift;

    private final GatherPass<A> samples;
    private final GatherPass<A> bins;

    public GatheredStrips(Simd<A> simd, Line<A> line, int columns, int width) {
        super(
                line.cells(),
                columns,
                width,
                /* workspace= */ (line.isInPlace() ? width : width + 1) * GatherPass.oddPitch(simd.type(), line.cells())
                        + line.transform().workspace(),
                "columns gathered " + width + " at a time, by ",
                line.transform());
        this.line = line;
        linePitch = GatherPass.oddPitch(simd.type(), line.cells());
        shift = line.isInPlace() ? 0 : linePitch;
        samples = new GatherPass<>(simd, line.sampleCells(), line.samples(), columns, width, linePitch);
        bins = line.isInPlace()
                ? samples
                : new GatherPass<>(simd, line.binCells(), line.bins(), columns, width, linePitch);
    }

    @Override
    protected boolean hasInnerLoops() {
        return true;
    }

    @Override
    void runStrip(boolean inverse, A src, int from, A dst, int to, int first, int count, A work, int at) {
        int sample = first * line.sampleCells();
        int bin = first * line.binCells();
        int free = at + shift + width * linePitch;
        (inverse ? bins : samples).run(false, src, from + (inverse ? bin : sample), work, at + shift, count);
        for (int start = at; start < at + count * linePitch; start += linePitch) {
            line.transform().run(inverse, work, start + shift, work, start, work, free);
        }
        (inverse ? samples : bins).run(true, dst, to + (inverse ? sample : bin), work, at, count);
    }
}
