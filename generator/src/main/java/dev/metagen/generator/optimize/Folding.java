package dev.metagen.generator.optimize;

import static java.util.Objects.requireNonNull;

import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.GraphBuilder;
import dev.metagen.generator.graph.Mapping;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.run.Cells;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds nodes with the rewrites that cannot change a result bit: sharing, known operands, and identities. */
record Folding(GraphBuilder graph) {

    static Graph apply(Graph source) {
        GraphBuilder result = new GraphBuilder();
        Folding folding = new Folding(result);
        int[] moved = new int[source.size()];
        for (int id = 0; id < source.size(); id++) {
            result.from(source.origin(id));
            moved[id] = source.node(id) instanceof Node.Operation operation
                    ? folding.make(operation.mapOperands(operand -> moved[operand]))
                    : result.share(source.node(id));
        }
        return result.build(source.outputs(), id -> moved[id]);
    }

    int make(Node.Operation operation) {
        if (operation.op() == Op.SELECT) {
            return select(operation.type(), operation.a(), operation.b(), operation.c());
        }
        // javac would fold these, and the stated count would be too high.
        if (IntStream.of(operation.operands())
                .allMatch(operand -> graph.node(operand).isConstant())) {
            Node value = operation.mapping() != null
                    ? mapped(operation)
                    : operation.op().isComparison()
                            ? compared(operation)
                            : operation.type().isFloating() ? real(operation) : whole(operation);
            if (value != null) {
                return graph.share(value);
            }
        }
        Node.Operation swapped = operation.op().commutes()
                ? new Node.Operation(operation.type(), operation.op(), operation.b(), operation.a())
                : operation;
        for (int found : new int[] {identity(operation), identity(swapped), graph.find(swapped)}) {
            if (found != Node.NONE) {
                return found;
            }
        }
        return graph.share(operation);
    }

    private int select(DataType type, int condition, int yes, int no) {
        if (graph.node(condition).isConstant() || yes == no) {
            return make(new Node.Operation(type, Op.CAST, yes == no || integer(condition) != 0 ? yes : no));
        }
        if (graph.node(condition) instanceof Node.Operation flag
                && flag.op() == Op.SELECT
                && graph.node(flag.b()).isConstant()
                && graph.node(flag.c()).isConstant()) {
            return integer(flag.b()) != 0 ? select(type, flag.a(), yes, no) : select(type, flag.a(), no, yes);
        }
        int first = given(condition, yes, true);
        int second = given(condition, no, false);
        if (first != yes || second != no) {
            return select(type, condition, first, second);
        }
        boolean bare = graph.node(condition) instanceof Node.Operation test
                && test.op().isComparison();
        return type == DataType.BOOLEAN
                        && !bare
                        && Constant.ONE.equals(graph.constant(yes))
                        && Constant.ZERO.equals(graph.constant(no))
                ? condition
                : graph.share(new Node.Operation(type, Op.SELECT, condition, yes, no));
    }

    /** What a node is where a condition is known. */
    private int given(int condition, int id, boolean holds) {
        return graph.node(id) instanceof Node.Operation choice && choice.op() == Op.SELECT && choice.a() == condition
                ? (holds ? choice.b() : choice.c())
                : id;
    }

    private Node compared(Node.Operation operation) {
        boolean holds = graph.node(operation.a()).type().isFloating()
                ? operation.op().holds(number(operation.a()), number(operation.b()))
                : operation.op().holds(Long.compare(integer(operation.a()), integer(operation.b())), 0);
        return new Node.Literal(DataType.BOOLEAN, Constant.of(holds ? 1 : 0));
    }

    /** Null if it throws. */
    private @Nullable Node mapped(Node.Operation operation) {
        if (operation.mapping() instanceof Mapping.Table table) {
            long index = integer(operation.a());
            return index >= 0 && index < table.cells().size() ? table.cells().get((int) index) : null;
        }
        Method function = ((Mapping.Function) requireNonNull(operation.mapping())).portable();
        Object[] arguments = new Object[function.getParameterCount()];
        Arrays.setAll(arguments, i -> {
            DataType type = DataType.of(function.getParameterTypes()[i]);
            int operand = operation.operands()[i];
            return Cells.boxed(type, type.isFloating() ? Double.doubleToLongBits(number(operand)) : integer(operand));
        });
        try {
            Object result = function.invoke(null, arguments);
            return operation.type().isFloating()
                    ? Node.of(operation.type(), ((Number) result).doubleValue())
                    : new Node.Literal(
                            operation.type(),
                            Constant.of(
                                    result instanceof Number number
                                            ? number.longValue()
                                            : result.equals(true) ? 1 : 0));
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }

    private int identity(Node.Operation operation) {
        Constant right = operation.b() == Node.NONE ? null : graph.constant(operation.b());
        boolean whole = !operation.type().isFloating();
        boolean same = switch (operation.op()) {
            case CAST -> graph.node(operation.a()).type() == operation.type();
            case MUL, DIV -> Constant.ONE.equals(right);
            case ADD, SUB, OR, XOR, SHL, SHR, USHR -> whole && Constant.ZERO.equals(right);
            default -> false;
        };
        if (whole && Constant.ZERO.equals(right) && (operation.op() == Op.MUL || operation.op() == Op.AND)) {
            return operation.b();
        }
        // A byte or a short is widened to an int here. A value that is spilled or stored must keep its real type.
        return same && graph.node(operation.a()).type() == operation.type() ? operation.a() : Node.NONE;
    }

    private Node real(Node.Operation operation) {
        DataType type = operation.type();
        if (operation.op() == Op.CAST
                && type == DataType.FLOAT
                && graph.node(operation.a()).type() == DataType.LONG) {
            return Node.of(type, (float) integer(operation.a()));
        }
        double a = number(operation.a());
        double b = number(operation.b());
        double value = switch (operation.op()) {
            case CAST -> a;
            case NEG -> -a;
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case FMA ->
                type == DataType.FLOAT
                        ? Math.fma((float) a, (float) b, (float) number(operation.c()))
                        : Math.fma(a, b, number(operation.c()));
            default -> operation.op().onReals(a, b);
        };
        return Node.of(type, type == DataType.FLOAT ? (float) value : value);
    }

    private @Nullable Node whole(Node.Operation operation) {
        boolean wide = operation.type() == DataType.LONG;
        double real = number(operation.a());
        long a = graph.node(operation.a()).type().isFloating()
                ? (wide ? (long) real : (int) real)
                : integer(operation.a());
        long b = integer(operation.b());
        if (b == 0 && (operation.op() == Op.DIV || operation.op() == Op.REM)) {
            return null;
        }
        long value = switch (operation.op()) {
            case CAST -> a;
            case NEG -> -a;
            case ABS -> Math.abs(a);
            default -> operation.op().onIntegers(wide, a, b);
        };
        return new Node.Literal(operation.type(), Constant.of(operation.type().narrow(value)));
    }

    private double number(int id) {
        if (id == Node.NONE) {
            return 0;
        }
        if (graph.node(id) instanceof Node.Literal literal) {
            return literal.type() == DataType.FLOAT
                    ? literal.value().decimal().floatValue()
                    : literal.value().doubleValue();
        }
        return ((Node.Special) graph.node(id)).value();
    }

    private long integer(int id) {
        return id != Node.NONE && graph.node(id) instanceof Node.Literal literal
                ? literal.value().decimal().longValue()
                : 0;
    }
}
