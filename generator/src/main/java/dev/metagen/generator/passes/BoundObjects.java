package dev.metagen.generator.passes;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.metagen.spec.header.Binding;
import dev.metagen.spec.header.DispatcherSpec;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.PassSpec;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.pass.Part;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.WarmUpCall;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * Prints the subclasses whose objects a kernel factory returns. They only pass their calls on to the kernels. Scalar kernels have one for
 * each {@link Binding}. The vector kernels of one size share one with their fallbacks, for both types, which keeps the jar small and spares
 * a new plan some class loading.
 */
final class BoundObjects {
    /**
     * Does nothing, in more than the 325 bytes up to which HotSpot inlines a method. A short vector kernel that is inlined into an engine,
     * or into a user's loop, shares its budget of nodes, and stays boxed for good when that runs out.
     */
    private static final String INLINING_BARRIER = IntStream.rangeClosed(1, 41)
            .mapToObj(label -> Integer.toString(2 * label))
            .collect(joining(
                    ", ",
                    "// Too long to be inlined, so that the kernel is compiled on its own.\nswitch (0) { case ",
                    ": }\n"));

    private final Header factory;

    /** The bindings that share each class, by their key. */
    private final Map<List<Integer>, List<Binding>> vectors = new LinkedHashMap<>();

    /** The name of the method that returns each twiddle format, by the format's text. */
    private final Map<String, String> formats = new LinkedHashMap<>();

    BoundObjects(Header factory) {
        this.factory = factory;
    }

    /** A statement that returns the object for a binding. */
    String create(Binding binding) {
        if (binding.spec().vector()) {
            vectors.computeIfAbsent(binding.key(), key -> new ArrayList<>()).add(binding);
            return "return new " + className(binding.key()) + "(" + variant(binding, false) + ");\n";
        }
        List<MethodSpec> methods = new ArrayList<>();
        for (Routine routine : binding.routines()) {
            methods.add(override(binding.entry(routine))
                    .addCode("$L", calls(binding, routine, false))
                    .build());
        }
        methods.addAll(twiddleFormat(binding));
        return "return new " + factory.simpleName() + "<Object>() {\n"
                + methods.stream().map(MethodSpec::toString).collect(joining()).indent(4) + "};\n";
    }

    /** Adds what the statements of {@link #create} need. */
    TypeSpec.Builder addTo(TypeSpec.Builder type) {
        vectors.forEach((key, bindings) -> type.addType(vectorClass(className(key), bindings)));
        formats.forEach((cells, name) -> type.addMethod(MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(double[].class)
                .addStatement("return new double[] {$L}", cells)
                .build()));
        return type;
    }

    /** A call in the direction that the variable {@code inverse} names. */
    static String inEitherDirection(Binding binding, String arguments) {
        return (binding.routines().size() == 2 ? "run(inverse, " : "forward(") + arguments + ")";
    }

    static boolean holdsData(Entry entry, Entry.Parameter parameter) {
        return entry.arrays().stream().anyMatch(buffer -> buffer.name().equals(parameter.name()));
    }

    private String className(List<Integer> key) {
        return "V" + List.copyOf(vectors.keySet()).indexOf(key);
    }

    /** Which kernels an object of a shared class calls. */
    private int variant(Binding binding, boolean fallback) {
        return 2 * requireNonNull(vectors.get(binding.key())).indexOf(binding) + (fallback ? 1 : 0);
    }

    private TypeSpec vectorClass(String name, List<Binding> bindings) {
        Binding first = bindings.get(0);
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .superclass(ParameterizedTypeName.get(
                        ClassName.get(factory.packageName(), factory.simpleName()), ClassName.OBJECT))
                .addField(int.class, "variant", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(int.class, "variant")
                        .addStatement("this.variant = variant")
                        .build());
        for (int direction = 0; direction < first.routines().size(); direction++) {
            type.addMethod(override(first.entry(first.routines().get(direction)))
                    .addCode("$L", INLINING_BARRIER + dispatch(bindings, direction))
                    .build());
        }
        String arguments = layout(first).parameters().entrySet().stream()
                .map(parameter -> switch (parameter.getValue()) {
                    case CELLS -> "zeros";
                    case INDICES -> "indices";
                    case NUMBER ->
                        byType(
                                bindings,
                                binding -> requireNonNull(
                                        WarmUpCall.of(layout(binding)).numbers().get(parameter.getKey())));
                })
                .collect(joining(", "));
        type.addMethods(twiddleFormat(first))
                .addMethod(getter(
                        "lanes",
                        TypeName.INT,
                        byType(bindings, binding -> layout(binding).lanes())))
                .addMethod(getter(
                        "warmUpLength",
                        TypeName.INT,
                        byType(
                                bindings,
                                binding -> WarmUpCall.of(layout(binding)).length())))
                .addMethod(getter("warmUpOperations", TypeName.INT, byType(bindings, BoundObjects::warmUpOperations)))
                .addMethod(MethodSpec.methodBuilder("warmUp")
                        .addModifiers(Modifier.PUBLIC)
                        .addParameter(boolean.class, "inverse")
                        .addParameter(Object.class, "zeros")
                        .addParameter(int[].class, "indices")
                        .addStatement("$L", inEitherDirection(first, arguments))
                        .build());
        if (!first.fallbacks().isEmpty()) {
            TypeName kernels = ParameterizedTypeName.get(
                    ClassName.get(factory.packageName(), DispatcherSpec.PASS_KERNELS), ClassName.OBJECT);
            type.addMethod(getter("fallback", kernels, "new " + name + "(variant | 1)"));
        }
        return type.build();
    }

    private String dispatch(List<Binding> bindings, int direction) {
        StringBuilder cases = new StringBuilder();
        for (Binding binding : bindings) {
            for (boolean fallback : binding.fallbacks().isEmpty() ? List.of(false) : List.of(false, true)) {
                cases.append("case " + variant(binding, fallback) + ":\n"
                        + (calls(binding, binding.routines().get(direction), fallback) + "return;\n").indent(4));
            }
        }
        String code = "switch (variant) {\n" + cases.toString().indent(4) + "}\n";
        // A method handle may throw anything, as far as the compiler knows.
        return ((PassSpec) bindings.get(0).spec()).pass().bundle().twoSources()
                ? "try {\n" + code.indent(4)
                        + "} catch (RuntimeException | Error e) {\n    throw e;\n} catch (Throwable e) {\n    throw new AssertionError(e);\n}\n"
                : code;
    }

    /** An expression for a number that may depend on the type. */
    private static String byType(List<Binding> bindings, ToLongFunction<Binding> number) {
        long first = number.applyAsLong(bindings.get(0));
        long last = number.applyAsLong(bindings.get(bindings.size() - 1));
        return first == last ? Long.toString(first) : "variant < 2 ? " + first + " : " + last;
    }

    private static long warmUpOperations(Binding binding) {
        WarmUpCall call = WarmUpCall.of(layout(binding));
        long arithmetic = binding.kernels().stream()
                .mapToLong(part -> requireNonNull(
                                part.costs().get(binding.routines().get(0)))
                        .total())
                .sum();
        return call.iterations() * (arithmetic + call.accesses());
    }

    private static PassLayout layout(Binding binding) {
        return ((PassSpec) binding.spec())
                .cut(Part.WHOLE)
                .layout(binding.routines().get(0));
    }

    /** Empty for kernels that have no twiddles. */
    private List<MethodSpec> twiddleFormat(Binding binding) {
        if (!(binding.spec() instanceof PassSpec)
                || layout(binding).twiddledStage().isEmpty()) {
            return List.of();
        }
        String cells = DoubleStream.of(layout(binding).twiddleFormat())
                .mapToObj(Double::toString)
                .collect(joining(", "));
        return List.of(getter(
                "twiddleFormat",
                TypeName.get(double[].class),
                formats.computeIfAbsent(cells, text -> "format" + formats.size()) + "()"));
    }

    private static MethodSpec getter(String name, TypeName type, String value) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PUBLIC)
                .returns(type)
                .addStatement("return $L", value)
                .build();
    }

    /** The method casts its arrays itself, which spares a bridge method. */
    private static MethodSpec.Builder override(Entry entry) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(entry.name()).addModifiers(Modifier.PUBLIC);
        entry.parameters()
                .forEach(parameter -> method.addParameter(
                        holdsData(entry, parameter) ? Object.class : parameter.type(), parameter.name()));
        return method;
    }

    private static String calls(Binding binding, Routine routine, boolean fallback) {
        Entry entry = binding.entry(routine);
        String arguments = entry.parameters().stream()
                .map(parameter ->
                        (holdsData(entry, parameter) ? "(" + parameter.type().getSimpleName() + ") " : "")
                                + parameter.name())
                .collect(joining(", "));
        return binding.callees(routine, fallback).stream()
                .map(callee -> callee.simpleName() + "." + entry.name() + "(" + arguments + ");\n")
                .collect(joining());
    }
}
