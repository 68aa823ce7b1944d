package dev.metagen.generator;

import static java.util.stream.Collectors.joining;

import dev.metagen.generator.catalogue.Recipe;
import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.text.Keyword;
import dev.metagen.spec.transform.Form;
import dev.metagen.spec.transform.Norm;
import dev.metagen.spec.transform.Transform;
import dev.metagen.spec.transform.Variant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The catalogue as text. */
final class Listing {
    private Listing() {}

    static String text() {
        return Stream.of(Transform.values()).map(Listing::entry).collect(joining("\n"));
    }

    private static String entry(Transform transform) {
        Recipe recipe = Recipe.of(transform);
        return transform.keyword() + ": " + recipe.title + "\n"
                + line("aliases", String.join(", ", transform.aliases()))
                + line("sizes", recipe.lengths + (recipe.separable ? "; also rows x columns" : ""))
                + line("variants", transform.variants().size() > 1 ? keywords(transform.variants()) : "")
                + line("layouts", transform.layouts().size() > 1 ? keywords(transform.layouts()) : "")
                + line(
                        "types",
                        keywords(transform.variants().stream()
                                .flatMap(variant -> recipe.types(variant).stream())
                                .distinct()
                                .toList()))
                + line("forms", forms(transform))
                + line(
                        "algorithms",
                        "best, " + keywords(recipe.algorithms(KernelSpec.of(transform, 1, Norm.BACKWARD))));
    }

    private static String forms(Transform transform) {
        List<Variant> served = transform.variants().stream()
                .filter(variant -> Form.hasLoops(transform, variant))
                .toList();
        return served.isEmpty()
                ? ""
                : keywords(List.of(Form.values()))
                        + (served.equals(transform.variants()) ? "" : " (variant " + keywords(served) + ")");
    }

    private static String keywords(List<? extends Keyword> choices) {
        return choices.stream().map(Keyword::keyword).collect(joining(", "));
    }

    private static String line(String label, String text) {
        return text.isEmpty() ? "" : String.format(Locale.ROOT, "  %-11s %s\n", label, text);
    }
}
