package dev.metagen.maven;

import static java.util.stream.Collectors.joining;

import dev.metagen.generator.MetagenException;
import dev.metagen.generator.Option;
import dev.metagen.generator.Request;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/** Reads the {@code <kernel>} elements. Their values are the generator's to check, so both front ends say the same. */
final class KernelElements {
    /** The XML does not have the expected shape. */
    static final class Invalid extends RuntimeException {
        private static final long serialVersionUID = 1;

        Invalid(String message) {
            super(message);
        }
    }

    private KernelElements() {}

    static List<Request> read(@Nullable PlexusConfiguration kernels, String packageName, Path base) {
        List<Request> requests = new ArrayList<>();
        for (PlexusConfiguration kernel : kernels == null ? new PlexusConfiguration[0] : kernels.getChildren()) {
            if (!kernel.getName().equals("kernel")) {
                throw new Invalid(
                        "<kernels> holds a <" + kernel.getName() + ">. Put each kernel's options inside a <kernel>.");
            }
            Request request = request(kernel, label(kernel, requests.size() + 1), base);
            requests.add(
                    request.values(Option.PACKAGE).isEmpty() ? request.with(Option.PACKAGE, packageName) : request);
        }
        return requests;
    }

    private static Request request(PlexusConfiguration kernel, String label, Path base) {
        Request request = Request.of(label, base);
        for (PlexusConfiguration element : kernel.getChildren()) {
            Option option = option(element.getName(), label);
            for (PlexusConfiguration value :
                    element.getChildCount() == 0 ? new PlexusConfiguration[] {element} : element.getChildren()) {
                // <arg><name>EXPR</name></arg> is Maven's way to write name=EXPR.
                boolean keyed = option.placeholder().contains("=")
                        && element.getChildCount() > 0
                        && !value.getName().equals(option.element());
                request = request.with(option, (keyed ? value.getName() + "=" : "") + value.getValue(""));
            }
        }
        return request;
    }

    /** Takes Maven's plural for a list, and the plugin's own name for the package. */
    private static Option option(String name, String label) {
        String singular = Stream.of(Option.values())
                .map(Option::element)
                .filter(element -> name.matches(element + "e?s"))
                .findFirst()
                .orElse(name);
        try {
            return Option.ofElement(name.equals("packageName") ? "package" : singular);
        } catch (MetagenException e) {
            throw new Invalid(label + ": " + e.getMessage());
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
