package dev.metagen.generator.loops;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.metagen.generator.emit.JavaText;
import dev.metagen.generator.emit.LoopPrinter;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** The tables of the loop form. A nested class fills them, since some JVMs run a class's own code slowly while it is loaded. */
final class TableFields {
    private static final String COSINE = """
            long turn = 4L * n;
            long around = (quarters % turn + turn) % turn;
            long upper = 2 * around <= turn ? around : turn - around;
            long right = upper <= n ? upper : 2L * n - upper;
            double magnitude = 2 * right <= n ? $1T.cos($2T.PI / 2 * right / n) : $1T.sin($2T.PI / 2 * (n - right) / n);
            return upper <= n ? magnitude : -magnitude;
            """;

    private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z\\d])(?=[A-Z])|(?<=s)(?=\\d)");

    private final Map<List<Object>, String> names = new HashMap<>();
    private final Map<String, Integer> copies = new HashMap<>();
    private final List<FieldSpec> fields = new ArrayList<>();
    private final List<MethodSpec> makers = new ArrayList<>();
    private boolean hasFactors;

    /** Returns the name of the field. Routines share the tables that they fill alike. */
    String add(Table table, DataType routineType) {
        DataType type = table.holdsOffsets() ? DataType.INT : routineType;
        String name = names.get(List.of(table, type));
        if (name == null) {
            String stem = table.name() + (type == DataType.FLOAT ? "F" : "");
            int copy = copies.merge(stem, 1, Integer::sum);
            String maker = copy == 1 ? stem : stem + "_" + copy;
            name = WORD_BREAK.matcher(maker).replaceAll("_").toUpperCase(Locale.ROOT);
            names.put(List.of(table, type), name);
            Class<?> array = type.primitive().arrayType();
            fields.add(FieldSpec.builder(array, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .initializer("$L.$L()", Form.TABLES_CLASS, maker)
                    .build());
            makers.add(MethodSpec.methodBuilder(maker)
                    .addModifiers(Modifier.STATIC)
                    .returns(array)
                    .addCode(filling(table, type))
                    .build());
            hasFactors |= !table.holdsOffsets();
        }
        return name;
    }

    void addTo(TypeSpec.Builder type) {
        if (!fields.isEmpty()) {
            type.addFields(fields)
                    .addType(TypeSpec.classBuilder(Form.TABLES_CLASS)
                            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                            .addMethods(makers)
                            .addMethods(hasFactors ? trigonometry() : List.of())
                            .build());
        }
    }

    private static CodeBlock filling(Table table, DataType type) {
        String cells = IntStream.range(0, table.cells().size())
                .mapToObj(i -> "table[" + table.cells().get(i) + "] = "
                        + (type == DataType.FLOAT
                                ? "(float) (" + table.values().get(i) + ")"
                                : table.values().get(i))
                        + ";\n")
                .collect(joining());
        return JavaText.code(type.keyword() + "[] table = new " + type.keyword() + "[" + table.length() + "];\n"
                + LoopPrinter.around(table.loops(), cells) + "return table;\n");
    }

    private static List<MethodSpec> trigonometry() {
        return List.of(
                ofTurns("cos", int.class, "k")
                        .addStatement("return cosOfQuarters(4L * k, n)")
                        .build(),
                ofTurns("sin", int.class, "k")
                        .addStatement("return cosOfQuarters(4L * k - n, n)")
                        .build(),
                ofTurns("cosOfQuarters", long.class, "quarters")
                        .addJavadoc("The cosine of quarters * pi / (2n), from an angle of at most pi / 4.\n")
                        .addCode(COSINE, StrictMath.class, Math.class)
                        .build());
    }

    private static MethodSpec.Builder ofTurns(String name, Class<?> type, String parts) {
        return JavaText.method(
                name,
                Modifier.PRIVATE,
                double.class,
                List.of(new Entry.Parameter(type, parts), new Entry.Parameter(int.class, "n")));
    }
}
