package dev.metagen.generator.interpret.syntax;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.WhileStmt;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.branches.Branches;
import dev.metagen.generator.interpret.branches.Conditions;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Flow;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.interpret.values.Variable;
import dev.metagen.generator.source.JavaType;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Executes the four kinds of loop. */
public record Loops(Machine machine) {
    /** Far more ways out than a loop of known length has. */
    private static final int MAX_EXITS = 5000;

    public static boolean isLoop(Node node) {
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
            flow = repeat(loop, loop.getBody(), frame, iteration -> {
                if (iteration > 0) {
                    loop.getUpdate().forEach(update -> expressions.evaluate(update, frame));
                }
                return condition == null ? Conditions.Outcome.YES : test(condition, frame);
            });
        } else if (statement instanceof WhileStmt loop) {
            flow = repeat(loop, loop.getBody(), frame, iteration -> test(loop.getCondition(), frame));
        } else if (statement instanceof DoStmt loop) {
            flow = repeat(
                    loop,
                    loop.getBody(),
                    frame,
                    iteration -> iteration == 0 ? Conditions.Outcome.YES : test(loop.getCondition(), frame));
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
        return repeat(loop, loop.getBody(), frame, iteration -> {
            if (iteration < array.length()) {
                element.set(machine.conversions.convert(
                        array.at(Value.of(iteration)).get(), type));
            }
            return Conditions.Outcome.of(iteration < array.observedLength());
        });
    }

    /** Data may end a loop early, but something known must end it too. */
    private Conditions.Outcome test(Expression condition, Frame frame) {
        long known = machine.conditions.knownOperands();
        Conditions.Outcome outcome = machine.conditions.test(condition, frame);
        if (outcome.other() != null && machine.conditions.knownOperands() == known) {
            throw unbounded().at(condition);
        }
        return outcome;
    }

    private static Refusal unbounded() {
        return Refusal.dependsOnData("The length of this loop");
    }

    /** {@code next} prepares an iteration, and says whether the loop goes on. */
    private Flow repeat(Statement loop, Statement body, Frame frame, IntFunction<Conditions.Outcome> next) {
        int mark = machine.branches.mark();
        return machine.branches.leave(mark, Branches.attempt(() -> iterations(loop, body, frame, next)), "");
    }

    private Flow iterations(Statement loop, Statement body, Frame frame, IntFunction<Conditions.Outcome> next) {
        Branches branches = machine.branches;
        int start = branches.mark();
        Predicate<Flow> goesOn =
                flow -> flow.isNormal() || (flow.kind() == Flow.Kind.CONTINUE && answersTo(loop, flow.label()));
        boolean counted = loop instanceof ForEachStmt || (loop instanceof ForStmt header && counts(header));
        long stepsBefore = machine.limits.steps();
        for (int iteration = 0; ; iteration++) {
            if (!counted) {
                machine.limits.uncountedIteration(iteration, stepsBefore);
            }
            Conditions.Outcome outcome = next.apply(iteration);
            if (outcome.other() != null) {
                branches.park(Flow.BREAK, machine.conditions.takeTrueSide(outcome));
            } else if (!outcome.holds()) {
                return Flow.NORMAL;
            }
            int mark = branches.mark();
            if (mark - start > MAX_EXITS) {
                throw unbounded();
            }
            Flow flow = branches.gather(mark, machine.statements.run(body, frame), goesOn);
            if (!goesOn.test(flow)) {
                return flow;
            }
        }
    }

    /** Whether its header moves a variable by one towards the bound that it compares it with. */
    private static boolean counts(ForStmt loop) {
        if (!(loop.getCompare().orElse(null) instanceof BinaryExpr test)) {
            return false;
        }
        String towards = switch (test.getOperator()) {
            case LESS, LESS_EQUALS -> "++";
            case GREATER, GREATER_EQUALS -> "--";
            default -> "";
        };
        for (Expression update : loop.getUpdate()) {
            if (update instanceof UnaryExpr step
                    && step.getOperator().asString().equals(towards)
                    && step.getExpression() instanceof NameExpr moved
                    && test.getLeft() instanceof NameExpr compared
                    && moved.getNameAsString().equals(compared.getNameAsString())) {
                return true;
            }
        }
        return false;
    }

    private static boolean answersTo(Statement loop, String label) {
        return label.isEmpty()
                || (loop.getParentNode().orElse(null) instanceof LabeledStmt labelled
                        && (labelled.getLabel().asString().equals(label) || answersTo(labelled, label)));
    }
}
