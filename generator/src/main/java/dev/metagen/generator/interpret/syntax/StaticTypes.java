package dev.metagen.generator.interpret.syntax;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.YieldStmt;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.library.JdkMethod;
import dev.metagen.generator.interpret.values.Conversions;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.interpret.values.Variable;
import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.BoxType;
import dev.metagen.generator.source.Callable;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Locals;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The declared type of an expression, found without running it. Null where missing sources hide it. */
public final class StaticTypes {
    private final Machine machine;
    private final IdentityHashMap<Expression, Optional<JavaType>> known = new IdentityHashMap<>();

    public StaticTypes(Machine machine) {
        this.machine = machine;
    }

    /** The declared type of an expression that gave {@code value}. A type variable stands for the value's own type. */
    public JavaType of(Expression expression, Value value, Frame frame) {
        JavaType declared = of(expression, frame);
        if (ForeignType.VARIABLE.equals(declared)) {
            boolean local = expression instanceof NameExpr name && frame.find(name.getNameAsString()) != null;
            return local
                    ? ForeignType.VARIABLE
                    : value.type() instanceof Primitive primitive ? new BoxType(primitive) : value.type();
        }
        boolean hides = declared instanceof BoxType
                || ForeignType.OBJECT.equals(declared)
                || ((declared instanceof SourceClass || declared instanceof ArrayType)
                        && !(value.type() instanceof Primitive));
        return hides && declared != null ? declared : value.type();
    }

    /** The type in which to look for a member of {@code value}. */
    JavaType ofReceiver(Expression expression, Value value, Frame frame) {
        JavaType declared = of(expression, value, frame);
        // The methods of a class stub have erased types, so a user's methods may not seem to override them.
        if (declared instanceof SourceClass type
                && type.isStub()
                && !expression.isSuperExpr()
                && value instanceof ObjectValue) {
            return value.type();
        }
        return declared.isTop() ? value.type() : declared;
    }

    @Nullable
    public JavaType of(Expression expression, Frame frame) {
        Optional<JavaType> type = known.get(expression);
        if (type == null) {
            type = Optional.ofNullable(compute(expression, frame));
            known.put(expression, type);
        }
        return type.orElse(null);
    }

    private @Nullable JavaType compute(Expression expression, Frame frame) {
        if (expression.isLiteralExpr()) {
            return machine.expressions.evaluate(expression, frame).type();
        }
        if (expression instanceof NameExpr name) {
            if (Locals.declaration(name).orElse(null) instanceof TypePatternExpr pattern) {
                return Patterns.typeOf(pattern, frame);
            }
            // The arms of a switch that has not run yet declare variables of their own.
            Optional<NodeWithType<?, ?>> local =
                    frame.find(name.getNameAsString()) == null ? Locals.declaration(name) : Optional.empty();
            return local.isEmpty()
                    ? variable(name.getNameAsString(), frame)
                    : local.get() instanceof VariableDeclarator inferred
                                    && inferred.getType().isVarType()
                            ? inferred.getInitializer()
                                    .map(value -> of(value, frame))
                                    .orElse(null)
                            : frame.resolve(local.get().getType());
        }
        if (expression instanceof FieldAccessExpr access) {
            return field(access, frame);
        }
        if (expression instanceof ArrayAccessExpr access) {
            return of(access.getName(), frame) instanceof ArrayType array ? array.component() : null;
        }
        if (expression instanceof EnclosedExpr enclosed) {
            return of(enclosed.getInner(), frame);
        }
        if (expression instanceof AssignExpr assignment) {
            return of(assignment.getTarget(), frame);
        }
        if (expression instanceof CastExpr cast) {
            return frame.resolve(cast.getType());
        }
        if (expression instanceof UnaryExpr unary) {
            JavaType operand = of(unary.getExpression(), frame);
            return unary.getOperator().asString().length() == 2 ? operand : promoted(operand, operand);
        }
        if (expression instanceof BinaryExpr binary) {
            return binary(binary, frame);
        }
        if (expression instanceof ConditionalExpr choice) {
            return common(List.of(choice.getThenExpr(), choice.getElseExpr()), frame);
        }
        if (expression instanceof SwitchExpr choice) {
            return common(results(choice), frame);
        }
        if (expression instanceof MethodCallExpr call) {
            return returned(call, frame);
        }
        if (expression.isObjectCreationExpr()) {
            return frame.resolve(expression.asObjectCreationExpr().getType());
        }
        if (expression.isArrayCreationExpr()) {
            return Construction.createdType(expression.asArrayCreationExpr(), frame);
        }
        if (expression.isSuperExpr()) {
            return Names.superType(expression, frame);
        }
        return expression.isThisExpr() ? Names.selfType(expression, frame) : null;
    }

    private @Nullable JavaType variable(String name, Frame frame) {
        Variable local = frame.find(name);
        if (local != null) {
            return local.type();
        }
        SourceField field = frame.owner().visibleField(name);
        return field != null ? field.type() : typeOf(machine.names.importedConstant(name, frame.owner()));
    }

    private @Nullable JavaType field(FieldAccessExpr access, Frame frame) {
        JavaType scope = scope(access.getScope(), frame);
        if (scope instanceof ForeignType foreign) {
            return typeOf(machine.intrinsics.constant(foreign, access.getNameAsString()));
        }
        SourceField field = scope instanceof SourceClass source ? source.field(access.getNameAsString()) : null;
        return field != null ? field.type() : scope instanceof ArrayType ? Primitive.INT : null;
    }

    private @Nullable JavaType scope(Expression scope, Frame frame) {
        JavaType named = machine.names.asType(scope, frame);
        return named != null ? named : of(scope, frame);
    }

    private @Nullable JavaType binary(BinaryExpr binary, Frame frame) {
        return switch (binary.getOperator()) {
            case AND, OR, EQUALS, NOT_EQUALS, LESS, GREATER, LESS_EQUALS, GREATER_EQUALS -> Primitive.BOOLEAN;
            case LEFT_SHIFT, SIGNED_RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT ->
                promoted(of(binary.getLeft(), frame), Primitive.INT);
            default -> promoted(of(binary.getLeft(), frame), of(binary.getRight(), frame));
        };
    }

    private @Nullable JavaType returned(MethodCallExpr call, Frame frame) {
        String name = call.getNameAsString();
        JavaType owner = call.getScope().isPresent()
                ? scope(call.getScope().get(), frame)
                : machine.calls.declaringType(name, frame.owner());
        List<JavaType> arguments = new ArrayList<>();
        for (Expression argument : call.getArguments()) {
            JavaType type = of(argument, frame);
            arguments.add(type == null ? ForeignType.NULL : type);
        }
        if (owner instanceof SourceClass source && source.methods(name).isEmpty()) {
            SourceField component = source.field(name);
            return component == null ? null : component.type();
        }
        Callable method = owner instanceof SourceClass source
                ? Calls.choose(source, name, arguments, frame)
                : owner instanceof ForeignType foreign
                        ? Overloads.choose(JdkMethod.named(foreign, name), arguments)
                        : null;
        return method == null
                ? null
                : method instanceof JdkMethod function && name.equals("valueOf")
                        ? new BoxType(function.returnType())
                        : method.returnType();
    }

    private static List<Expression> results(SwitchExpr choice) {
        List<Expression> results = new ArrayList<>();
        for (SwitchEntry entry : choice.getEntries()) {
            if (entry.getType() == SwitchEntry.Type.EXPRESSION) {
                results.add(entry.getStatement(0).asExpressionStmt().getExpression());
            }
        }
        for (YieldStmt result : choice.findAll(YieldStmt.class)) {
            Node target = result;
            while (!(target instanceof SwitchExpr)) {
                target = target.getParentNode().orElseThrow();
            }
            if (target.getRange().equals(choice.getRange())) {
                results.add(result.getExpression());
            }
        }
        return results;
    }

    /** The type of a choice among alternatives (JLS 15.25), if all are numbers or all have one type. */
    private @Nullable JavaType common(List<Expression> alternatives, Frame frame) {
        JavaType common = null;
        Primitive narrow = null;
        for (Expression alternative : alternatives) {
            JavaType type = of(alternative, frame);
            if (type == null) {
                return null;
            }
            if (type.unboxed() instanceof Primitive primitive
                    && primitive.isNumeric()
                    && primitive.compareTo(Primitive.INT) < 0) {
                narrow = narrow == null || narrow.fits(primitive) ? primitive : narrow;
            }
            common = common == null || common.equals(type) ? type : promoted(common, type);
            if (common == null) {
                return null;
            }
        }
        Primitive small = narrow;
        return small != null && alternatives.stream().allMatch(other -> fitsIn(other, small, frame)) ? small : common;
    }

    private boolean fitsIn(Expression expression, Primitive type, Frame frame) {
        JavaType declared = of(expression, frame);
        if (declared == Primitive.INT && machine.statics.isConstant(expression, frame)) {
            long value = Conversions.knownInt(machine.expressions.evaluate(expression, frame), "");
            return Conversions.narrowed(type, value).value() == value;
        }
        return declared != null && declared.unboxed().fits(type);
    }

    private static @Nullable JavaType promoted(@Nullable JavaType left, @Nullable JavaType right) {
        return left != null
                        && right != null
                        && left.unboxed() instanceof Primitive a
                        && right.unboxed() instanceof Primitive b
                ? (a.isNumeric() ? a.promoted(b) : a)
                : null;
    }

    private static @Nullable JavaType typeOf(@Nullable Value value) {
        return value == null ? null : value.type();
    }
}
