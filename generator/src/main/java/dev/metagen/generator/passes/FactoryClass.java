package dev.metagen.generator.passes;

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
import dev.metagen.verifier.SourceFile;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * Prints the kernel factory of one family, through which the runtime holds its kernels. The factory is an abstract class that is generic
 * in the array type. Its subclasses, the {@link BoundObjects}, are loaded only if a plan asks for them.
 */
public final class FactoryClass {
    private static final TypeVariableName ARRAY = TypeVariableName.get("A");

    private final Header header;
    private final List<Binding> bindings;
    private final List<String> key;
    private final List<Integer> bases;
    private final TypeName bound;

    private final BoundObjects objects;

    private FactoryClass(List<Header> members) {
        header = members.get(0).dispatcher(/* isFactory= */ true);
        bindings = Binding.of(members);
        objects = new BoundObjects(header);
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
                    .addStatement("$L", BoundObjects.inEitherDirection(first, arguments))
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
        return JavaText.file(header, objects.addTo(type.addMethods(factoryMethods())));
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
        String vectors = creation(selector, true);
        String cases = creation(selector, false)
                + (vectors.isEmpty()
                        ? ""
                        : "if (" + DispatcherSpec.HAS_VECTORS + "()) {\n" + vectors.indent(4) + "}\n");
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
                        .addCode("$L", cases)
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

    /** A switch that returns the object of each scalar binding, or of each vector one. It is empty if there is none. */
    private String creation(String selector, boolean vector) {
        String cases = bindings.stream()
                .filter(binding -> binding.spec().vector() == vector)
                .map(binding -> "case " + code(binding) + ": // "
                        + binding.kernels().get(0).simpleName() + ", "
                        + binding.type().keyword() + "\n"
                        + objects.create(binding).indent(4))
                .collect(joining());
        return cases.isEmpty() ? "" : selector + cases.indent(4) + "}\n";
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

    private static MethodSpec.Builder withParameters(MethodSpec.Builder method, Entry entry) {
        entry.parameters()
                .forEach(parameter -> method.addParameter(
                        BoundObjects.holdsData(entry, parameter) ? ARRAY : TypeName.get(parameter.type()),
                        parameter.name()));
        return method.addModifiers(Modifier.PUBLIC);
    }

    private MethodSpec.Builder withKey(String name, TypeName array) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.STATIC)
                .addParameter(ParameterizedTypeName.get(ClassName.get(Class.class), array), "type");
        key.forEach(part -> method.addParameter(int.class, part));
        return method;
    }
}
