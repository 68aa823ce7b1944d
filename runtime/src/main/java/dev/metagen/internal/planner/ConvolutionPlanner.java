package dev.metagen.internal.planner;

import dev.metagen.internal.convolution.CyclicConvolver;
import dev.metagen.internal.convolution.DirectConvolver;
import dev.metagen.internal.convolution.TwistedConvolver;
import dev.metagen.internal.engine.Convolver;
import dev.metagen.internal.memory.Simd;

/** Chooses the engine of a convolution. */
public final class ConvolutionPlanner {
    private static final int MAX_DIRECT_OPERAND = 12;

    private ConvolutionPlanner() {}

    /**
     * @param length of the result
     * @param wrapSign -1 for a negacyclic convolution, and otherwise 1
     */
    public static <A> Convolver<A> convolver(Simd<A> simd, int aLength, int bLength, int length, int wrapSign) {
        if (Math.min(aLength, bLength) <= MAX_DIRECT_OPERAND) {
            return new DirectConvolver<>(aLength, bLength, length, wrapSign);
        }
        FftPlanner<A> complex = new FftPlanner<>(simd);
        if (wrapSign < 0 && length % 2 == 0) {
            return new TwistedConvolver<>(simd, length / 2, complex.fft(length / 2));
        }
        boolean linear = length == aLength + bLength - 1;
        int n = linear ? 2 * complex.fastLengthFrom((length + 1) / 2) : length;
        return new CyclicConvolver<>(simd, aLength, bLength, n, wrapSign < 0, new RealPlanner<>(simd).fft(n));
    }
}
