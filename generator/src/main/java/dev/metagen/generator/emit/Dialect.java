package dev.metagen.generator.emit;

import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.spec.transform.DataType;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How values, operations and array accesses are written. */
public interface Dialect {
    String typeName(DataType type);

    String load(DataType type, String array, String index);

    /** A whole statement. */
    String store(DataType type, String value, String array, String index);

    String operation(Node.Operation operation, List<Operand> operands);

    /** A constant or a scalar parameter as a value of this dialect. */
    String scalar(DataType type, String text);

    /** The name of a constant that only vector code has. */
    default String lanes(Node.Lanes constant) {
        throw new IllegalArgumentException(constant + " in scalar code");
    }

    /**
     * An operand's text.
     *
     * @param op the outermost operation, if the text is not a name or a number
     *
     */
    record Operand(String text, @Nullable Op op) {}

    static String methodName(Op op) {
        return op == Op.MULTIPLY_HIGH ? "multiplyHigh" : op.name().toLowerCase(Locale.ROOT);
    }
}
