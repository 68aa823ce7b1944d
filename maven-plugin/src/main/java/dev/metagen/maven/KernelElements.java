package dev.metagen.maven;

import static java.util.stream.Collectors.joining;

import dev.metagen.generator.MetagenException;
import dev.metagen.generator.Option;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluator;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/** Reads the {@code <kernel>} elements. Their values are the generator's to check, so both front ends say the same. */
record KernelElements(ExpressionEvaluator expressions, String packageName, File base) {

    List<KernelElement> read(@Nullable PlexusConfiguration kernels) {
        List<KernelElement> elements = new ArrayList<>();
        for (PlexusConfiguration kernel : kernels == null ? new PlexusConfiguration[0] : kernels.getChildren()) {
            if (!kernel.getName().equals("kernel")) {
                throw new Failure(
                        "<kernels> holds a <" + kernel.getName() + ">. Put each kernel's options inside a <kernel>.");
            }
            elements.add(element(kernel, label(kernel, elements.size() + 1)));
        }
        return elements;
    }

    private KernelElement element(PlexusConfiguration kernel, String label) {
        Map<Option, List<String>> options = new EnumMap<>(Option.class);
        for (PlexusConfiguration element : kernel.getChildren()) {
            Option option = option(element.getName(), label);
            for (PlexusConfiguration value :
                    element.getChildCount() == 0 ? new PlexusConfiguration[] {element} : element.getChildren()) {
                // <arg><name>EXPR</name></arg> is Maven's way to write name=EXPR.
                boolean keyed = option.placeholder().contains("=")
                        && element.getChildCount() > 0
                        && !value.getName().equals(option.element());
                for (String text : evaluated(value.getValue("").strip(), label)) {
                    options.computeIfAbsent(option, key -> new ArrayList<>())
                            .add((keyed ? value.getName() + "=" : "") + text);
                }
            }
        }
        options.putIfAbsent(Option.PACKAGE, List.of(packageName));
        return new KernelElement(label, base, options);
    }

    /** Maven evaluates no expression in XML that it hands over as it is. A list counts as so many elements. */
    private List<String> evaluated(String text, String label) {
        try {
            Object value = text.contains("${") ? expressions.evaluate(text) : text;
            if (value == null) {
                throw new Failure(label + ": " + text + " has no value. Define that property, or correct its name.");
            }
            return value instanceof Collection<?> list
                    ? list.stream().map(String::valueOf).toList()
                    : List.of(value.toString());
        } catch (ExpressionEvaluationException e) {
            throw new Failure(label + ": " + text + " cannot be evaluated (" + e.getMessage() + "). Correct it.");
        }
    }

    /** Also accepts Maven's plural form for a list, and the plugin's own name for the package. */
    private static Option option(String name, String label) {
        String singular = Stream.of(Option.values())
                .map(Option::element)
                .filter(element -> name.matches(element + "e?s"))
                .findFirst()
                .orElse(name);
        try {
            return Option.ofElement(name.equals("packageName") ? "package" : singular);
        } catch (MetagenException e) {
            throw new Failure(label + ": " + e.getMessage());
        }
    }

    private static String label(PlexusConfiguration kernel, int number) {
        return Stream.of(Option.TRANSFORM, Option.SOURCE, Option.METHOD, Option.SIZES)
                .flatMap(option ->
                        Stream.of(kernel.getChildren(option.element())).limit(1))
                .map(element -> element.getValue("").strip())
                .filter(value -> !value.isEmpty())
                .collect(joining(" ", "<kernel> " + number + " (", ")"));
    }
}
