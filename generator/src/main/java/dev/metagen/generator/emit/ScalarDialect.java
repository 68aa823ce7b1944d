package dev.metagen.generator.emit;

import static java.util.stream.Collectors.joining;

import dev.metagen.generator.graph.Mapping;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.spec.transform.DataType;
import java.util.List;
import java.util.StringJoiner;

/** Plain Java. */
public final class ScalarDialect implements Dialect {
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
        if (operation.mapping() instanceof Mapping.Function function) {
            return call(function, operands);
        }
        if (op == Op.SELECT) {
            return select(operands.get(0), operands.get(1), operands.get(2));
        }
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

    private static String call(Mapping.Function function, List<Operand> operands) {
        StringJoiner call = new StringJoiner(", ", function.owner() + "." + function.name() + "(", ")");
        for (int i = 0; i < operands.size(); i++) {
            DataType type = DataType.of(function.portable().getParameterTypes()[i]);
            // Java has no literals of type short or byte, so these need a cast.
            call.add(
                    type == DataType.SHORT || type == DataType.BYTE
                            ? "(" + type.keyword() + ") " + grouped(operands.get(i), Op.CAST)
                            : operands.get(i).text());
        }
        return call.toString();
    }

    private static String select(Operand condition, Operand yes, Operand no) {
        return switch (yes.text() + " " + no.text()) {
            case "true false" -> condition.text();
            case "false true" -> "!" + grouped(condition, Op.NEG);
            default ->
                condition.text() + " ? " + grouped(yes, Op.SELECT) + " : "
                        + (no.op() == Op.SELECT ? no.text() : grouped(no, Op.SELECT));
        };
    }

    private static String grouped(Operand operand, Op parent) {
        Op op = operand.op();
        boolean bare = op == null
                || op.isCall()
                || op == Op.CAST
                || op == Op.LOOKUP
                || (parent == Op.SELECT && op != Op.SELECT)
                || (op == Op.MUL && parent.isAdditive());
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
            case LESS -> "<";
            case AT_MOST -> "<=";
            case GREATER -> ">";
            case AT_LEAST -> ">=";
            case EQUAL -> "==";
            default -> throw new IllegalArgumentException(op + " is not an operator");
        };
    }
}
