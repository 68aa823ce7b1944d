package dev.metagen.generator.unroll;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.body.RecordDeclaration;
import dev.metagen.generator.interpret.Interpreter;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.Snippets;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import dev.metagen.generator.source.SourceMethod;
import dev.metagen.generator.source.SourceUnit;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.text.Keyword;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Sorts a method's parameters into those that are fixed and those that the kernel keeps. */
final class Signature {
    /** Names that cannot clash with a constant, a class or a variable of the generated code. */
    private static final Pattern SAFE_NAME =
            Pattern.compile("(?!.*(?:Scratch|Row\\d+)$|result\\d*$|java$|p\\d+$)(?:[a-z]\\w*|[A-Z][a-z0-9]?)");

    /** What a parameter of the kernel is. */
    enum Role {
        DATA,
        OFFSET,
        PITCH,
        ALIAS
    }

    /** @param declared its name in the original */
    record Kept(String declared, String name, Class<?> type, Role role) {}

    private final Target target;
    private final Bindings bindings;
    private final List<Kept> kept = new ArrayList<>();
    private final StringJoiner call;
    private final List<DataPath> paths;

    /** The parameters in which the data option finds data, with Java for their objects. The receiver is the first. */
    private final Map<String, String> objects = new LinkedHashMap<>();

    private final Map<String, AdapterTarget> holders = new HashMap<>();

    Signature(Target target, Bindings bindings) {
        this.target = target;
        this.bindings = bindings;
        SourceMethod method = target.method();
        paths = bindings.data().stream().map(DataPath::parse).toList();
        if (new HashSet<>(paths).size() < paths.size()) {
            throw new InputException("The data option names something twice. Name each once.");
        }
        objects.put("this", method.isStatic() ? "null" : "this");
        holders.put("this", AdapterTarget.object(0, target.owner()));
        String receiver = bindings.data().contains("this")
                ? "((" + target.owner().scope().name(target.owner()) + ") " + AdapterTarget.OBJECTS + "[0])."
                : "";
        if (method.isStatic() && paths.stream().anyMatch(path -> path.first().equals("this"))) {
            throw new InputException("The static method " + method + " has no 'this'. Name its data without that.");
        }
        call = new StringJoiner(", ", receiver + method.name() + "(", ")");
        List<String> names = IntStream.range(0, method.parameterTypes().size())
                .mapToObj(method::parameterName)
                .toList();
        Set<String> bound = new HashSet<>();
        for (String name : Stream.of(
                        bindings.arguments().keySet(),
                        bindings.lengths().keySet().stream()
                                .filter(name -> !bindings.data().contains(name))
                                .collect(Collectors.toSet()),
                        bindings.offsets(),
                        bindings.pitches(),
                        bindings.aliases().keySet())
                .flatMap(Set::stream)
                .toList()) {
            if (!names.contains(name)) {
                throw Keyword.unknown("parameter of " + method.name(), name, names);
            }
            if (!bound.add(name)) {
                throw new InputException(
                        "More than one of arg, length, offset, pitch and alias names '" + name + "'. Keep one.");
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
                                        && !bindings.pitches().contains(name)
                                ? "n"
                                : null);
        Class<?> runtime = numeric(type);
        if (paths.stream().anyMatch(path -> path.first().equals(name))) {
            addObject(name, type, fixed);
            return;
        }
        if (bindings.lengths().containsKey(name) && (runtime == null || !runtime.isArray())) {
            throw new InputException(
                    "'" + name + "' is not an array of numbers, so it has no length. Leave that option out.");
        }
        if (fixed != null) {
            Snippets.expression(fixed);
            call.add(type instanceof Primitive || fixed.equals("null") ? "(" + type + ") (" + fixed + ")" : fixed);
            return;
        }
        Role role = bindings.offsets().contains(name)
                ? Role.OFFSET
                : bindings.pitches().contains(name)
                        ? Role.PITCH
                        : bindings.aliases().containsKey(name) ? Role.ALIAS : Role.DATA;
        boolean position = role == Role.OFFSET || role == Role.PITCH;
        if (runtime == null || (position && runtime != int.class)) {
            throw SourceUnit.error(
                    target.method().declaration().getParameter(index),
                    position
                            ? "The " + role.name().toLowerCase(Locale.ROOT) + " '" + name
                                    + "' is not an int. Leave that option out."
                            : "A kernel takes only numbers and arrays of them, in up to two dimensions. Fix '" + name
                                    + "' with the arg option: " + name + "=EXPR." + dataAdvice(name, type));
        }
        call.add("$" + kept.size());
        kept.add(new Kept(name, SAFE_NAME.matcher(name).matches() ? name : "p" + index, runtime, role));
    }

    private void addObject(String name, JavaType type, @Nullable String fixed) {
        if (numeric(type) != null) {
            throw new InputException("The parameter '" + name
                    + "' holds numbers, which are data unless they are fixed. Leave it out of the data option.");
        }
        String written = target.owner().scope().name(type);
        if (fixed != null) {
            Snippets.expression(fixed);
        }
        boolean made =
                !bindings.data().contains(name) && type instanceof SourceClass source && needsNoArguments(source);
        AdapterTarget holder = AdapterTarget.object(objects.size(), type);
        objects.put(name, fixed != null ? fixed : made ? "new " + written + "()" : "null");
        holders.put(name, holder);
        call.add("(" + written + ") " + holder.getter());
    }

    private static String dataAdvice(String name, JavaType type) {
        if (Packing.of(type instanceof ArrayType array ? array.component() : type)
                .isPresent()) {
            return " If it is data, use --data " + name + ".";
        }
        return firstArray(type)
                .map(field -> " If it holds data, add --data " + name + "." + field.name() + ".")
                .orElse("");
    }

    /** The first field of an object that is an array of numbers. */
    static Optional<SourceField> firstArray(JavaType type) {
        return (type instanceof SourceClass source ? source.instanceFields().stream() : Stream.<SourceField>empty())
                .filter(field -> field.type() instanceof ArrayType && numeric(field.type()) != null)
                .findFirst();
    }

    /** Java that makes an object with a constructor that its class has, for a hint. An int is taken to be the size. */
    static String example(SourceClass type) {
        List<String> arguments = type.constructors().stream()
                .min(Comparator.comparing(made -> made.parameterTypes().size()))
                .map(made -> IntStream.range(0, made.parameterTypes().size())
                        .mapToObj(i -> example(made.parameterTypes().get(i), made.parameterName(i))))
                .orElseGet(() -> type.instanceFields().stream()
                        .filter(field -> type.declaration() instanceof RecordDeclaration)
                        .map(field -> example(field.type(), field.name())))
                .toList();
        return "new " + type + "(" + String.join(", ", arguments) + ")";
    }

    private static String example(JavaType type, String name) {
        if (type instanceof ArrayType && numeric(type) != null) {
            return "new " + type.toString().replace("[]", "[n]");
        }
        if (type instanceof SourceClass source && !source.enumConstants().isEmpty()) {
            return source + "." + source.enumConstants().get(0).name();
        }
        return !(type.unboxed() instanceof Primitive number)
                ? name
                : switch (number) {
                    case INT, LONG -> "n";
                    case BOOLEAN -> "false";
                    case DOUBLE -> "1.0";
                    case FLOAT -> "1f";
                    default -> "(" + number + ") 1";
                };
    }

    static boolean needsNoArguments(SourceClass type) {
        return !type.isInterface()
                && (type.constructors().isEmpty()
                        ? !(type.declaration() instanceof RecordDeclaration)
                        : type.constructors().stream()
                                .anyMatch(constructor ->
                                        constructor.parameterTypes().isEmpty()));
    }

    /** The data that becomes parameters. */
    List<DataPath> paths() {
        return paths.stream()
                .filter(path -> !path.first().equals(DataPath.RESULT))
                .toList();
    }

    /** The part of the result that is to be returned, if the data option names one. */
    Optional<DataPath> resultPath() {
        return paths.stream()
                .filter(path -> path.first().equals(DataPath.RESULT))
                .reduce((one, other) -> {
                    throw other.error("is a second result. Name one.");
                });
    }

    Optional<AdapterTarget> object(String name) {
        return Optional.ofNullable(holders.get(name));
    }

    Set<String> objectNames() {
        return objects.keySet();
    }

    /** Whether a parameter's object is created by default. It then represents any object that a caller might pass. */
    boolean isDefaultObject(String name) {
        return objects.containsKey(name) && !bindings.arguments().containsKey(name);
    }

    /** The scope with the objects of one call. Those that the arg option makes are new in each call, and so hold no state. */
    Scope startCall(Scope outer) {
        Interpreter interpreter = outer.interpreter();
        Scope scope = outer.with(
                AdapterTarget.OBJECTS,
                paths.isEmpty()
                        ? Value.NULL
                        : interpreter.prepare(() -> outer.evaluate(objects(this::isDefaultObject))));
        interpreter.startCall();
        objects.forEach((name, made) -> {
            if (!isDefaultObject(name)) {
                interpreter.prepare(
                        () -> scope.run(requireNonNull(holders.get(name)).assign(made)));
            }
        });
        return scope;
    }

    /** The scope with objects like those of a call, in which the data can be looked up. */
    Scope withObjects(Scope scope) {
        return scope.with(
                AdapterTarget.OBJECTS,
                paths.isEmpty() ? Value.NULL : scope.interpreter().prepare(() -> scope.evaluate(objects())));
    }

    /** Java for the array of the call's objects. */
    String objects() {
        return objects(name -> true);
    }

    private String objects(Predicate<String> made) {
        return objects.entrySet().stream()
                .map(object -> made.test(object.getKey()) ? object.getValue() : "null")
                .collect(joining(", ", "new Object[] {", "}"));
    }

    /** The kernel's parameters, with one for each link after the original's own. */
    List<Kept> keptWith(List<DataBinding> dataBindings) {
        List<Kept> all = new ArrayList<>(kept);
        for (DataBinding binding : dataBindings) {
            String wanted = binding.path().parameterName();
            boolean free = SAFE_NAME.matcher(wanted).matches()
                    && SourceVersion.isName(wanted)
                    && all.stream().noneMatch(other -> other.name.equals(wanted));
            int place = target.method().parameterTypes().size() + dataBindings.indexOf(binding);
            all.add(new Kept(binding.path().text(), free ? wanted : "p" + place, binding.type(), Role.DATA));
        }
        return all;
    }

    List<Kept> kept() {
        return kept;
    }

    Kept named(String declared) {
        return kept.stream()
                .filter(parameter -> parameter.declared.equals(declared))
                .findFirst()
                .orElseThrow();
    }

    /** The call, with {@code $0}, {@code $1} and so on for the kept parameters. */
    String call() {
        return call.toString();
    }

    /** The class of a number, a boolean, or an array of them in up to two dimensions. */
    static @Nullable Class<?> numeric(JavaType type) {
        if (type instanceof ArrayType array) {
            Class<?> component = numeric(array.component());
            return component == null || component.getName().startsWith("[[") ? null : component.arrayType();
        }
        return type instanceof Primitive primitive && primitive != Primitive.VOID ? primitive.runtime() : null;
    }
}
