package dev.metagen.generator.emit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.metagen.generator.graph.Node;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.run.MemoryCompiler;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import javax.lang.model.element.Modifier;

/** The Vector API, with one signal or one step in each lane. */
public final class VectorDialect implements Dialect {
    public static final String PACKAGE = MemoryCompiler.VECTOR_MODULE;

    private final String shape;
    private final boolean mayShuffle;
    private final Map<String, FieldSpec> fields = new LinkedHashMap<>();

    private final Map<String, String> invariants = new LinkedHashMap<>();

    /** @param bits 0 for the width that the JVM prefers */
    public VectorDialect(int bits) {
        shape = bits == 0 ? "SPECIES_PREFERRED" : "SPECIES_" + bits;
        mayShuffle = bits != 0;
    }

    @Override
    public String typeName(DataType type) {
        return type == DataType.FLOAT ? "FloatVector" : "DoubleVector";
    }

    String species(DataType type) {
        return field("VectorSpecies", type, type.name() + "S", typeName(type) + "." + shape);
    }

    /** Declares a constant of a generic class of the Vector API. The JIT needs such objects in static final fields. */
    private String field(String className, DataType type, String name, String initializer) {
        TypeName declared = ParameterizedTypeName.get(
                ClassName.get(PACKAGE, className),
                TypeName.get(type.primitive()).box());
        return field(declared, name, initializer);
    }

    private String field(TypeName declared, String name, String initializer) {
        fields.computeIfAbsent(
                name,
                key -> FieldSpec.builder(declared, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer(JavaText.code(initializer))
                        .build());
        return name;
    }

    public Collection<FieldSpec> fields() {
        return fields.values();
    }

    /** The statements that the code so far needs before its loops. */
    public String takeInvariants() {
        String statements = String.join("", invariants.values());
        invariants.clear();
        return statements;
    }

    @Override
    public String lanes(Node.Lanes constant) {
        DataType type = constant.type();
        List<Integer> values = constant.values();
        return switch (constant.use()) {
            case SOURCES ->
                field(
                        "VectorShuffle",
                        type,
                        type + "_FROM_" + list(values, Integer::toHexString, "").toUpperCase(Locale.ROOT),
                        "VectorShuffle.fromValues(" + species(type) + ", " + list(values, Integer::toString, ", ")
                                + ")");
            case MASK ->
                field(
                        "VectorMask",
                        type,
                        type + "_MASK_" + list(values, Integer::toString, ""),
                        "VectorMask.fromValues(" + species(type) + ", "
                                + list(values, bit -> Boolean.toString(bit == 1), ", ") + ")");
            case SIGNS -> signs(type, values);
        };
    }

    /** The JIT would load them again after every store, so they are loaded before the loops. */
    private String signs(DataType type, List<Integer> values) {
        String pattern = list(values, sign -> sign < 0 ? "M" : "P", "");
        String table = field(
                TypeName.get(type.primitive().arrayType()),
                type + "_SIGNS_" + pattern,
                "{" + list(values, Integer::toString, ", ") + "}");
        invariants.computeIfAbsent(
                "signs" + pattern, name -> typeName(type) + " " + name + " = " + load(type, table, "0") + ";\n");
        return "signs" + pattern;
    }

    private static String list(List<Integer> values, IntFunction<String> text, String separator) {
        return values.stream().map(text::apply).collect(joining(separator));
    }

    @Override
    public String load(DataType type, String array, String index) {
        return typeName(type) + ".fromArray(" + species(type) + ", " + array + ", " + index + ")";
    }

    /**
     * In a long method, the C2 of JDK 17 knows a vector's class only from profiles, and boxes what it stores if it stops
     * trusting them. That happens when one shuffle check of the JDK has been compiled for doubles and then meets floats. A
     * test of the class, which always holds and is compiled away, needs no profile.
     */
    @Override
    public String store(DataType type, String value, String array, String index) {
        String call = ".intoArray(" + array + ", " + index + ");";
        if (!mayShuffle) {
            return value + call;
        }
        String exactClass = field(
                ParameterizedTypeName.get(ClassName.get(Class.class), WildcardTypeName.subtypeOf(Object.class)),
                type.name() + "_VECTOR",
                species(type) + ".vectorType()");
        return "{ var result = " + value + "; if (result.getClass() == " + exactClass + ") result" + call + " }";
    }

    @Override
    public String scalar(DataType type, String text) {
        return typeName(type) + ".broadcast(" + species(type) + ", " + text + ")";
    }

    @Override
    public String operation(Node.Operation operation, List<Operand> operands) {
        List<String> texts = operands.stream().map(Operand::text).toList();
        return texts.get(0) + "." + Dialect.methodName(operation.op()) + "("
                + String.join(", ", texts.subList(1, texts.size())) + ")";
    }
}
