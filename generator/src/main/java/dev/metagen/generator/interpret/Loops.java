package dev.metagen.generator.interpret;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.WhileStmt;
import dev.metagen.generator.source.JavaType;
import java.util.function.IntPredicate;

/** Executes the four kinds of loop. */
final class Loops {
    private final Machine machine;

    Loops(Machine machine) {
        this.machine = machine;
    }

    static boolean isLoop(Node node) {
        return node instanceof ForStmt
                || node instanceof WhileStmt
                || node instanceof DoStmt
                || node instanceof ForEachStmt;
    }

    Flow run(Statement statement, Frame frame) {
        Expressions expressions = machine.expressions;
        int scope = frame.enter();
        Flow flow;
        if (statement instanceof ForStmt loop) {
            loop.getInitialization().forEach(start -> expressions.evaluate(start, frame));
            Expression condition = loop.getCompare().orElse(null);
            flow = repeat(loop, loop.getBody(), frame, round -> {
                if (round > 0) {
                    loop.getUpdate().forEach(update -> expressions.evaluate(update, frame));
                }
                return condition == null || expressions.test(condition, frame);
            });
        } else if (statement instanceof WhileStmt loop) {
            flow = repeat(loop, loop.getBody(), frame, round -> expressions.test(loop.getCondition(), frame));
        } else if (statement instanceof DoStmt loop) {
            flow = repeat(
                    loop, loop.getBody(), frame, round -> round == 0 || expressions.test(loop.getCondition(), frame));
        } else {
            flow = forEach((ForEachStmt) statement, frame);
        }
        frame.leave(scope);
        return flow;
    }

    private Flow forEach(ForEachStmt loop, Frame frame) {
        ArrayValue array = Names.array(machine.expressions.evaluate(loop.getIterable(), frame));
        VariableDeclarator declared = loop.getVariableDeclarator();
        JavaType type = declared.getType().isVarType() ? array.type().component() : frame.resolve(declared.getType());
        Variable element = frame.declare(declared.getNameAsString(), type, Value.NULL);
        return repeat(loop, loop.getBody(), frame, round -> {
            if (round < array.length()) {
                element.set(
                        machine.conversions.convert(array.at(Value.of(round)).get(), type));
            }
            return round < array.observedLength();
        });
    }

    /** {@code next} prepares a round, and says whether it takes place. */
    private Flow repeat(Statement loop, Statement body, Frame frame, IntPredicate next) {
        for (int round = 0; next.test(round); round++) {
            Flow flow = machine.statements.run(body, frame);
            if (!flow.isNormal() && !(flow.kind() == Flow.Kind.CONTINUE && answersTo(loop, flow.label()))) {
                return flow.leaving("");
            }
        }
        return Flow.NORMAL;
    }

    private static boolean answersTo(Statement loop, String label) {
        return label.isEmpty()
                || (loop.getParentNode().orElse(null) instanceof LabeledStmt labelled
                        && (labelled.getLabel().asString().equals(label) || answersTo(labelled, label)));
    }
}
