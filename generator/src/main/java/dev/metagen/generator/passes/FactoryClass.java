package dev.metagen.generator.passes;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.metagen.generator.emit.JavaText;
import dev.metagen.spec.header.Binding;
import dev.metagen.spec.header.DispatcherSpec;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.PassSpec;
import dev.metagen.spec.pass.Part;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.WarmUpCall;
import dev.metagen.verifier.SourceFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * Prints the kernel factory of one family, through which the runtime holds its kernels. The factory is an abstract class that is generic
 * in the array type. It has one small subclass for each {@link Binding}, which is loaded only if a plan asks for it.
 */
public final class FactoryClass {
    private static final TypeVariableName ARRAY = TypeVariableName.get("A");

    /**
     * Does nothing, in more than the 325 bytes up to which HotSpot inlines a method. A short vector kernel that is inlined
     * into an engine, or into a user's loop, shares its budget of nodes, and stays boxed for good when that runs out.
     */
    private static final String INLINING_BARRIER = IntStream.rangeClosed(1, 41)
            .mapToObj(label -> Integer.toString(2 * label))
            .collect(joining(
                    ", ",
                    "// Too long to be inlined, so that the kernel is compiled on its own.\nswitch (0) { case ",
                    ": }\n"));

    private final Header header;
    private final List<Binding> bindings;
    private final List<String> key;
    private final List<Integer> bases;
    private final TypeName bound;

    /** The name of the method that returns each twiddle format, by the format's text. */
    private final Map<String, String> formats = new LinkedHashMap<>();

    private FactoryClass(List<Header> members) {
        header = members.get(0).dispatcher(/* isFactory= */ true);
        bindings = Binding.of(members);
        key = List.copyOf(members.get(0).spec().key().keySet());
        bases = IntStream.range(0, key.size())
                .mapToObj(part -> 1
                        + bindings.stream()
                                .mapToInt(binding -> binding.key().get(part))
                                .max()
                                .orElseThrow())
                .toList();
        bound = ParameterizedTypeName.get(ClassName.get(header.packageName(), header.simpleName()), ARRAY);
    }

    /** @param members at least one, all of one package and prefix, and with the same methods for each type */
    public static SourceFile of(List<Header> members) {
        return new FactoryClass(members).print();
    }

    private SourceFile print() {
        TypeSpec.Builder type = JavaText.type(
                        header.simpleName(),
                        "The {@code " + header.prefix() + "} kernels of one size, for arrays of type {@code A}.",
                        Modifier.ABSTRACT)
                .addTypeVariable(ARRAY);
        Binding first = bindings.get(0);
        List<Entry> entries = first.routines().stream().map(first::entry).toList();
        for (Entry entry : entries) {
            type.addMethod(withParameters(MethodSpec.methodBuilder(entry.name()), entry)
                    .addModifiers(Modifier.ABSTRACT)
                    .build());
        }
        boolean isPass = first.spec() instanceof PassSpec;
        if (isPass && entries.size() == 2) {
            type.addMethod(withParameters(
                            MethodSpec.methodBuilder("run").addParameter(boolean.class, "inverse"), entries.get(0))
                    .addModifiers(Modifier.FINAL)
                    .addCode(
                            "if (inverse) {\n    inverse($1L);\n} else {\n    forward($1L);\n}\n",
                            entries.get(0).arguments())
                    .build());
        }
        if (first.spec() instanceof PassSpec spec && spec.pass().bundle().hasVectors()) {
            String arguments = entries.get(0).parameters().stream()
                    .map(parameter -> parameter.type().isArray() ? "null" : "-1")
                    .collect(joining(", "));
            type.addMethod(MethodSpec.methodBuilder("idle")
                    .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                    .addParameter(boolean.class, "inverse")
                    .addStatement("$L", inEitherDirection(first, arguments))
                    .build());
        }

        if (isPass || entries.get(0).arrays().size() == 1) {
            String base = isPass ? DispatcherSpec.PASS_KERNELS : DispatcherSpec.IN_PLACE_KERNELS;
            type.superclass(ParameterizedTypeName.get(ClassName.get(header.packageName(), base), ARRAY));
        }
        constants()
                .forEach((name, value) -> type.addField(
                        FieldSpec.builder(int.class, name, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                                .initializer("$L", value)
                                .build()));
        return JavaText.file(header, type.addMethods(factoryMethods()).addMethods(twiddleFormats()));
    }

    /** The number of each pass, and the range of the sizes. The runtime's compiler copies these, so reading one loads no class. */
    private Map<String, Integer> constants() {
        Map<String, Integer> constants = new TreeMap<>();
        for (Binding binding : bindings) {
            binding.spec().key().forEach((name, value) -> {
                if (name.equals("radix") || name.equals("n")) {
                    constants.merge("MIN_" + name.toUpperCase(Locale.ROOT), value, Math::min);
                    constants.merge("MAX_" + name.toUpperCase(Locale.ROOT), value, Math::max);
                } else if (name.equals("pass")) {
                    constants.put(
                            ((PassSpec) binding.spec())
                                    .pass()
                                    .keyword()
                                    .replace('-', '_')
                                    .toUpperCase(Locale.ROOT),
                            value);
                }
            });
            constants.putAll(
                    binding.spec() instanceof PassSpec spec
                            ? spec.pass().family().constants()
                            : Map.of());
        }
        return constants;
    }

    private List<MethodSpec> factoryMethods() {
        TypeName any = WildcardTypeName.subtypeOf(Object.class);
        String wanted =
                key.stream().map(name -> " + \", " + name + " \" + " + name).collect(joining());
        String selector = "switch (code(type, " + String.join(", ", key) + ")) {\n";
        String codes = bindings.stream().map(binding -> "" + code(binding)).collect(joining(", "));
        String cases = bindings.stream()
                .map(binding -> "case " + code(binding) + ": // "
                        + binding.kernels().get(0).simpleName() + ", "
                        + binding.type().keyword() + "\n"
                        + subclass(binding, false).indent(4))
                .collect(joining());
        return List.of(
                withKey("supports", any)
                        .addJavadoc("Says whether there are kernels of this type and size.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .returns(boolean.class)
                        .addCode("$L    case $L: return true;\n    default: return false;\n}\n", selector, codes)
                        .build(),
                withKey("bind", ARRAY)
                        .addJavadoc("Returns the kernels of this type and size.\n")
                        .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                                .addMember("value", "$S", "unchecked")
                                .build())
                        .addModifiers(Modifier.PUBLIC)
                        .addTypeVariable(ARRAY)
                        .returns(bound)
                        .addStatement("return ($T) create(type, $L)", bound, String.join(", ", key))
                        .build(),
                withKey("create", any)
                        .addJavadoc(
                                "With a narrower result, the JVM would load every subclass to verify this method.\n")
                        .addModifiers(Modifier.PRIVATE)
                        .returns(Object.class)
                        .addCode("$L$L}\n", selector, cases.indent(4))
                        .addCode(
                                "throw new IllegalArgumentException(\"No kernel has type \" + type.getSimpleName()$L);\n",
                                wanted)
                        .build(),
                withKey("code", any)
                        .addJavadoc(
                                "Packs a type and a key into one number. The JVM verifies one flat switch far sooner than nested ones.\n")
                        .addModifiers(Modifier.PRIVATE)
                        .returns(int.class)
                        .addCode("$L", packing())
                        .build());
    }

    /** The type and the parts of the key are the digits of a number. Each part's base is one more than its largest value. */
    private int code(Binding binding) {
        int code = binding.type().ordinal();
        for (int part = 0; part < key.size(); part++) {
            code = Math.addExact(
                    Math.multiplyExact(code, bases.get(part)), binding.key().get(part));
        }
        return code;
    }

    /** Java for {@link #code}. It gives a negative number for any other type, and for a part that is out of its range. */
    private String packing() {
        StringBuilder java = new StringBuilder("int code = ");
        bindings.stream()
                .map(Binding::type)
                .distinct()
                .forEach(type -> java.append("type == " + type.keyword() + "[].class ? " + type.ordinal() + " : "));
        java.append("-1;\n");
        for (int part = 0; part < key.size(); part++) {
            String name = key.get(part);
            java.append("code = " + name + " < 0 || " + name + " >= " + bases.get(part) + " ? -1 : code * "
                    + bases.get(part) + " + " + name + ";\n");
        }
        return java + "return code;\n";
    }

    /** One private method for each distinct {@link PassLayout#twiddleFormat}. */
    private List<MethodSpec> twiddleFormats() {
        return formats.entrySet().stream()
                .map(format -> MethodSpec.methodBuilder(format.getValue())
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                        .returns(double[].class)
                        .addStatement("return new double[] {$L}", format.getKey())
                        .build())
                .toList();
    }

    private static MethodSpec.Builder withParameters(MethodSpec.Builder method, Entry entry) {
        entry.parameters()
                .forEach(parameter -> method.addParameter(
                        holdsData(entry, parameter) ? ARRAY : TypeName.get(parameter.type()), parameter.name()));
        return method.addModifiers(Modifier.PUBLIC);
    }

    /** A call in the direction that the variable {@code inverse} names. */
    private static String inEitherDirection(Binding binding, String arguments) {
        return (binding.routines().size() == 2 ? "run(inverse, " : "forward(") + arguments + ")";
    }

    private MethodSpec.Builder withKey(String name, TypeName array) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.STATIC)
                .addParameter(ParameterizedTypeName.get(ClassName.get(Class.class), array), "type");
        key.forEach(part -> method.addParameter(int.class, part));
        return method;
    }

    /** A statement that returns the object for a binding, or for its scalar fallback. */
    private String subclass(Binding binding, boolean fallback) {
        String methods = binding.routines().stream()
                .map(routine -> override(binding.entry(routine), binding.callees(routine, fallback)))
                .collect(joining());
        if (binding.spec() instanceof PassSpec spec && !fallback) {
            PassLayout layout = spec.cut(Part.WHOLE).layout(binding.routines().get(0));
            if (layout.twiddledStage().isPresent()) {
                String cells = DoubleStream.of(layout.twiddleFormat())
                        .mapToObj(Double::toString)
                        .collect(joining(", "));
                methods += method(
                        "double[] twiddleFormat()",
                        "return " + formats.computeIfAbsent(cells, text -> "format" + formats.size()) + "();");
            }
            methods += spec.vector() ? vectorMethods(binding, layout) : "";
        }
        return "return new " + header.simpleName() + "<Object>() {\n" + methods.indent(4) + "};\n";
    }

    /** The method casts its arrays itself, which spares a bridge method. */
    private static String override(Entry entry, List<Header> callees) {
        StringJoiner parameters = new StringJoiner(", ");
        StringJoiner arguments = new StringJoiner(", ");
        for (Entry.Parameter parameter : entry.parameters()) {
            String declared = parameter.type().getSimpleName();
            parameters.add((holdsData(entry, parameter) ? "Object" : declared) + " " + parameter.name());
            arguments.add((holdsData(entry, parameter) ? "(" + declared + ") " : "") + parameter.name());
        }
        return method(
                "void " + entry.name() + "(" + parameters + ")",
                (callees.get(0).spec().vector() ? INLINING_BARRIER : "")
                        + callees.stream()
                                .map(callee -> callee.simpleName() + "." + entry.name() + "(" + arguments + ");\n")
                                .collect(joining()));
    }

    private String vectorMethods(Binding binding, PassLayout layout) {
        WarmUpCall call = WarmUpCall.of(layout);
        String arguments = layout.parameters().entrySet().stream()
                .map(parameter -> switch (parameter.getValue()) {
                    case CELLS -> "zeros";
                    case INDICES -> "indices";
                    case NUMBER -> "" + call.numbers().get(parameter.getKey());
                })
                .collect(joining(", "));
        long arithmetic = binding.kernels().stream()
                .mapToLong(part -> requireNonNull(
                                part.costs().get(binding.routines().get(0)))
                        .total())
                .sum();
        return method("int lanes()", "return " + layout.lanes() + ";")
                + method("int warmUpLength()", "return " + call.length() + ";")
                + method("int warmUpOperations()", "return " + call.iterations() * (arithmetic + call.accesses()) + ";")
                + method(
                        "void warmUp(boolean inverse, Object zeros, int[] indices)",
                        inEitherDirection(binding, arguments) + ";")
                + (binding.fallbacks().isEmpty()
                        ? ""
                        : method(DispatcherSpec.PASS_KERNELS + "<Object> fallback()", subclass(binding, true)));
    }

    private static String method(String signature, String body) {
        return "public " + signature + " {\n" + body.indent(4) + "}\n";
    }

    private static boolean holdsData(Entry entry, Entry.Parameter parameter) {
        return entry.arrays().stream().anyMatch(buffer -> buffer.name().equals(parameter.name()));
    }
}
