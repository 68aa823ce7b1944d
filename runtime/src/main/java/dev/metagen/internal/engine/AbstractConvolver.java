package dev.metagen.internal.engine;

/** The base of all convolvers. Its workspace is the scratch, followed by room for one prepared filter. */
public abstract class AbstractConvolver<A> extends AbstractEngine<A> implements Convolver<A> {
    protected final int filterLength;
    private final int preparedCells;

    protected AbstractConvolver(int filterLength, int preparedCells, int scratch, Object... description) {
        super(scratch + preparedCells, description);
        this.filterLength = filterLength;
        this.preparedCells = preparedCells;
    }

    @Override
    public final int filterLength() {
        return filterLength;
    }

    @Override
    public final int preparedCells() {
        return preparedCells;
    }
}
