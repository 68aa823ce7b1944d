package dev.metagen.generator.interpret.syntax;

import com.github.javaparser.ast.ArrayCreationLevel;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CompactConstructorDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.library.Intrinsics;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Conversions;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Operators;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.interpret.values.Variable;
import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.BoxType;
import dev.metagen.generator.source.Callable;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import dev.metagen.generator.source.SourceMethod;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Creates arrays and objects, and runs constructors in Java's order. */
public final class Construction {
    /** The constructor that a record has without declaring it. */
    private record Canonical(List<SourceField> components, List<JavaType> parameterTypes, JavaType returnType)
            implements Callable {
        @Override
        public boolean isVarArgs() {
            return false;
        }
    }

    private final Machine machine;
    private final Map<SourceClass, List<Callable>> constructors = new HashMap<>();

    public Construction(Machine machine) {
        this.machine = machine;
    }

    static JavaType createdType(ArrayCreationExpr creation, Frame frame) {
        JavaType type = frame.resolve(creation.getElementType());
        for (int level = 0; level < creation.getLevels().size(); level++) {
            type = new ArrayType(type);
        }
        return type;
    }

    Value createArray(ArrayCreationExpr creation, Frame frame) {
        JavaType type = createdType(creation, frame);
        if (creation.getInitializer().isPresent()) {
            return machine.expressions.initialValue(creation.getInitializer().get(), type, frame);
        }
        List<Integer> lengths = new ArrayList<>();
        for (ArrayCreationLevel level : creation.getLevels()) {
            level.getDimension()
                    .ifPresent(length -> lengths.add(
                            Conversions.knownInt(machine.expressions.evaluate(length, frame), "This array's length")));
        }
        if (lengths.isEmpty()) {
            throw Operators.mistyped();
        }
        return nested((ArrayType) type, lengths);
    }

    private ArrayValue nested(ArrayType type, List<Integer> lengths) {
        ArrayValue array = machine.newArray(type, lengths.get(0));
        for (int i = 0; lengths.size() > 1 && i < array.length(); i++) {
            array.set(i, nested((ArrayType) type.component(), lengths.subList(1, lengths.size())));
        }
        return array;
    }

    Value create(ObjectCreationExpr creation, Frame frame) {
        if (creation.getAnonymousClassBody().isPresent()) {
            if (creation.getArguments().isEmpty()
                    && creation.findFirst(InitializerDeclaration.class).isEmpty()) {
                return machine.taintedState.unrunCode(creation, "An anonymous class");
            }
            throw Refusal.unsupported("An anonymous class");
        }
        Value scope = creation.getScope()
                .map(outer -> machine.expressions.evaluate(outer, frame))
                .orElse(Value.NULL);
        JavaType named = scope instanceof ObjectValue outer
                ? outer.type().scope().resolve(creation.getType())
                : frame.resolve(creation.getType());
        if (named instanceof BoxType box && creation.getArguments().size() == 1) {
            Value number = machine.expressions.evaluate(creation.getArgument(0), frame);
            if (number.type() instanceof Primitive) {
                return machine.conversions.convert(number, box.primitive());
            }
        }
        if (!(named instanceof SourceClass type)) {
            ForeignType foreign = named instanceof BoxType box
                    ? new ForeignType(box.primitive().box().getName())
                    : (ForeignType) named;
            throw foreign.name().startsWith("java.")
                    ? Intrinsics.unavailable(foreign, "new")
                    : Refusal.unknownName(foreign.name(), frame.owner());
        }
        if (type.isStub()) {
            throw Refusal.lackingCode(type);
        }
        ObjectValue outer = scope instanceof ObjectValue given
                ? given
                : type.isInner() ? frame.enclosing(around -> around.memberType(type.toString()) == type) : null;
        machine.initializers.trigger(type);
        ObjectValue object = new ObjectValue(type, outer, machine.accessLog.birth());
        List<Value> arguments = machine.expressions.arguments(creation.getArguments(), frame);
        try {
            construct(type, object, creation.getArguments(), arguments, frame);
        } catch (Refusal refusal) {
            throw refusal.calledFrom(creation);
        }
        return object;
    }

    ObjectValue createConstant(SourceField field, Frame frame) {
        EnumConstantDeclaration declaration = (EnumConstantDeclaration) field.declaration();
        ObjectValue object = new ObjectValue(field.owner().classOf(declaration), null, 0);
        object.becomeConstant(field);
        construct(field.owner(), object, declaration.getArguments(), frame);
        if (object.type() != field.owner()) {
            machine.initializers.run(object.type(), object);
        }
        return object;
    }

    /** Runs the constructor of {@code type} that takes these arguments, on an object that may be of a subclass. */
    private void construct(SourceClass type, ObjectValue object, List<Expression> expressions, Frame caller) {
        construct(type, object, expressions, machine.expressions.arguments(expressions, caller), caller);
    }

    private void construct(
            SourceClass type, ObjectValue object, List<Expression> expressions, List<Value> arguments, Frame caller) {
        List<JavaType> types = machine.calls.types(expressions, arguments, caller);
        Callable chosen = Overloads.choose(constructors.computeIfAbsent(type, Construction::constructorsOf), types);
        machine.limits.allocate(1 + arguments.size());
        if (chosen instanceof SourceMethod constructor) {
            run(constructor, object, arguments);
        } else if (chosen instanceof Canonical canonical) {
            constructRecord(canonical.components(), object, arguments);
        } else if (type.constructors().isEmpty() && arguments.isEmpty()) {
            constructParent(type, object, List.of(), new Frame(type, object));
        } else {
            arguments.forEach(Value::intact);
            throw new Refusal(type + " has no constructor that takes these arguments.");
        }
    }

    private void run(SourceMethod constructor, ObjectValue object, List<Value> arguments) {
        SourceClass type = constructor.owner();
        List<Statement> body = Objects.requireNonNull(constructor.body()).getStatements();
        Frame frame = machine.calls.enter(constructor, object, arguments);
        try {
            int chained = 0;
            while (chained < body.size() && !body.get(chained).isExplicitConstructorInvocationStmt()) {
                chained++;
            }
            if (chained == body.size()) {
                constructParent(type, object, List.of(), frame);
                runBody(body, frame);
                return;
            }
            runBody(body.subList(0, chained), frame);
            ExplicitConstructorInvocationStmt call = body.get(chained).asExplicitConstructorInvocationStmt();
            frame.moveTo(call);
            if (call.isThis()) {
                construct(type, object, call.getArguments(), frame);
            } else {
                constructParent(type, object, call.getArguments(), frame);
            }
            runBody(body.subList(chained + 1, body.size()), frame);
        } finally {
            machine.calls.leave();
        }
    }

    private void runBody(List<Statement> statements, Frame frame) {
        int mark = machine.branches.mark();
        machine.branches.result(mark, machine.statements.runAll(statements, frame), UnaryOperator.identity());
    }

    /** Runs the superclass's constructor, and then this class's field initialisers. */
    private void constructParent(SourceClass type, ObjectValue object, List<Expression> arguments, Frame frame) {
        if (type.superclass() instanceof SourceClass stub && stub.isStub()) {
            // Most such constructors set only their own fields. The verifier finds those that do more.
            stub.wantSource();
            constructParent(stub, object, List.of(), frame);
        } else if (!type.isStub() && type.superclass() instanceof SourceClass parent) {
            if (parent.isInner()) {
                object.enclose(parent, outerOf(parent, frame));
            }
            construct(parent, object, arguments, frame);
        }
        machine.initializers.run(type, object);
    }

    /** The instance around an inner superclass: the one before {@code .super(...)}, or else one around the subclass. */
    private ObjectValue outerOf(SourceClass parent, Frame frame) {
        return frame.statement() instanceof ExplicitConstructorInvocationStmt call
                        && call.getExpression().isPresent()
                        && machine.expressions.evaluate(call.getExpression().get(), frame) instanceof ObjectValue given
                ? given
                : frame.enclosing(around -> around != frame.owner() && around.memberType(parent.toString()) == parent);
    }

    private static List<Callable> constructorsOf(SourceClass type) {
        List<Callable> all = new ArrayList<>(type.constructors());
        if (type.declaration() instanceof RecordDeclaration) {
            List<SourceField> components = type.declaredFields().stream()
                    .filter(field -> !field.isStatic())
                    .toList();
            List<JavaType> types = components.stream().map(SourceField::type).toList();
            if (all.stream().noneMatch(declared -> declared.parameterTypes().equals(types))) {
                all.add(new Canonical(components, types, type));
            }
        }
        return all;
    }

    private void constructRecord(List<SourceField> components, ObjectValue object, List<Value> arguments) {
        SourceClass type = object.type();
        Frame frame = new Frame(type, object);
        List<Variable> parameters = new ArrayList<>();
        for (int i = 0; i < components.size(); i++) {
            JavaType declared = components.get(i).type();
            parameters.add(frame.declare(
                    components.get(i).name(), declared, machine.conversions.convert(arguments.get(i), declared)));
        }
        for (BodyDeclaration<?> member : type.members()) {
            if (member instanceof CompactConstructorDeclaration compact) {
                runBody(List.of(compact.getBody()), frame);
            }
        }
        for (int i = 0; i < components.size(); i++) {
            object.field(components.get(i)).set(parameters.get(i).peek());
        }
    }
}
