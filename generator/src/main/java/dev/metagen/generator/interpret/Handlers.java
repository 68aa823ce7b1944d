package dev.metagen.generator.interpret;

import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Runs {@code try} statements. A throw at a known size ends the run, so only data can reach a handler. */
final class Handlers {

    private final Machine machine;
    /** What the running try statements catch. */
    private final List<JavaType> caught = new ArrayList<>();

    Handlers(Machine machine) {
        this.machine = machine;
    }

    Flow run(TryStmt statement, Frame frame) {
        int outer = caught.size();
        statement.getCatchClauses().stream()
                .flatMap(clause -> clause.getParameter().getType().findAll(ClassOrInterfaceType.class).stream())
                .forEach(type -> caught.add(frame.resolve(type)));
        BlockStmt last = statement.getFinallyBlock().orElse(null);
        if (last != null && last.findFirst(Statement.class, Statements::isJump).isPresent()) {
            caught.add(ForeignType.OBJECT);
        }
        int mark = machine.branches.mark();
        Flow flow;
        try {
            flow = machine.statements.run(statement.getTryBlock(), frame);
        } finally {
            caught.subList(outer, caught.size()).clear();
        }
        return last == null
                ? flow
                : machine.branches.onEach(mark, flow, before -> {
                    Flow after = machine.statements.run(last, frame);
                    return after.isNormal() ? before : after;
                });
    }

    /** Takes an exception that only some data causes. */
    void requireUncaught(JavaType exception, String otherwise) {
        if (caught.stream().anyMatch(exception::fits)) {
            throw Refusal.limit(otherwise);
        }
    }

    /** Takes the divisor of each division of integers by data. */
    void divideBy(Value.Data divisor) {
        if (!caught.isEmpty() && !isNeverZero(divisor.node())) {
            requireUncaught(
                    new ForeignType(ArithmeticException.class.getName()),
                    "The divisor depends on the data, and the code handles a division by zero, which a kernel cannot. "
                            + "Keep the divisor from being zero, as with Math.max(1, d), or move the try statement out of the method.");
        }
    }

    private boolean isNeverZero(int id) {
        return machine.graph.node(id) instanceof Node.Operation operation
                && IntStream.of(operation.operands())
                        .mapToObj(machine.graph::constant)
                        .filter(Objects::nonNull)
                        .anyMatch(constant -> switch (operation.op()) {
                            case OR -> !constant.isZero();
                            case MAX -> constant.signum() > 0;
                            case MIN -> constant.signum() < 0;
                            case ADD ->
                                constant.signum() > 0
                                        && IntStream.of(operation.operands()).anyMatch(this::isMasked);
                            default -> false;
                        });
    }

    /** A value that is not negative, so that a positive one added to it may overflow, but cannot give zero. */
    private boolean isMasked(int id) {
        return machine.graph.node(id) instanceof Node.Operation operation
                && operation.op() == Op.AND
                && IntStream.of(operation.operands())
                        .mapToObj(machine.graph::constant)
                        .anyMatch(mask -> mask != null && mask.signum() >= 0);
    }
}
