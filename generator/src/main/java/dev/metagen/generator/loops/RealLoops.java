package dev.metagen.generator.loops;

import dev.metagen.generator.graph.Constant;
import java.util.List;

/** The transforms of a real signal. Each multiplies its defining sum by a scale. */
interface RealLoops {
    static RealLoops of(ProgramBuilder builder, int n, Constant scale) {
        return n % 2 == 0 ? new EvenLoops(builder, n / 2, scale) : new OddLoops(builder, n, scale);
    }

    /** It leaves out the {@link Spectrum#zeros}. */
    List<Statement> fourier(Place signal, Spectrum spectrum);

    List<Statement> inverseFourier(Spectrum spectrum, Place signal);

    List<Statement> hartley(Place data);

    /**
     * The type 2, or its transpose.
     *
     * @param first the weight of bin 0
     */
    List<Statement> cosine(Place data, boolean transposed, Constant first);
}
