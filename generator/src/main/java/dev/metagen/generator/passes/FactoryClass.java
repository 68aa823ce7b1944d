package dev.metagen.generator.passes;

import dev.metagen.generator.emit.JavaText;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.metagen.verifier.SourceFile;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.WarmUpCall;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.header.DispatcherSpec;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.PassSpec;
import dev.metagen.spec.header.Routine;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * Prints the class through which the runtime holds the kernels of one prefix. It is generic in the array type, and has
 * one small subclass for each kernel class and type, which is loaded only if a plan asks for it.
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
    private final List<Header> members;
    private final List<String> key;

    private FactoryClass(List<Header> members) {
        Header first = members.get(0);
        this.header = first.dispatcher(/* binds= */ true);
        this.members = members;
        this.key = List.copyOf(first.spec().key().keySet());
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
        Header first = members.get(0);
        List<Entry> entries =
                targets(first, first.costs().keySet().iterator().next().type());
        for (Entry entry : entries) {
            type.addMethod(withParameters(MethodSpec.methodBuilder(entry.name()), entry)
                    .addJavadoc("Calls the kernel of the same name.\n")
                    .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                    .build());
        }
        if (entries.size() == 2
                && entries.get(0).parameters().equals(entries.get(1).parameters())) {
            type.addMethod(inEitherDirection(entries.get(0)));
        }
        if (first.spec() instanceof PassSpec spec && spec.pass().isRehearsed()) {
            type.addMethod(idle(entries));
            type.addSuperinterface(
                    ParameterizedTypeName.get(ClassName.get(header.packageName(), DispatcherSpec.REHEARSABLE), ARRAY));
        }
        Entry supports = DispatcherSpec.binderSupports(first.spec());
        List<Header> plain = members.stream()
                .filter(member -> !DispatcherSpec.isTwin(member.spec()))
                .toList();
        type.addMethod(JavaText.method(supports)
                        .addJavadoc("Says whether there are kernels of this size, for some type.\n")
                        .addCode("$Lreturn false;\n", switches(plain, 0, member -> "return true;\n"))
                        .build())
                .addMethod(
                        bind(DispatcherSpec.BIND, "Returns the kernels of this type and size.\n", "create", supports))
                .addMethod(create("create", plain, "", supports));
        if (plain.size() < members.size()) {
            List<Header> twins =
                    members.stream().filter(member -> !plain.contains(member)).toList();
            String scalar = "if (bits == 0) {\n    return create(type, " + supports.arguments() + ");\n}\n";
            type.addMethod(bind(
                            DispatcherSpec.TWIN,
                            "Returns scalar kernels that give the same results, bit for bit.\n",
                            "createTwin",
                            supports))
                    .addMethod(create("createTwin", twins, scalar, supports));
        }
        return JavaText.file(header, type);
    }

    private static MethodSpec.Builder withParameters(MethodSpec.Builder method, Entry entry) {
        entry.parameters()
                .forEach(parameter -> method.addParameter(
                        holdsData(entry, parameter) ? ARRAY : TypeName.get(parameter.type()), parameter.name()));
        return method;
    }

    private static MethodSpec inEitherDirection(Entry entry) {
        return withParameters(MethodSpec.methodBuilder("run").addParameter(boolean.class, "inverse"), entry)
                .addJavadoc("Calls the kernel of one direction.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addCode("if (inverse) {\n    inverse($1L);\n} else {\n    forward($1L);\n}\n", entry.arguments())
                .build();
    }

    private static MethodSpec idle(List<Entry> entries) {
        String arguments = entries.get(0).parameters().stream()
                .map(parameter -> parameter.type().isArray() ? "null" : "-1")
                .collect(joining(", "));
        return MethodSpec.methodBuilder("idle")
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addParameter(boolean.class, "inverse")
                .addStatement("$L$L)", opening(entries.size() == 2), arguments)
                .build();
    }

    /** Of a call in the direction that {@code inverse} names. */
    private static String opening(boolean hasInverse) {
        return hasInverse ? "run(inverse, " : "forward(";
    }

    private MethodSpec bind(String name, String javadoc, String creator, Entry keys) {
        TypeName bound = ParameterizedTypeName.get(ClassName.get(header.packageName(), header.simpleName()), ARRAY);
        return withKeys(name, ARRAY, keys)
                .addJavadoc(javadoc)
                .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                        .addMember("value", "$S", "unchecked")
                        .build())
                .addModifiers(Modifier.PUBLIC)
                .addTypeVariable(ARRAY)
                .returns(bound)
                .addStatement("return ($T) $L(type, $L)", bound, creator, keys.arguments())
                .build();
    }

    private MethodSpec create(String method, List<Header> created, String opening, Entry keys) {
        String wanted =
                key.stream().map(name -> " + \", " + name + " \" + " + name).collect(joining());
        return withKeys(method, WildcardTypeName.subtypeOf(Object.class), keys)
                .addJavadoc("With a narrower result, the JVM would load every subclass to verify this method.\n")
                .addModifiers(Modifier.PRIVATE)
                .returns(Object.class)
                .addCode("$L", opening + switches(created, 0, this::subclasses))
                .addCode(
                        "throw new IllegalArgumentException(\"No kernel has type \" + type.getSimpleName()$L);\n",
                        wanted)
                .build();
    }

    private static MethodSpec.Builder withKeys(String name, TypeName array, Entry keys) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.STATIC)
                .addParameter(ParameterizedTypeName.get(ClassName.get(Class.class), array), "type");
        keys.parameters().forEach(parameter -> method.addParameter(int.class, parameter.name()));
        return method;
    }

    /** A switch on each part of the key, from this one on. */
    private String switches(List<Header> candidates, int part, Function<Header, String> action) {
        if (part == key.size()) {
            return action.apply(candidates.get(0));
        }
        StringBuilder cases = new StringBuilder();
        candidates.stream()
                .collect(Collectors.groupingBy(
                        member -> requireNonNull(member.spec().key().get(key.get(part))),
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((value, some) -> cases.append("case " + value + " -> {\n"
                        + switches(some, part + 1, action).indent(4) + "}\n"));
        return "switch (" + key.get(part) + ") {\n" + cases.toString().indent(4) + "}\n";
    }

    private String subclasses(Header member) {
        return member.costs().keySet().stream()
                .map(Routine::type)
                .distinct()
                .map(type -> {
                    String methods = targets(member, type).stream()
                                    .map(entry -> override(member, entry))
                                    .collect(joining())
                            + rehearsal(member, type);
                    String object = "return new " + header.simpleName() + "<Object>() {\n" + methods.indent(4) + "};\n";
                    return "if (type == " + type.keyword() + "[].class) {\n" + object.indent(4) + "}\n";
                })
                .collect(joining());
    }

    /** It casts for itself, which spares a bridge method. */
    private static String override(Header member, Entry entry) {
        StringJoiner parameters = new StringJoiner(", ");
        StringJoiner arguments = new StringJoiner(", ");
        for (Entry.Parameter parameter : entry.parameters()) {
            String declared = parameter.type().getSimpleName();
            parameters.add((holdsData(entry, parameter) ? "Object" : declared) + " " + parameter.name());
            arguments.add((holdsData(entry, parameter) ? "(" + declared + ") " : "") + parameter.name());
        }
        String body = (member.spec().vector() ? INLINING_BARRIER : "") + member.simpleName() + "." + entry.name() + "("
                + arguments + ");\n";
        return "@Override\npublic void " + entry.name() + "(" + parameters + ") {\n" + body.indent(4) + "}\n";
    }

    private static String rehearsal(Header member, DataType type) {
        if (!(member.spec() instanceof PassSpec spec) || !spec.vector()) {
            return "";
        }
        PassLayout layout = spec.layout(type);
        WarmUpCall call = WarmUpCall.of(layout);
        String arguments = layout.parameters().entrySet().stream()
                .map(parameter -> switch (parameter.getValue()) {
                    case CELLS -> "zeros";
                    case OFFSETS -> "offsets";
                    case NUMBER -> "" + call.numbers().get(parameter.getKey());
                })
                .collect(joining(", "));
        String method = opening(spec.pass().inverse() != Pass.Inverse.NONE);
        long arithmetic = requireNonNull(member.costs().get(new Routine(Direction.FORWARD, type)))
                .total();
        return "public int rehearsalLength() {\n    return " + call.length() + ";\n}\n"
                + "public int rehearsalOperations() {\n    return " + call.rounds() * (arithmetic + call.accesses())
                + ";\n}\n"
                + "public void rehearse(boolean inverse, Object zeros, int[] offsets) {\n    " + method + arguments
                + ");\n}\n";
    }

    private static List<Entry> targets(Header member, DataType type) {
        return member.costs().keySet().stream()
                .filter(routine -> routine.type() == type)
                .map(routine -> DispatcherSpec.bound(member.spec(), routine))
                .toList();
    }

    private static boolean holdsData(Entry entry, Entry.Parameter parameter) {
        return entry.arrays().stream().anyMatch(buffer -> buffer.name().equals(parameter.name()));
    }
}
