package dev.metagen.generator.interpret;

import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.stmt.AssertStmt;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.EmptyStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchStmt;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.YieldStmt;
import java.util.List;

/** Executes statements. */
final class Statements {
    private final Machine machine;

    Statements(Machine machine) {
        this.machine = machine;
    }

    Flow run(Statement statement, Frame frame) {
        try {
            machine.limits.step(1);
            frame.moveTo(statement);
            machine.journal.moveTo(statement);
            machine.tracer.pass(statement);
            return dispatch(statement, frame);
        } catch (Refusal refusal) {
            throw refusal.at(statement);
        }
    }

    /** Runs statements in the current scope, until one does not end normally. */
    Flow runAll(List<Statement> statements, Frame frame) {
        for (Statement statement : statements) {
            Flow flow = run(statement, frame);
            if (!flow.isNormal()) {
                return flow;
            }
        }
        return Flow.NORMAL;
    }

    private Flow dispatch(Statement statement, Frame frame) {
        Expressions expressions = machine.expressions;
        if (statement instanceof ExpressionStmt simple) {
            expressions.evaluate(simple.getExpression(), frame);
            return Flow.NORMAL;
        }
        if (statement instanceof BlockStmt block) {
            int scope = frame.enter();
            Flow flow = runAll(block.getStatements(), frame);
            frame.leave(scope);
            return flow;
        }
        if (statement instanceof ReturnStmt exit) {
            Value value = exit.getExpression().isPresent()
                    ? expressions.evaluate(exit.getExpression().get(), frame)
                    : Value.NULL;
            return new Flow(Flow.Kind.RETURN, "", value);
        }
        if (statement instanceof IfStmt branch) {
            if (expressions.test(branch.getCondition(), frame)) {
                return run(branch.getThenStmt(), frame);
            }
            return branch.getElseStmt().isPresent() ? run(branch.getElseStmt().get(), frame) : Flow.NORMAL;
        }
        if (Loops.isLoop(statement)) {
            return machine.loops.run(statement, frame);
        }
        if (statement instanceof SwitchStmt choice) {
            return machine.switches.run(choice, frame).leaving("");
        }
        return rarer(statement, frame);
    }

    private Flow rarer(Statement statement, Frame frame) {
        if (statement instanceof BreakStmt jump) {
            return new Flow(
                    Flow.Kind.BREAK, jump.getLabel().map(SimpleName::asString).orElse(""), Value.NULL);
        }
        if (statement instanceof ContinueStmt jump) {
            return new Flow(
                    Flow.Kind.CONTINUE,
                    jump.getLabel().map(SimpleName::asString).orElse(""),
                    Value.NULL);
        }
        if (statement instanceof YieldStmt result) {
            return new Flow(Flow.Kind.YIELD, "", machine.expressions.evaluate(result.getExpression(), frame));
        }
        if (statement instanceof LabeledStmt labelled) {
            return run(labelled.getStatement(), frame)
                    .leaving(labelled.getLabel().asString());
        }
        if (statement instanceof SynchronizedStmt locked) {
            return run(locked.getBody(), frame);
        }
        // A throw ends the whole run, so no catch clause is ever reached.
        if (statement instanceof TryStmt guarded && guarded.getResources().isEmpty()) {
            Flow flow = run(guarded.getTryBlock(), frame);
            Flow last =
                    guarded.getFinallyBlock().map(block -> run(block, frame)).orElse(Flow.NORMAL);
            return last.isNormal() ? flow : last;
        }
        if (statement instanceof ThrowStmt thrown) {
            throw Refusal.thrown(thrown.getExpression()
                    .toObjectCreationExpr()
                    .map(creation -> creation.getType().getNameAsString())
                    .orElse("an exception"));
        }
        // Assertions are off, as they are by default in the JVM.
        if (statement instanceof AssertStmt || statement instanceof EmptyStmt) {
            return Flow.NORMAL;
        }
        throw Refusal.unsupported(statement instanceof TryStmt ? "A try with resources" : "A local class");
    }
}
