package dev.metagen.generator.emit;

import static java.util.stream.Collectors.joining;

import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.verifier.spec.DataType;
import java.util.List;

/** Plain Java. */
final class ScalarDialect implements Dialect {
    @Override
    public String typeName(DataType type) {
        return type.keyword();
    }

    @Override
    public String load(DataType type, String array, String index) {
        return array + "[" + index + "]";
    }

    @Override
    public String store(DataType type, String value, String array, String index) {
        return array + "[" + index + "] = " + value + ";";
    }

    @Override
    public String scalar(DataType type, String text) {
        return text;
    }

    @Override
    public String operation(Node.Operation operation, List<Operand> operands) {
        Op op = operation.op();
        if (op.isCall()) {
            return operands.stream()
                    .map(Operand::text)
                    .collect(joining(
                            ", ",
                            (op == Op.SQRT && operation.type() == DataType.FLOAT ? "(float) Math." : "Math.")
                                    + Dialect.methodName(op) + "(",
                            ")"));
        }
        String first = grouped(operands.get(0), op);
        return switch (op) {
            case NEG -> "-" + first;
            case CAST -> "(" + operation.type().keyword() + ") " + first;
            default -> first + " " + symbol(op) + " " + grouped(operands.get(1), op);
        };
    }

    private static String grouped(Operand operand, Op parent) {
        Op op = operand.op();
        boolean bare = op == null || op.isCall() || op == Op.CAST || (op == Op.MUL && parent.isAdditive());
        return bare ? operand.text() : "(" + operand.text() + ")";
    }

    private static String symbol(Op op) {
        return switch (op) {
            case ADD -> "+";
            case SUB -> "-";
            case MUL -> "*";
            case DIV -> "/";
            case REM -> "%";
            case AND -> "&";
            case OR -> "|";
            case XOR -> "^";
            case SHL -> "<<";
            case SHR -> ">>";
            case USHR -> ">>>";
            default -> throw new IllegalArgumentException(op + " is not an operator");
        };
    }
}
