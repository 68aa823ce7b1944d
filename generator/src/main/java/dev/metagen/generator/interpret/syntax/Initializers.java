package dev.metagen.generator.interpret.syntax;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.values.Flow;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.interpret.values.Variable;
import dev.metagen.generator.source.FieldUses;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Initialises classes and objects in Java's order (JLS 12.4 and 12.5). */
public final class Initializers {
    private final Machine machine;
    private final Set<SourceClass> due = new HashSet<>();
    private final Set<SourceClass> begun = new HashSet<>();
    private final Set<SourceClass> running = new HashSet<>();

    public Initializers(Machine machine) {
        this.machine = machine;
    }

    /**
     * Called where Java would initialise the class. If no other class can observe the moment, the initialisation is
     * delayed until one of its fields is needed. So tables that nobody reads cost nothing.
     */
    public void trigger(SourceClass type) {
        if (due.add(type)) {
            machine.accessLog.use(type);
            if (type.superclass() instanceof SourceClass parent) {
                trigger(parent);
            }
            if (!type.isInterface()) {
                triggerInterfaces(type);
            }
            if (!keepsToItself(type)) {
                complete(type);
            }
        }
    }

    /** Runs the static initialisers, unless they have begun. */
    void complete(SourceClass type) {
        if (!due.contains(type)) {
            trigger(type);
        }
        if (begun.add(type)) {
            running.add(type);
            machine.paths.runAside(() -> {
                for (SourceField constant : type.enumConstants()) {
                    Frame frame = new Frame(type, null);
                    machine.statics
                            .field(constant)
                            .set(machine.taintedState.preparing(
                                    () -> machine.construction.createConstant(constant, frame)));
                }
                run(type, null);
            });
            running.remove(type);
        }
    }

    public boolean isRunning() {
        return !running.isEmpty();
    }

    /** The classes that Java has initialised by now. */
    public Set<SourceClass> triggered() {
        return due;
    }

    /** Refuses a write to another class by an initialiser that only some data brings about. */
    void allowWrite(SourceField field) {
        if (machine.paths.isAside() && !running.contains(field.owner())) {
            throw Refusal.limit(
                    "This initialiser changes another class, and whether it runs depends on the data. Use its class in the setup option.");
        }
    }

    private void triggerInterfaces(SourceClass type) {
        for (JavaType supertype : type.supertypes()) {
            if (supertype instanceof SourceClass parent && parent.isInterface()) {
                triggerInterfaces(parent);
                if (parent.declaredMethods().anyMatch(method -> !method.isStatic() && method.body() != null)) {
                    trigger(parent);
                }
            }
        }
    }

    private boolean keepsToItself(SourceClass type) {
        List<Expression> outward = new ArrayList<>();
        for (Node initializer : initializers(type, true)) {
            machine.fieldUses.visit(new FieldUses.Code(type, initializer), false, (in, reference) -> {
                SourceField field = FieldUses.staticField(reference, in.owner());
                if (in.owner() != type
                        || (field != null
                                && field.owner() != type
                                && !field.owner().isStub()
                                && machine.statics.constant(field) == null)
                        || (reference instanceof ObjectCreationExpr creation
                                && type.scope().resolve(creation.getType()) instanceof SourceClass created
                                && !created.isStub())
                        || (reference instanceof MethodCallExpr call && !machine.fieldUses.staysIn(in, call))) {
                    outward.add(reference);
                }
            });
        }
        return outward.isEmpty() && type.enumConstants().isEmpty();
    }

    /** Runs the field initialisers and blocks of an object, or the static ones if there is no object. */
    void run(SourceClass type, @Nullable ObjectValue object) {
        if (type.isStub()) {
            type.declaredFields().stream()
                    .filter(field -> field.isStatic() == (object == null) && field.initializer() == null)
                    .forEach(field -> storage(field, object).set(new Value.Broken(Refusal.lackingCode(type))));
        }
        for (Node initializer : initializers(type, object == null)) {
            machine.taintedState.preparing(() -> run(initializer, new Frame(type, object)));
        }
    }

    private Flow run(Node initializer, Frame frame) {
        if (!(initializer instanceof VariableDeclarator variable)) {
            Flow flow = machine.statements.run(((InitializerDeclaration) initializer).getBody(), frame);
            return Flow.giving(machine.branches.valueOf(flow));
        }
        SourceField field = requireNonNull(frame.owner().field(variable.getNameAsString()));
        Expression given = variable.getInitializer().orElseThrow();
        Value value = machine.taintedState.evaluate(
                given, frame, () -> machine.expressions.initialValue(given, field.type(), frame));
        storage(field, frame.self()).set(value);
        return Flow.NORMAL;
    }

    private List<Node> initializers(SourceClass type, boolean statics) {
        List<Node> initializers = new ArrayList<>();
        for (BodyDeclaration<?> member : type.members()) {
            if (member instanceof InitializerDeclaration block && block.isStatic() == statics) {
                initializers.add(block);
            } else if (member instanceof FieldDeclaration declaration) {
                for (VariableDeclarator variable : declaration.getVariables()) {
                    SourceField field = requireNonNull(type.field(variable.getNameAsString()));
                    if (field.initializer() != null
                            && field.isStatic() == statics
                            && machine.statics.constant(field) == null) {
                        initializers.add(variable);
                    }
                }
            }
        }
        return initializers;
    }

    private Variable storage(SourceField field, @Nullable ObjectValue object) {
        return object == null || field.isStatic() ? machine.statics.field(field) : object.field(field);
    }
}
