package dev.metagen.internal.forms;

import dev.metagen.internal.engine.AbstractConvolver;
import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.memory.Workspace;
import dev.metagen.internal.memory.WorkspacePool;
import org.jspecify.annotations.Nullable;

/** A box within the result of a linear convolution. The whole result goes to a spare array, and the box is copied from there. */
public final class CroppedConvolver<A> extends AbstractConvolver<A> {
    private final Convolver<A> linear;
    private final Box crop;
    private final @Nullable Box extension;
    private final WorkspacePool<A> spares;

    /**
     * @param crop from the whole result to the box
     * @param extension from the signal to what {@code linear} takes, or null if that is the signal itself
     */
    public CroppedConvolver(Convolver<A> linear, Box crop, @Nullable Box extension, WorkspacePool<A> spares) {
        super(linear.filterLength(), linear.preparedCells(), linear.scratch(), linear, ", cropped");
        this.linear = linear;
        this.crop = crop;
        this.extension = extension;
        this.spares = spares;
    }

    @Override
    public double prepare(A filter, int offset, A prepared, int at, A work) {
        return linear.prepare(filter, offset, prepared, at, work);
    }

    @Override
    public double run(A signal, int offset, A prepared, int at, A out, int outOffset, A work, int shift) {
        Workspace<A> spare = spares.borrow(crop.sourceCells());
        try {
            A whole = spare.array();
            if (extension == null) {
                linear.run(signal, offset, prepared, at, whole, 0, work, shift);
            } else {
                extension.copy(signal, offset, whole, 0);
                linear.run(whole, 0, prepared, at, whole, 0, work, shift);
            }
            crop.copy(whole, 0, out, outOffset);
            return 0;
        } finally {
            spare.giveBack();
        }
    }
}
