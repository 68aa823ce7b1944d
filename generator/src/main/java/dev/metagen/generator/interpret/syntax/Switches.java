package dev.metagen.generator.interpret.syntax;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ComponentPatternExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.branches.Branches;
import dev.metagen.generator.interpret.values.Conversions;
import dev.metagen.generator.interpret.values.Flow;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.JavaType;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Executes switch statements and switch expressions, with colons or with arrows. */
public record Switches(Machine machine) {

    /** The paths that leave it by {@code break} or {@code yield} are left for the caller to gather. */
    Flow run(SwitchNode choice, Frame frame) {
        List<SwitchEntry> entries = choice.getEntries();
        Value selector = machine.expressions.evaluate(choice.getSelector(), frame);
        int scope = frame.enter();
        Flow flow = Flow.NORMAL;
        if (selector instanceof Value.Data data) {
            flow = runAll(choice, data, frame);
        } else {
            int first = select(entries, selector, frame);
            entries.subList(0, first).forEach(entry -> declareSkipped(entry, frame));
            for (int i = first; i < entries.size() && flow.isNormal(); i++) {
                flow = run(choice, entries.get(i), frame);
            }
        }
        frame.leave(scope);
        return flow;
    }

    private Flow run(SwitchNode choice, SwitchEntry entry, Frame frame) {
        if (choice instanceof SwitchExpr && entry.getType() == SwitchEntry.Type.EXPRESSION) {
            Expression result = entry.getStatement(0).asExpressionStmt().getExpression();
            return Branches.attempt(() -> new Flow(Flow.Kind.YIELD, "", machine.expressions.evaluate(result, frame)));
        }
        Flow flow = machine.statements.runAll(entry.getStatements(), frame);
        return flow.isNormal() && entry.getType() != SwitchEntry.Type.STATEMENT_GROUP ? Flow.BREAK : flow;
    }

    /** Tests the labels in ascending order, without those that lead to the default, as the verifier finds them in bytecode. */
    private Flow runAll(SwitchNode choice, Value.Data selector, Frame frame) {
        List<SwitchEntry> entries = choice.getEntries();
        entries.forEach(entry -> declareSkipped(entry, frame));
        int fallback = firstWithCode(entries, fallback(entries));
        Map<Integer, Integer> targets = new TreeMap<>();
        for (int i = 0; i < entries.size(); i++) {
            for (Expression label : entries.get(i).getLabels()) {
                if (label instanceof ComponentPatternExpr) {
                    throw Refusal.unsupported("A pattern on data");
                }
                targets.put(
                        Conversions.knownInt(machine.expressions.evaluate(label, frame), "This label"),
                        firstWithCode(entries, i));
            }
        }
        targets.values().removeIf(target -> target == fallback);
        int mark = machine.branches.mark();
        targets.forEach((key, target) -> machine.branches.park(
                Flow.toCase(target),
                machine.paths.fork(machine.operators.binary(BinaryExpr.Operator.NOT_EQUALS, selector, Value.of(key)))));
        Flow flow = Flow.toCase(fallback);
        for (int i = 0; i <= entries.size(); i++) {
            Flow entering = Flow.toCase(i);
            flow = machine.branches.gather(mark, flow, arriving -> arriving.isNormal() || arriving.equals(entering));
            if (flow.isNormal() || flow.equals(entering)) {
                flow = i < entries.size() ? run(choice, entries.get(i), frame) : Flow.NORMAL;
            }
        }
        return flow;
    }

    private static int firstWithCode(List<SwitchEntry> entries, int from) {
        return IntStream.range(from, entries.size())
                .filter(i -> entries.get(i).getStatements().isNonEmpty())
                .findFirst()
                .orElse(entries.size());
    }

    private static int fallback(List<SwitchEntry> entries) {
        return IntStream.range(0, entries.size())
                .filter(i ->
                        entries.get(i).isDefault() || entries.get(i).getLabels().isEmpty())
                .findFirst()
                .orElse(entries.size());
    }

    private int select(List<SwitchEntry> entries, Value selector, Frame frame) {
        if (selector instanceof ObjectValue object
                && object.either() != null
                && object.either().yes().constant() != null) {
            throw Refusal.dependsOnData("The enum constant of this switch");
        }
        for (int i = 0; i < entries.size(); i++) {
            SwitchEntry entry = entries.get(i);
            int scope = frame.enter();
            if (entry.getLabels().stream().anyMatch(label -> matches(label, selector, frame))
                    && entry.getGuard()
                            .map(guard ->
                                    Conversions.knownInt(machine.expressions.evaluate(guard, frame), "This guard") != 0)
                            .orElse(true)) {
                return i;
            }
            frame.leave(scope);
        }
        if (selector instanceof Value.Null) {
            throw Refusal.thrown("NullPointerException");
        }
        return fallback(entries);
    }

    private boolean matches(Expression label, Value selector, Frame frame) {
        if (label.isNullLiteralExpr() || selector instanceof Value.Null) {
            return label.isNullLiteralExpr() && selector instanceof Value.Null;
        }
        if (label instanceof ComponentPatternExpr pattern) {
            return machine.patterns.matches(pattern, selector, frame);
        }
        if (selector instanceof ObjectValue object && object.constant() != null && label.isNameExpr()) {
            return object.constant().name().equals(label.asNameExpr().getNameAsString());
        }
        return machine.operators
                .binary(BinaryExpr.Operator.EQUALS, selector, machine.expressions.evaluate(label, frame))
                .equals(Value.TRUE);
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
