package dev.metagen.generator.unroll;

import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.Snippets;
import dev.metagen.generator.source.SourceMethod;
import dev.metagen.generator.source.SourceUnit;
import dev.metagen.verifier.spec.InputException;
import dev.metagen.verifier.spec.Keyword;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts a method's parameters into those that are fixed and those that the kernel keeps. */
final class Signature {
    /** Names that cannot meet a constant, a class or a variable of the generated code. */
    private static final Pattern SAFE_NAME =
            Pattern.compile("(?!.*(?:Scratch|Row\\d+)$|result\\d*$|java$|p\\d+$)(?:[a-z]\\w*|[A-Z][a-z0-9]?)");

    /** What a parameter of the kernel is. */
    enum Role {
        DATA,
        OFFSET,
        ALIAS
    }

    /** @param declared its name in the original */
    record Kept(String declared, String name, Class<?> type, Role role) {}

    private final Target target;
    private final Bindings bindings;
    private final List<Kept> kept = new ArrayList<>();
    private final StringJoiner call;

    Signature(Target target, Bindings bindings) {
        this.target = target;
        this.bindings = bindings;
        SourceMethod method = target.method();
        call = new StringJoiner(", ", method.name() + "(", ")");
        List<String> names = IntStream.range(0, method.parameterTypes().size())
                .mapToObj(method::parameterName)
                .toList();
        Set<String> bound = new HashSet<>();
        for (String name : Stream.of(
                        bindings.arguments().keySet(),
                        bindings.lengths().keySet(),
                        bindings.offsets(),
                        bindings.aliases().keySet())
                .flatMap(Set::stream)
                .toList()) {
            if (!names.contains(name)) {
                throw Keyword.unknown("parameter of " + method.name(), name, names);
            }
            if (!bound.add(name)) {
                throw new InputException(
                        "More than one of arg, length, offset and alias names '" + name + "'. Keep one.");
            }
        }
        for (int i = 0; i < names.size(); i++) {
            add(i, names.get(i), method.parameterTypes().get(i).unboxed());
        }
        bindings.aliases().forEach((name, other) -> {
            if (kept.stream()
                    .noneMatch(array -> array.declared.equals(other)
                            && array.role == Role.DATA
                            && array.type.isArray()
                            && array.type == named(name).type)) {
                throw new InputException("The alias " + name + "=" + other
                        + " must name two array parameters of one type, the second neither fixed nor an alias itself.");
            }
        });
    }

    private void add(int index, String name, JavaType type) {
        String fixed = bindings.arguments()
                .getOrDefault(
                        name,
                        name.equals("n")
                                        && type == Primitive.INT
                                        && !bindings.offsets().contains(name)
                                ? "n"
                                : null);
        Class<?> runtime = numeric(type);
        if (bindings.lengths().containsKey(name) && (runtime == null || !runtime.isArray())) {
            throw new InputException(
                    "'" + name + "' is not an array of numbers, so it has no length. Leave that option out.");
        }
        if (fixed != null) {
            Snippets.expression(fixed);
            call.add(type instanceof Primitive || fixed.equals("null") ? "(" + type + ") (" + fixed + ")" : fixed);
            return;
        }
        boolean offset = bindings.offsets().contains(name);
        if (runtime == null || (offset && runtime != int.class)) {
            throw SourceUnit.error(
                    target.method().declaration().getParameter(index),
                    offset
                            ? "The offset '" + name + "' is not an int. Leave that option out."
                            : "A kernel takes only numbers and arrays of them, in up to two dimensions. Fix '" + name
                                    + "' with the arg option: " + name + "=EXPR.");
        }
        call.add("$" + kept.size());
        kept.add(new Kept(
                name,
                SAFE_NAME.matcher(name).matches() ? name : "p" + index,
                runtime,
                offset ? Role.OFFSET : bindings.aliases().containsKey(name) ? Role.ALIAS : Role.DATA));
    }

    List<Kept> kept() {
        return kept;
    }

    List<Kept> data() {
        return kept.stream().filter(parameter -> parameter.role == Role.DATA).toList();
    }

    Kept named(String declared) {
        return kept.stream()
                .filter(parameter -> parameter.declared.equals(declared))
                .findFirst()
                .orElseThrow();
    }

    /** The original's name for a parameter of the kernel, or empty. */
    String declared(String name) {
        return kept.stream()
                .filter(parameter -> parameter.name.equals(name))
                .map(Kept::declared)
                .findFirst()
                .orElse("");
    }

    /** The call, with {@code $0}, {@code $1} and so on for the kept parameters. */
    String call() {
        return call.toString();
    }

    Class<?> returns() {
        JavaType type = target.method().returnType().unboxed();
        Class<?> returns = type instanceof Primitive primitive ? primitive.runtime() : numeric(type);
        if (returns == null) {
            throw target.error(
                    "A kernel returns only numbers and arrays of them, not " + type + ". Unroll a method that does.");
        }
        return returns;
    }

    private static @Nullable Class<?> numeric(JavaType type) {
        if (type instanceof ArrayType array) {
            Class<?> component = numeric(array.component());
            return component == null || component.getName().startsWith("[[") ? null : component.arrayType();
        }
        return type instanceof Primitive primitive && primitive.isNumeric() ? primitive.runtime() : null;
    }
}
