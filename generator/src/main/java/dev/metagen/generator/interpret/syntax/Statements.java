package dev.metagen.generator.interpret.syntax;

import com.github.javaparser.ast.expr.Expression;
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
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.branches.DataChecks;
import dev.metagen.generator.interpret.branches.PathConditions;
import dev.metagen.generator.interpret.fields.TaintedState;
import dev.metagen.generator.interpret.values.Flow;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.Value;
import java.util.List;

/** Executes statements. */
public record Statements(Machine machine) {

    public Flow run(Statement statement, Frame frame) {
        int scope = frame.enter();
        int exits = machine.branches.mark();
        PathConditions.Route route = machine.paths.route();
        try {
            machine.limits.step(1);
            frame.moveTo(statement);
            machine.accessLog.moveTo(statement);
            machine.tracer.pass(statement);
            return dispatch(statement, frame);
        } catch (DataChecks.Failed e) {
            frame.leave(scope);
            return Flow.FAILED;
        } catch (Refusal refusal) {
            if (machine.taintedState.recover(
                    statement, frame, refusal.at(statement), new TaintedState.Mark(scope, exits, route))) {
                return Flow.NORMAL;
            }
            throw refusal;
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
            if (!machine.logCalls.skips(simple.getExpression(), frame)) {
                expressions.evaluate(simple.getExpression(), frame);
            }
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
            if (machine.logCalls.skips(branch, frame)) {
                return Flow.NORMAL;
            }
            int scope = frame.enter();
            Flow flow = machine.branches.run(
                    machine.conditions.test(branch.getCondition(), frame),
                    () -> run(branch.getThenStmt(), frame),
                    () -> branch.hasElseBranch() ? run(branch.getElseStmt().orElseThrow(), frame) : Flow.NORMAL);
            // A pattern's variable stays in scope after the statement only if the other branch cannot complete
            // normally (JLS 6.3.2.2).
            if (frame.enter() > scope
                    && !leaves(branch.getThenStmt())
                    && branch.getElseStmt().filter(Statements::leaves).isEmpty()) {
                frame.leave(scope);
            }
            return flow;
        }
        if (Loops.isLoop(statement)) {
            return machine.loops.run(statement, frame);
        }
        if (statement instanceof SwitchStmt choice) {
            int mark = machine.branches.mark();
            return machine.branches.leave(mark, machine.switches.run(choice, frame), "");
        }
        return rarer(statement, frame);
    }

    public static boolean isJump(Statement statement) {
        return statement.isReturnStmt()
                || statement.isBreakStmt()
                || statement.isContinueStmt()
                || statement.isYieldStmt();
    }

    private static boolean leaves(Statement statement) {
        return statement instanceof BlockStmt block
                ? block.getStatements().getLast().filter(Statements::leaves).isPresent()
                : isJump(statement) || statement.isThrowStmt();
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
            int mark = machine.branches.mark();
            return machine.branches.leave(
                    mark,
                    run(labelled.getStatement(), frame),
                    labelled.getLabel().asString());
        }
        if (statement instanceof SynchronizedStmt locked) {
            machine.accessLog.lock(frame.owner(), locked);
            // The object of the lock need not be known, but finding it may change something.
            if (locked.getExpression()
                            .findFirst(
                                    Expression.class,
                                    part -> part.isAssignExpr() || part.isUnaryExpr() || part.isMethodCallExpr())
                            .isPresent()
                    && !locked.getExpression().toString().endsWith("getClass()")) {
                machine.expressions.evaluate(locked.getExpression(), frame);
            }
            return run(locked.getBody(), frame);
        }

        if (statement instanceof TryStmt guarded && guarded.getResources().isEmpty()) {
            return machine.handlers.run(guarded, frame);
        }
        if (statement instanceof ThrowStmt thrown) {
            return machine.checks.run(thrown, frame);
        }
        // Assertions are off, as they are by default in the JVM.
        if (statement instanceof AssertStmt || statement instanceof EmptyStmt) {
            return Flow.NORMAL;
        }
        throw Refusal.unsupported(statement instanceof TryStmt ? "A try with resources" : "A local class");
    }
}
