package dev.metagen.generator.interpret;

import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Runs {@code try} statements. A throw at a known size ends the run, so only a division by data can reach a handler. */
final class Handlers {
    private static final Set<String> CATCH_DIVISIONS =
            Set.of("ArithmeticException", "RuntimeException", "Exception", "Throwable");

    private final Machine machine;
    private int watching;

    Handlers(Machine machine) {
        this.machine = machine;
    }

    Flow run(TryStmt statement, Frame frame) {
        boolean catches = statement.getCatchClauses().stream()
                .flatMap(clause -> clause.getParameter().getType().findAll(ClassOrInterfaceType.class).stream())
                .anyMatch(type -> CATCH_DIVISIONS.contains(type.getNameAsString()));
        boolean swallows = statement
                .getFinallyBlock()
                .flatMap(block -> block.findFirst(Statement.class, Statements::isJump))
                .isPresent();
        int more = catches || swallows ? 1 : 0;
        Flow flow;
        watching += more;
        try {
            flow = machine.statements.run(statement.getTryBlock(), frame);
        } finally {
            watching -= more;
        }
        Flow last = statement
                .getFinallyBlock()
                .map(block -> machine.statements.run(block, frame))
                .orElse(Flow.NORMAL);
        return last.isNormal() ? flow : last;
    }

    /** Takes the divisor of each division of integers by data. */
    void divideBy(Value.Data divisor) {
        if (watching > 0 && !isNeverZero(divisor.node())) {
            throw Refusal.limit(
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
