package dev.metagen.generator.catalogue;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Norm;
import dev.metagen.spec.transform.Variant;
import java.util.List;

/** The cosine or the sine transforms, with SciPy's factors. */
final class TrigonometricRecipe extends Recipe {
    private final boolean cosine;

    TrigonometricRecipe(boolean cosine) {
        super(
                cosine ? "discrete cosine transform" : "discrete sine transform",
                cosine ? "any length, from 2 for type 1" : "any length",
                /* separable= */ true);
        this.cosine = cosine;
    }

    @Override
    public List<Algorithm> algorithms(KernelSpec spec) {
        return Algorithm.throughFft(n -> switch (spec.variant()) {
            case I -> gain(Variant.I, n);
            case IV -> n % 2 == 0 ? n / 2 : 2 * n;
            default -> n;
        });
    }

    @Override
    public int gain(Variant variant, int n) {
        return 2 * (variant != Variant.I ? n : cosine ? n - 1 : n + 1);
    }

    @Override
    public String formula(KernelSpec spec, Direction direction) {
        Variant type = type(spec, direction);
        String angle = switch (type) {
            case I -> cosine ? "j*k/(n-1)" : "(j+1)*(k+1)/(n+1)";
            case II -> cosine ? "(2j+1)*k/(2n)" : "(2j+1)*(k+1)/(2n)";
            case III -> cosine ? "j*(2k+1)/(2n)" : "(j+1)*(2k+1)/(2n)";
            default -> "(2j+1)*(2k+1)/(4n)";
        };
        String edges = type == Variant.IV || (type == Variant.I && !cosine)
                ? ""
                : type == Variant.I ? "#[0] and #[n-1]" : cosine ? "#[0]" : "#[n-1]";
        boolean ortho = spec.norm() == Norm.ORTHO;
        String formula = "y[k] = 2 * sum over j of x[j] * " + (cosine ? "cos" : "sin") + "(pi*" + angle + ")";
        if (!edges.isEmpty() && type != Variant.II) {
            formula += ",\nwith " + edges.replace('#', 'x') + " divided by " + (ortho ? "sqrt(2)" : "2");
        }
        return !edges.isEmpty() && type != Variant.III && ortho
                ? formula + ",\nwith " + edges.replace('#', 'y') + " divided by sqrt(2)"
                : formula;
    }

    @Override
    public Script script(KernelSpec spec, Direction direction, String algorithm) {
        Variant type = type(spec, direction);
        boolean ortho = spec.norm() == Norm.ORTHO;
        String call = (cosine ? "Cosine" : "Sine") + ".type" + (type == Variant.III ? "2" : type.keyword()) + "(x, "
                + algorithm + ");";
        return switch (type) {
            case I ->
                Script.of(cosine && ortho ? bothEdges("Math.sqrt(2)") + call + bothEdges("Math.sqrt(0.5)") : call);
            case II -> Script.of(ortho ? call + edge(cosine, "Math.sqrt(0.5)") : call);
            case III -> new Script(call + edge(cosine, ortho ? "Math.sqrt(0.5)" : "0.5"), true);
            default -> Script.of(call);
        };
    }

    private static String bothEdges(String weight) {
        return edge(true, weight) + edge(false, weight);
    }

    private static String edge(boolean first, String weight) {
        return "Scaling.weigh(x, " + (first ? "0, 1, " : "n - 1, n, ") + weight + ");";
    }

    /** Types 2 and 3 undo each other. */
    private static Variant type(KernelSpec spec, Direction direction) {
        Variant variant = spec.variant();
        return direction == Direction.FORWARD
                ? variant
                : variant == Variant.II ? Variant.III : variant == Variant.III ? Variant.II : variant;
    }
}
