package dev.metagen.generator.options;

import dev.metagen.generator.Option;
import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.text.Keyword;
import dev.metagen.spec.transform.Form;
import dev.metagen.spec.transform.Size;
import dev.metagen.spec.transform.Transform;
import dev.metagen.spec.transform.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which form each size of a transform takes. */
public final class Forms {
    /** The options that only straight-line code supports. */
    private static final List<Option> STRAIGHT_ONLY = List.of(
            Option.ALGORITHM,
            Option.INPUT_ORDER,
            Option.OUTPUT_ORDER,
            Option.NONZERO_INPUTS,
            Option.OUTPUTS,
            Option.STRIDE,
            Option.VECTOR,
            Option.TRACE);

    private static final Set<String> DEFAULTS = Set.of("best", "natural");

    private final @Nullable Form chosen;

    /** Why there can be no loops, and what to do about it. Empty if there can. */
    private final String obstacle;

    public Forms(Options options, KernelSpec pattern) {
        chosen = options.has(Option.FORM)
                ? options.choice(Option.FORM, pattern.subject(), List.of(Form.values()))
                : null;
        obstacle = !Form.hasLoops(pattern.transform(), pattern.variant())
                ? "The form loops is only for " + transformsWithLoops() + "."
                : STRAIGHT_ONLY.stream()
                        .filter(option ->
                                options.has(option) && !DEFAULTS.contains(Keyword.normalise(options.list(option))))
                        .findFirst()
                        .map(option -> "The option " + option.keyword() + " does not apply to the form loops.")
                        .orElse("");
        if (chosen == Form.LOOPS && !obstacle.isEmpty()) {
            throw new InputException(obstacle + " Use the form straight, for up to " + Size.MAX_POINTS + " points.");
        }
    }

    private static String transformsWithLoops() {
        List<String> names = new ArrayList<>();
        for (Transform transform : Transform.values()) {
            List<String> variants = transform.variants().stream()
                    .filter(variant -> Form.hasLoops(transform, variant))
                    .map(Variant::keyword)
                    .toList();
            if (!variants.isEmpty()) {
                names.add(transform.keyword()
                        + (variants.size() < transform.variants().size()
                                ? " of type " + String.join(" or ", variants)
                                : ""));
            }
        }
        return String.join(", ", names.subList(0, names.size() - 1)) + " and " + names.get(names.size() - 1);
    }

    public Form of(Size size) {
        return chosen != null ? chosen : size.points() <= Size.MAX_POINTS ? Form.STRAIGHT : Form.LOOPS;
    }

    /**
     * @param supported tells the sizes that the transform has at all
     * @param rule says so in a sentence
     */
    public SizeList sizes(Predicate<Size> supported, String rule) {
        if (chosen == Form.STRAIGHT || !obstacle.isEmpty()) {
            return new SizeList(
                    supported,
                    rule,
                    size -> 1,
                    Size.MAX_POINTS,
                    obstacle.isEmpty() ? " The form loops goes further." : " " + obstacle + SizeList.FOR_LONGER);
        }
        return new SizeList(
                size -> (of(size) == Form.STRAIGHT || Form.hasLoops(size)) && supported.test(size),
                rule
                        + (chosen == null
                                ? " Past " + Size.MAX_POINTS + " points it needs the form loops, which"
                                : " The form loops")
                        + " takes one dimension, and no prime factor over " + Form.MAX_PRIME + ".",
                size -> of(size) == Form.STRAIGHT ? 1 : size.points() <= Size.MAX_POINTS ? 8 : 64,
                Form.LOOPS.maxPoints(),
                SizeList.FOR_LONGER);
    }
}
