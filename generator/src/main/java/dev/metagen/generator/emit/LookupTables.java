package dev.metagen.generator.emit;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.metagen.generator.graph.Decimals;
import dev.metagen.generator.graph.Mapping;
import dev.metagen.generator.graph.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** The arrays of constants that one class indexes by data. */
final class LookupTables {
    /** Filling a cell takes up to 8 bytes of a method. */
    private static final int CELLS_IN_A_METHOD = 768;

    private static final int LINE_LENGTH = 100;

    private final Map<Mapping.Table, Integer> numbers = new LinkedHashMap<>();

    String name(Mapping.Table table) {
        return "TABLE_" + numbers.computeIfAbsent(table, key -> numbers.size() + 1);
    }

    void addTo(TypeSpec.Builder type) {
        numbers.forEach((table, number) -> {
            String maker = "makeTable" + number;
            Class<?> array = table.type().primitive().arrayType();
            type.addField(FieldSpec.builder(array, name(table), Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .initializer("$L()", maker)
                    .build());
            List<Node> cells = table.cells();
            if (cells.size() <= CELLS_IN_A_METHOD) {
                type.addMethod(listing(maker, array, cells));
                return;
            }
            MethodSpec.Builder whole = JavaText.method(maker, Modifier.PRIVATE, array, List.of())
                    .addStatement("$T table = new $L[$L]", array, table.type().keyword(), cells.size());
            for (int first = 0; first < cells.size(); first += CELLS_IN_A_METHOD) {
                List<Node> some = cells.subList(first, Math.min(cells.size(), first + CELLS_IN_A_METHOD));
                type.addMethod(listing(maker + "From" + first, array, some));
                whole.addStatement(
                        "$T.arraycopy($LFrom$L(), 0, table, $L, $L)", System.class, maker, first, first, some.size());
            }
            type.addMethod(whole.addStatement("return table").build());
        });
    }

    private static MethodSpec listing(String name, Class<?> array, List<Node> cells) {
        StringBuilder text = new StringBuilder();
        int lineStart = -LINE_LENGTH;
        for (Node cell : cells) {
            if (text.length() - lineStart >= LINE_LENGTH) {
                lineStart = text.length();
                text.append("\n   ");
            }
            text.append(' ').append(inPlace(cell)).append(',');
        }
        return JavaText.method(name, Modifier.PRIVATE, array, List.of())
                .addCode("return new $T {$L\n};\n", array, text)
                .build();
    }

    private static String inPlace(Node cell) {
        return cell instanceof Node.Literal literal && literal.type().isFloating()
                ? Decimals.text(cell.type(), literal.value().doubleValue()) + Literals.suffix(cell.type())
                : Literals.plain(cell);
    }
}
