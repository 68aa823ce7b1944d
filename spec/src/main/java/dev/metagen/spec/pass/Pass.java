package dev.metagen.spec.pass;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Loops that apply a few small {@link Step}s to all parts of an array. The runtime builds long transforms from passes. This
 * record is the whole description of one: the generator prints its kernels from it, and the verifier checks them against it.
 *
 * @param name in camel case. The names of its kernel classes start with it
 * @param inPlace whether a caller may put the targets where the sources are
 * @param nests its loops, operands and steps, for the shape of one kernel
 */
public record Pass(
        String name,
        Family family,
        Inverse inverse,
        boolean inPlace,
        Bundle bundle,
        Function<PassShape, List<Nest>> nests) {
    /** How the method {@code inverse} is derived from the steps. */
    public enum Inverse {
        /** There is no such method. */
        NONE,
        /** The same steps with the other sign of the exponent, and so with conjugate twiddles. */
        CONJUGATE,
        /** The transposed steps in reverse order. They read the targets, and write the sources. */
        TRANSPOSE
    }

    /** @param sizes as in {@link Bundle} */
    public Pass inSizes(String sizes) {
        return new Pass(
                name,
                family,
                inverse,
                inPlace,
                new Bundle(sizes, bundle.types(), bundle.widths(), bundle.twoSources()),
                nests);
    }

    public Pass allowingInPlace() {
        return new Pass(name, family, inverse, true, bundle, nests);
    }

    /**
     * Defines a fused pass: this one, with more steps between its loads and its stores.
     *
     * @param more adds the steps to the last loop nest
     */
    public Pass fused(String fusedName, UnaryOperator<Nest> more) {
        return new Pass(fusedName, family, inverse, inPlace, bundle, shape -> {
            List<Nest> all = new ArrayList<>(nests.apply(shape));
            all.add(more.apply(all.remove(all.size() - 1)));
            return all;
        });
    }

    public PassLayout layout(PassShape shape) {
        return new PassLayout(
                family.parameters(),
                nests.apply(shape).stream().map(Nest::specialised).toList(),
                inPlace);
    }

    /** Its name in requests and in headers, such as {@code fft-leaf}. */
    public String keyword() {
        return name.replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }
}
