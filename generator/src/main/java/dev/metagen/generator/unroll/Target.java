package dev.metagen.generator.unroll;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.body.BodyDeclaration;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceMethod;
import dev.metagen.generator.source.SourceUnit;
import dev.metagen.spec.text.InputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The method to unroll, and the class in which it is called. */
public record Target(SourceClass owner, SourceMethod method) {
    private static final Pattern SELECTOR = Pattern.compile("(?:([^()]+)[.#])?([^.#()]+)(\\([^()]*\\))?");
    private static final int MAX_LISTED = 20;

    /** Finds {@code name}, {@code Class.name} or {@code name(double[],int)} among these top-level classes and those inside them. */
    public static Target find(List<SourceClass> topLevel, String selector) {
        Matcher parts = parts(selector);
        if (!parts.matches()) {
            throw new InputException(
                    "'" + selector + "' does not name a method. Write name, Class.name or name(double[],int).");
        }
        String className = parts.group(1);
        List<SourceClass> classes =
                topLevel.stream().flatMap(SourceClass::withNested).toList();
        List<Target> named = classes.stream()
                .filter(type -> className == null
                        || ("." + type.binaryName()).replace('$', '.').endsWith("." + className.replace('$', '.')))
                .flatMap(type -> type.methods(parts.group(2)).stream().map(method -> new Target(type, method)))
                .toList();
        List<Target> found = named.stream()
                .filter(target -> target.method.body() != null
                        && (parts.group(3) == null
                                || target.method
                                        .toString()
                                        .endsWith(parts.group(3).replaceAll("\\w+\\.", ""))))
                .toList();
        // The first class of the first file is the one that the user has in mind.
        List<Target> inFirst =
                found.stream().filter(target -> target.owner == classes.get(0)).toList();
        found = inFirst.isEmpty() ? found : inFirst;
        if (found.size() == 1) {
            return found.get(0);
        }
        if (found.size() > 1) {
            throw new InputException(
                    "Several methods fit '" + selector + "'. Name one of: " + listed(found.stream()) + ".");
        }
        named.forEach(target -> target.method.owner().wantSource());
        Stream<Target> all = classes.stream()
                .flatMap(type -> type.members().stream()
                        .filter(BodyDeclaration::isMethodDeclaration)
                        .flatMap(member ->
                                type.methods(member.asMethodDeclaration().getNameAsString()).stream())
                        .map(method -> new Target(type, method)));
        String choices =
                listed((named.isEmpty() ? all : named.stream()).filter(target -> target.method.body() != null));
        throw new InputException("The sources have no method '" + selector + "' with a body. "
                + (choices.isEmpty() ? "Name the file that declares it." : "Name one of: " + choices + "."));
    }

    /** The class that a selector such as {@code com.acme.Filter.run} names, or nothing. */
    public static String className(String selector) {
        Matcher parts = parts(selector);
        return parts.matches() && parts.group(1) != null ? parts.group(1) : "";
    }

    private static Matcher parts(String selector) {
        return SELECTOR.matcher(selector.replaceAll("\\s", "").replace("...", "[]"));
    }

    private static String listed(Stream<Target> targets) {
        return targets.map(target -> target.owner + "." + target.method)
                .distinct()
                .limit(MAX_LISTED)
                .collect(joining(", "));
    }

    InputException error(String message) {
        return SourceUnit.error(method.declaration().getName(), message);
    }
}
