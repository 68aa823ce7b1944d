package dev.metagen.generator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metagen.generator.graph.Node;
import dev.metagen.verifier.run.MemoryCompiler;
import dev.metagen.verifier.spec.DataType;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** The Vector API, with one signal or one step in each lane. */
final class VectorDialect implements Dialect {
    static final String PACKAGE = MemoryCompiler.VECTOR_MODULE;

    private final String shape;
    private final Map<String, FieldSpec> fields = new LinkedHashMap<>();

    /** @param bits 0 for the width that the JVM prefers */
    VectorDialect(int bits) {
        shape = bits == 0 ? "SPECIES_PREFERRED" : "SPECIES_" + bits;
    }

    @Override
    public String typeName(DataType type) {
        return type == DataType.FLOAT ? "FloatVector" : "DoubleVector";
    }

    String species(DataType type) {
        return field("VectorSpecies", type, type.name() + "S", typeName(type) + "." + shape);
    }

    /** Declares a constant of a generic class of the Vector API. The JIT needs such objects in static final fields. */
    String field(String className, DataType type, String name, String initializer) {
        TypeName declared = ParameterizedTypeName.get(
                ClassName.get(PACKAGE, className),
                TypeName.get(type.primitive()).box());
        return field(declared, name, initializer);
    }

    String field(TypeName declared, String name, String initializer) {
        fields.computeIfAbsent(
                name,
                key -> FieldSpec.builder(declared, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer(JavaText.code(initializer))
                        .build());
        return name;
    }

    Collection<FieldSpec> fields() {
        return fields.values();
    }

    @Override
    public String load(DataType type, String array, String index) {
        return typeName(type) + ".fromArray(" + species(type) + ", " + array + ", " + index + ")";
    }

    @Override
    public String store(String value, String array, String index) {
        return value + ".intoArray(" + array + ", " + index + ")";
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
