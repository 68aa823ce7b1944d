package dev.metagen.internal.convolution;

import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.memory.Cells;

/**
 * The defining sum, for a short operand.
 *
 * @param wrapSign by what a term that passes the end of the output is multiplied
 */
public record DirectConvolver<A>(int aLength, int bLength, int length, int wrapSign) implements Convolver<A> {
    @Override
    public int workspace() {
        return length;
    }

    @Override
    public void run(A a, int aOffset, A b, int bOffset, A out, int outOffset, A work) {
        for (int k = 0; k < length; k++) {
            Cells.set(work, k, sum(a, aOffset, b, bOffset, k) + wrapSign * sum(a, aOffset, b, bOffset, k + length));
        }
        System.arraycopy(work, 0, out, outOffset, length);
    }

    private double sum(A a, int aOffset, A b, int bOffset, int k) {
        double sum = 0;
        for (int i = Math.max(0, k - bLength + 1); i < Math.min(aLength, k + 1); i++) {
            sum += Cells.get(a, aOffset + i) * Cells.get(b, bOffset + k - i);
        }
        return sum;
    }

    @Override
    public String toString() {
        return "the direct sum";
    }
}
