package dev.metagen.generator.catalogue;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.transform.Arrangement;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Form;
import dev.metagen.spec.transform.Order;
import dev.metagen.spec.transform.Size;
import dev.metagen.spec.transform.Transform;
import java.util.StringJoiner;

/** The Javadoc of the built-in kernels. */
public final class Descriptions {
    private Descriptions() {}

    public static String ofClass(KernelSpec spec, boolean fused) {
        Transform transform = spec.transform();
        StringJoiner text = new StringJoiner("\n\n<p>");
        text.add("The " + Recipe.of(transform).title + " of size " + spec.size()
                + (transform.names(spec.variant())
                        ? ", variant " + spec.variant().keyword()
                        : "") + ".");
        text.add(
                spec.vector()
                        ? forColumns()
                        : spec.form() == Form.LOOPS
                                ? "Loops over small kernels, with tables. They are safe from many threads, and allocate nothing\nonce they have their scratch arrays."
                                : "Straight-line code that allocates nothing and is safe from many threads.");
        if (spec.modulus() > Integer.MAX_VALUE) {
            text.add("Needs Java 9 or later.");
        }
        return text + (fused ? forFma() : "");
    }

    public static String forColumns() {
        return "Takes each column of a row-major matrix as one signal. Needs Java 17 or later, with\n{@code --add-modules jdk.incubator.vector}.";
    }

    public static String forFma() {
        return "\n\n<p>Needs Java 9 or later, and is very slow on a processor without fused multiply-add.";
    }

    public static String ofMethod(KernelSpec spec, Routine routine) {
        Recipe recipe = Recipe.of(spec.transform());
        Size size = spec.size();
        StringJoiner text = new StringJoiner("\n");
        text.add(
                size.isMatrix()
                        ? "Computes this along the rows and along the columns of a row-major " + size + " matrix:"
                        : "Computes, for n = " + size + ":");
        text.add("<pre>")
                .add(recipe.formula(spec, routine.direction()))
                .add("</pre>")
                .add(layout(spec));
        int gain = size.lengths().stream()
                .mapToInt(length -> recipe.gain(spec.variant(), length))
                .reduce(1, Math::multiplyExact);
        if (spec.transform() != Transform.CONVOLUTION && gain > 1) {
            text.add(
                    switch (spec.normHalves(routine.direction())) {
                        case 0 -> "The result is not scaled.";
                        case 1 -> "The result is divided by sqrt(" + gain + ").";
                        default ->
                            "The result is divided by " + gain
                                    + (routine.type().isFloating()
                                            ? "."
                                            : ", and rounded towards zero. No sum overflows.");
                    });
        }
        Arrangement arrangement = spec.arrangement();
        addOrder(text, "signal", arrangement.inputOrder());
        addOrder(text, "spectrum", arrangement.outputOrder());
        if (routine.direction() == Direction.FORWARD
                && !arrangement.nonzeroInputs().isAll()) {
            text.add("Inputs other than " + arrangement.nonzeroInputs() + " count as zero.");
        }
        if (routine.direction() == Direction.FORWARD && !arrangement.outputs().isAll()) {
            text.add("Outputs other than " + arrangement.outputs() + " are unspecified.");
        }
        return text.toString();
    }

    private static void addOrder(StringJoiner text, String side, Order order) {
        if (order != Order.NATURAL) {
            text.add("Position k of the " + side + " holds element "
                    + (order == Order.GRAY ? "k XOR k/2." : "revbin(k), k with its bits reversed."));
        }
    }

    private static String layout(KernelSpec spec) {
        int n = spec.size().points();
        return switch (spec.layout()) {
            case REAL ->
                switch (spec.transform()) {
                    case CONVOLUTION -> "The output must not overlap an input.";
                    case MDCT ->
                        "The signal has " + 2 * n + " cells, and blocks overlap by half. The input is left alone.";
                    default -> "Works in place.";
                };
            case INTERLEAVED -> "Works in place, on " + 2 * n + " cells: re, im, re, im, and so on.";
            case SPLIT -> "Works in place, on separate real and imaginary parts.";
            case BINS ->
                "The spectrum has " + 2 * (n / 2 + 1) + " cells: re, im, re, im, and so on. The input is left alone.";
            case PACKED -> "Works in place. Bin k is in cells 2k and 2k + 1, but cell 1 holds what cell n would.";
            case HALFCOMPLEX ->
                "Works in place. Bin k has its real part in cell k, and its imaginary part in cell n - k.";
        };
    }
}
