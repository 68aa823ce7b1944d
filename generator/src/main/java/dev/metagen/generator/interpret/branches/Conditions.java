package dev.metagen.generator.interpret.branches;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.UnaryExpr;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.values.Conversions;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.Value;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Evaluates conditions as the JVM does: one branch for each operand of {@code &&} and {@code ||}. */
public final class Conditions {
    /**
     * @param holds on the running path
     * @param other the path with the opposite outcome, if the data decides
     */
    public record Outcome(boolean holds, Paths.@Nullable Path other) {
        public static final Outcome YES = new Outcome(true, null);
        static final Outcome NO = new Outcome(false, null);

        public static Outcome of(boolean holds) {
            return holds ? YES : NO;
        }

        Outcome negated() {
            return other == null ? of(!holds) : new Outcome(!holds, other);
        }
    }

    private final Machine machine;
    private long knownOperands;

    public Conditions(Machine machine) {
        this.machine = machine;
    }

    /** How many operands so far did not depend on the data. */
    public long knownOperands() {
        return knownOperands;
    }

    public Outcome test(Expression condition, Frame frame) {
        if (condition instanceof BinaryExpr binary
                && (binary.getOperator() == BinaryExpr.Operator.AND
                        || binary.getOperator() == BinaryExpr.Operator.OR)) {
            return binary.getOperator() == BinaryExpr.Operator.AND
                    ? both(test(binary.getLeft(), frame), () -> test(binary.getRight(), frame))
                    : both(
                                    test(binary.getLeft(), frame).negated(),
                                    () -> test(binary.getRight(), frame).negated())
                            .negated();
        }
        if (condition instanceof EnclosedExpr enclosed) {
            return test(enclosed.getInner(), frame);
        }
        if (condition instanceof UnaryExpr unary && unary.getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT) {
            return test(unary.getExpression(), frame).negated();
        }
        return of(machine.expressions.evaluate(condition, frame));
    }

    Outcome of(Value flag) {
        if (flag instanceof Value.Data) {
            return new Outcome(true, machine.paths.fork(flag));
        }
        knownOperands++;
        return Outcome.of(Conversions.knownInt(flag, "This condition") != 0);
    }

    /**
     * If the data decides the outcome, continues on the path where the condition is true, and returns the other path.
     */
    public Paths.Path takeTrueSide(Outcome outcome) {
        Paths.Path other = requireNonNull(outcome.other());
        if (outcome.holds()) {
            return other;
        }
        Paths.Path running = machine.paths.running();
        machine.paths.resume(other);
        return running;
    }

    private Outcome both(Outcome left, Supplier<Outcome> right) {
        if (left.other() == null) {
            return left.holds() ? right.get() : left;
        }
        Paths.Path failed = takeTrueSide(left);
        Outcome second;
        try {
            second = right.get();
        } catch (DataChecks.Failed e) {
            machine.paths.resume(failed);
            return Outcome.NO;
        }
        if (second.other() == null && second.holds()) {
            return new Outcome(true, failed);
        }
        Paths.Path passed = second.other() == null ? null : takeTrueSide(second.negated());
        machine.paths.join(failed);
        return new Outcome(false, passed);
    }
}
