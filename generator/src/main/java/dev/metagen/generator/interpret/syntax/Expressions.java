package dev.metagen.generator.interpret.syntax;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.LiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.Literals;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Place;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.interpret.values.Variable;
import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Evaluates expressions, left to right as Java does. */
public final class Expressions {
    private final Machine machine;
    private final IdentityHashMap<LiteralExpr, Value> literals = new IdentityHashMap<>();

    public Expressions(Machine machine) {
        this.machine = machine;
    }

    public Value evaluate(Expression expression, Frame frame) {
        try {
            machine.limits.step(1);
            return dispatch(expression, frame);
        } catch (Refusal refusal) {
            throw refusal.at(expression);
        }
    }

    /** The arguments of a method that has a source, which may never use one that is broken. */
    List<Value> arguments(List<Expression> expressions, Frame frame) {
        List<Value> values = new ArrayList<>(expressions.size());
        for (Expression expression : expressions) {
            values.add(machine.taintedState.evaluate(expression, frame, () -> evaluate(expression, frame)));
        }
        return values;
    }

    List<Value> evaluateAll(List<Expression> expressions, Frame frame) {
        List<Value> values = new ArrayList<>(expressions.size());
        for (Expression expression : expressions) {
            values.add(evaluate(expression, frame));
        }
        return values;
    }

    /** The value that an initialiser gives a variable of this type. */
    Value initialValue(Expression initializer, JavaType type, Frame frame) {
        if (initializer instanceof ArrayInitializerExpr list && type instanceof ArrayType arrayType) {
            ArrayValue array = machine.newArray(arrayType, list.getValues().size());
            for (int i = 0; i < array.length(); i++) {
                array.set(i, initialValue(list.getValues().get(i), arrayType.component(), frame));
            }
            return array;
        }
        return machine.conversions.convert(evaluate(initializer, frame), type);
    }

    private Value dispatch(Expression expression, Frame frame) {
        if (expression instanceof NameExpr
                || expression instanceof ArrayAccessExpr
                || expression instanceof FieldAccessExpr) {
            return machine.names.place(expression, frame).get();
        }
        if (expression instanceof BinaryExpr binary) {
            return binary(binary, frame);
        }
        if (expression instanceof LiteralExpr literal) {
            return literals.computeIfAbsent(literal, key -> Literals.value(key, machine.reals));
        }
        if (expression instanceof MethodCallExpr call) {
            return machine.calls.call(call, frame);
        }
        if (expression instanceof AssignExpr assignment) {
            return assign(assignment, frame);
        }
        if (expression instanceof VariableDeclarationExpr declaration) {
            declaration.getVariables().forEach(variable -> declare(variable, frame));
            return Value.NULL;
        }
        if (expression instanceof UnaryExpr unary) {
            return unary(unary, frame);
        }
        if (expression instanceof EnclosedExpr enclosed) {
            return evaluate(enclosed.getInner(), frame);
        }
        if (expression instanceof ObjectCreationExpr creation) {
            return machine.construction.create(creation, frame);
        }
        return rarer(expression, frame);
    }

    private Value rarer(Expression expression, Frame frame) {
        if (expression instanceof CastExpr cast) {
            Value value = evaluate(cast.getExpression(), frame);
            JavaType type = frame.resolve(cast.getType());
            if (value instanceof ObjectValue
                    && type instanceof SourceClass
                    && !value.type().fits(type)) {
                throw Refusal.thrown("ClassCastException");
            }
            return machine.conversions.convert(value, type);
        }
        if (expression instanceof ConditionalExpr choice) {
            int scope = frame.enter();
            Value value = machine.branches.choose(
                    machine.conditions.test(choice.getCondition(), frame),
                    () -> promoted(evaluate(choice.getThenExpr(), frame), choice, frame),
                    () -> promoted(evaluate(choice.getElseExpr(), frame), choice, frame));
            frame.leave(scope);
            return value;
        }
        if (expression instanceof SwitchExpr choice) {
            int mark = machine.branches.mark();
            return machine.branches.result(
                    mark, machine.switches.run(choice, frame), value -> promoted(value, choice, frame));
        }
        if (expression instanceof ArrayCreationExpr creation) {
            return machine.construction.createArray(creation, frame);
        }
        if (expression.isThisExpr() || expression.isSuperExpr()) {
            return machine.names.self(expression, frame);
        }
        if (expression instanceof InstanceOfExpr check) {
            return Value.of(machine.patterns.isInstance(check, frame));
        }
        if (expression.isLambdaExpr() || expression.isMethodReferenceExpr()) {
            return machine.taintedState.unrunCode(expression, "A lambda or method reference");
        }
        throw Refusal.unsupported("This kind of expression");
    }

    /** The branches that were not taken also decide the type: {@code true ? 1 : 2.0} is 1.0. */
    private Value promoted(Value value, Expression choice, Frame frame) {
        return value.type() instanceof Primitive && machine.staticTypes.of(choice, frame) instanceof Primitive type
                ? machine.conversions.convert(value, type)
                : value;
    }

    private Value binary(BinaryExpr binary, Frame frame) {
        return switch (binary.getOperator()) {
            case AND, OR ->
                machine.branches.choose(machine.conditions.test(binary, frame), () -> Value.TRUE, () -> Value.FALSE);
            default ->
                machine.bounds.applies(binary, frame)
                        ? machine.bounds.compare(binary, frame)
                        : operate(binary, evaluate(binary.getLeft(), frame), evaluate(binary.getRight(), frame), frame);
        };
    }

    private Value operate(BinaryExpr binary, Value left, Value right, Frame frame) {
        if (binary.getOperator() == BinaryExpr.Operator.EQUALS
                || binary.getOperator() == BinaryExpr.Operator.NOT_EQUALS) {
            machine.identity.watch(binary, left, right, frame);
        }
        Value result = machine.operators.binary(binary.getOperator(), left, right);
        return result instanceof Value.Text text && machine.statics.isConstant(binary, frame)
                ? new Value.Text(text.value())
                : result;
    }

    private Value unary(UnaryExpr unary, Frame frame) {
        return switch (unary.getOperator()) {
            case PREFIX_INCREMENT, POSTFIX_INCREMENT -> step(unary, Op.ADD, frame);
            case PREFIX_DECREMENT, POSTFIX_DECREMENT -> step(unary, Op.SUB, frame);
            default -> machine.operators.unary(unary.getOperator(), evaluate(unary.getExpression(), frame));
        };
    }

    private Value step(UnaryExpr unary, Op op, Frame frame) {
        Place place = machine.names.place(unary.getExpression(), frame);
        Value before = place.get();
        Value after = store(place, machine.operators.arithmetic(op, before, Value.of(1)));
        return unary.isPrefix() ? after : before;
    }

    private Value assign(AssignExpr assignment, Frame frame) {
        Place place = machine.names.place(assignment.getTarget(), frame);
        BinaryExpr.Operator operator =
                assignment.getOperator().toBinaryOperator().orElse(null);
        return store(
                place,
                machine.taintedState.evaluate(
                        assignment.getValue(),
                        frame,
                        () -> operator == null
                                ? evaluate(assignment.getValue(), frame)
                                : machine.operators.binary(
                                        operator, place.get(), evaluate(assignment.getValue(), frame))));
    }

    private Value store(Place place, Value value) {
        Value converted = machine.conversions.convert(value, place.type());
        place.set(converted);
        return converted;
    }

    private void declare(VariableDeclarator variable, Frame frame) {
        Expression initializer = variable.getInitializer().orElse(null);
        if (variable.getType().isVarType() && initializer != null) {
            Value value = machine.taintedState.evaluate(initializer, frame, () -> evaluate(initializer, frame));
            frame.declare(variable.getNameAsString(), machine.staticTypes.of(initializer, value, frame), value);
            return;
        }
        JavaType type = frame.resolve(variable.getType());
        Variable declared = frame.declare(variable.getNameAsString(), type, Value.NULL);
        declared.set(
                initializer == null
                        ? Value.initial(type)
                        : machine.taintedState.evaluate(
                                initializer, frame, () -> initialValue(initializer, type, frame)));
    }
}
