package dev.metagen.generator.interpret;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import dev.metagen.generator.source.JavaType;
import java.util.List;

/** Executes switch statements and switch expressions, with colons or with arrows. */
final class Switches {
    private final Machine machine;

    Switches(Machine machine) {
        this.machine = machine;
    }

    Flow run(SwitchNode choice, Frame frame) {
        List<SwitchEntry> entries = choice.getEntries();
        int first = select(entries, machine.expressions.evaluate(choice.getSelector(), frame), frame);
        int scope = frame.enter();
        Flow flow = Flow.NORMAL;
        for (int i = 0; i < entries.size() && flow.isNormal(); i++) {
            SwitchEntry entry = entries.get(i);
            if (i < first) {
                declareSkipped(entry, frame);
            } else if (choice instanceof SwitchExpr && entry.getType() == SwitchEntry.Type.EXPRESSION) {
                Expression result = entry.getStatement(0).asExpressionStmt().getExpression();
                flow = new Flow(Flow.Kind.YIELD, "", machine.expressions.evaluate(result, frame));
            } else {
                flow = machine.statements.runAll(entry.getStatements(), frame);
                if (entry.getType() != SwitchEntry.Type.STATEMENT_GROUP) {
                    break;
                }
            }
        }
        frame.leave(scope);
        return flow;
    }

    private int select(List<SwitchEntry> entries, Value selector, Frame frame) {
        if (selector instanceof Value.Data) {
            throw Refusal.dependsOnData("This switch");
        }
        if (selector instanceof Value.Null) {
            throw Refusal.thrown("NullPointerException");
        }
        int fallback = entries.size();
        for (int i = 0; i < entries.size(); i++) {
            SwitchEntry entry = entries.get(i);
            if (entry.isDefault() || entry.getLabels().isEmpty()) {
                fallback = i;
            }
            if (entry.getLabels().stream().anyMatch(label -> matches(label, selector, frame))) {
                return i;
            }
        }
        return fallback;
    }

    private boolean matches(Expression label, Value selector, Frame frame) {
        if (selector instanceof ObjectValue object && object.constant() != null && label.isNameExpr()) {
            return object.constant().name().equals(label.asNameExpr().getNameAsString());
        }
        return Conversions.isTrue(machine.operators.binary(
                BinaryExpr.Operator.EQUALS, selector, machine.expressions.evaluate(label, frame)));
    }

    /** A variable that one case declares is in scope in the cases after it. */
    private static void declareSkipped(SwitchEntry entry, Frame frame) {
        for (Statement statement : entry.getStatements()) {
            if (statement instanceof ExpressionStmt simple
                    && simple.getExpression() instanceof VariableDeclarationExpr declaration) {
                for (VariableDeclarator variable : declaration.getVariables()) {
                    JavaType type = frame.resolve(variable.getType());
                    frame.declare(variable.getNameAsString(), type, Value.initial(type));
                }
            }
        }
    }
}
