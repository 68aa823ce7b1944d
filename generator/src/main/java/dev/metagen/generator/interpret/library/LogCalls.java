package dev.metagen.generator.interpret.library;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.source.FieldUses;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.spec.user.Logging;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Leaves out the statements that only log, as far as {@link Logging} allows. What their arguments do besides stays. */
public final class LogCalls {
    private final Machine machine;
    private final IdentityHashMap<MethodCallExpr, String> owners = new IdentityHashMap<>();

    public LogCalls(Machine machine) {
        this.machine = machine;
    }

    /** Whether a statement's expression is a call on a logger, which has then been dealt with. */
    public boolean skips(Expression expression, Frame frame) {
        if (!isOnLogger(expression, frame)) {
            return false;
        }
        MethodCallExpr call = expression.asMethodCallExpr();
        String level = call.getArguments()
                .getFirst()
                .map(first -> first.toString().replaceAll(".*\\.", ""))
                .orElse("");
        if (!machine.taintedState.isPreparing()) {
            if (!Logging.isQuiet(owner(call, frame), call.getNameAsString(), level)) {
                throw Refusal.limit("A kernel cannot log, and leaves out only messages below warning level. "
                        + "Lower the level, or log where the method is called.");
            }
            machine.findings.assumptions().add("It leaves out the logging.");
        }
        call.getArguments().forEach(argument -> runForEffects(argument, frame));
        return true;
    }

    /** The same for a statement such as {@code if (log.isDebugEnabled()) log.debug(...)}. */
    public boolean skips(IfStmt branch, Frame frame) {
        if (branch.hasElseBranch() || !isOnLogger(branch.getCondition(), frame)) {
            return false;
        }
        Statement body = branch.getThenStmt();
        for (Statement inner : body instanceof BlockStmt block ? block.getStatements() : List.of(body)) {
            if (!(inner instanceof ExpressionStmt simple && skips(simple.getExpression(), frame))) {
                throw new Refusal("Whether this runs depends on a logger's level. Move it out of the if statement.")
                        .at(inner);
            }
        }
        return true;
    }

    private boolean isOnLogger(Expression expression, Frame frame) {
        return expression instanceof MethodCallExpr call && call.hasScope() && Logging.isLogger(owner(call, frame));
    }

    private String owner(MethodCallExpr call, Frame frame) {
        return owners.computeIfAbsent(call, key -> {
            JavaType type = call.getScope()
                    .map(scope -> Optional.ofNullable(machine.names.asType(scope, frame))
                            .orElseGet(() -> machine.staticTypes.of(scope, frame)))
                    .orElse(null);
            return type instanceof SourceClass source
                    ? source.binaryName()
                    : type instanceof ForeignType foreign ? foreign.name() : "";
        });
    }

    /** Runs the parts of an argument that could write or throw, but makes no text. */
    private void runForEffects(Expression part, Frame frame) {
        if (part instanceof LambdaExpr supplier) {
            // The logger decides whether it runs.
            if (supplier.findFirst(
                            Expression.class,
                            inner -> FieldUses.isAssigned(inner)
                                    || inner.isObjectCreationExpr()
                                    || (inner instanceof MethodCallExpr call && !isFormatting(call, frame)))
                    .isPresent()) {
                throw new Refusal("This lambda may do more than make a message. Leave its calls and assignments out.")
                        .at(part);
            }
        } else if (part instanceof MethodCallExpr call && isFormatting(call, frame)) {
            call.getArguments().forEach(argument -> runForEffects(argument, frame));
        } else if (part.isEnclosedExpr()
                || part.isArrayInitializerExpr()
                || (part instanceof ArrayCreationExpr array
                        && array.getInitializer().isPresent())
                || (part instanceof BinaryExpr sum && sum.getOperator() == BinaryExpr.Operator.PLUS)) {
            part.getChildNodes().stream()
                    .filter(Expression.class::isInstance)
                    .sorted(Node.NODE_BY_BEGIN_POSITION)
                    .forEach(child -> runForEffects((Expression) child, frame));
        } else if (!(part.isLiteralExpr() || part.isNameExpr() || part.isFieldAccessExpr() || part.isThisExpr())) {
            machine.expressions.evaluate(part, frame);
        }
    }

    private boolean isFormatting(MethodCallExpr call, Frame frame) {
        return Logging.isFormatting(owner(call, frame), call.getNameAsString());
    }
}
