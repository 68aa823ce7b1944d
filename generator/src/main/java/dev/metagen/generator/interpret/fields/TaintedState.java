package dev.metagen.generator.interpret.fields;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchStmt;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.branches.PathConditions;
import dev.metagen.generator.interpret.syntax.Loops;
import dev.metagen.generator.interpret.syntax.Statements;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.interpret.values.Variable;
import dev.metagen.generator.source.FieldUses;
import dev.metagen.generator.source.SourceField;
import dev.metagen.generator.source.SourceUnit;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Real classes set up loggers, registries and the like, which the interpreter cannot run. While classes and objects are
 * being initialised, such code is skipped, and whatever it could have changed is marked as tainted. Inside the method
 * itself, such code is refused.
 */
public final class TaintedState {

    /** Where a piece of code began. */
    public record Mark(int scope, int exits, PathConditions.Route route) {}

    private final Machine machine;
    private final IdentityHashMap<Node, List<SourceField>> changedFields = new IdentityHashMap<>();
    private int preparing;

    public TaintedState(Machine machine) {
        this.machine = machine;
    }

    public <T> T preparing(Supplier<T> work) {
        preparing++;
        try {
            return work.get();
        } finally {
            preparing--;
        }
    }

    public boolean isPreparing() {
        return preparing > 0;
    }

    /** The value of an expression, or a broken one. */
    public Value evaluate(Expression expression, Frame frame, Supplier<Value> value) {
        if (preparing == 0) {
            return value.get();
        }
        int scope = frame.enter();
        int exits = machine.branches.mark();
        PathConditions.Route route = machine.paths.route();
        try {
            return value.get();
        } catch (Refusal refusal) {
            if (!recover(expression, frame, refusal.at(expression), new Mark(scope, exits, route))) {
                throw refusal;
            }
            return new Value.Broken(refusal);
        }
    }

    /** Making a lambda or the like changes nothing, so only its use is an error. */
    public Value unrunCode(Expression code, String what) {
        Refusal refusal = Refusal.unsupported(what).at(code);
        if (preparing == 0 || SourceUnit.of(code) == null) {
            throw refusal;
        }
        return new Value.Broken(refusal);
    }

    /** Whether the run can go on after some code that has failed. What the user wrote in an option must work. */
    public boolean recover(Node code, Frame frame, Refusal refusal, Mark start) {
        if (preparing == 0
                || refusal.isFatal()
                || start.exits() != machine.branches.mark()
                || !start.route().equals(machine.paths.route())
                || SourceUnit.of(code) == null) {
            return false;
        }
        frame.leave(start.scope());

        if (code instanceof Statement && jumpsOut(code)) {
            return false;
        }
        taint(code, frame, new Value.Broken(refusal.settled()));
        return true;
    }

    private static boolean jumpsOut(Node code) {
        return code.findFirst(Statement.class, jump -> Statements.isJump(jump) && !staysIn(jump, code))
                .isPresent();
    }

    private static boolean staysIn(Statement jump, Node code) {
        boolean labelled = jump.findFirst(SimpleName.class).isPresent();
        for (Node around = jump; code.isAncestorOf(around); ) {
            around = around.getParentNode().orElseThrow();
            if (around instanceof LambdaExpr
                    || around instanceof BodyDeclaration<?>
                    || around instanceof SwitchExpr
                    || (!jump.isReturnStmt()
                            && !labelled
                            && (Loops.isLoop(around) || (jump.isBreakStmt() && around instanceof SwitchStmt)))) {
                return true;
            }
        }
        return false;
    }

    /** Breaks the fields and variables that some code could have changed, and the contents of their arrays and objects. */
    private void taint(Node node, Frame frame, Value broken) {
        FieldUses.Code code = new FieldUses.Code(frame.owner(), node);
        ObjectValue self = frame.self();
        for (SourceField field : changedFields.computeIfAbsent(node, key -> changedFields(code))) {
            if (field.isStatic() || self != null) {
                Variable variable = self == null || field.isStatic() ? machine.statics.field(field) : self.field(field);
                if (variable.peek() instanceof ArrayValue
                        && machine.fieldUses.of(field, code).contains(FieldUses.Use.FILL)) {
                    taintContents(variable.peek(), broken, new HashSet<>());
                }
                variable.set(broken);
            }
        }
        for (NameExpr name : node.findAll(NameExpr.class)) {
            Variable local = frame.find(name.getNameAsString());
            if (local != null && FieldUses.isAssigned(name)) {
                local.set(broken);
            } else if (local != null && machine.fieldUses.mayChange(name, local.type(), code)) {
                taintContents(local.peek(), broken, new HashSet<>());
            }
        }
    }

    private List<SourceField> changedFields(FieldUses.Code code) {
        Set<SourceField> fields = new LinkedHashSet<>(code.owner().declaredFields());
        fields.addAll(code.owner().instanceFields());
        machine.fieldUses.visit(
                code,
                true,
                (in, reference) -> Optional.ofNullable(FieldUses.staticField(reference, in.owner()))
                        .ifPresent(fields::add));
        return fields.stream()
                .filter(field -> machine.statics.constant(field) == null
                        && !field.owner().enumConstants().contains(field)
                        && machine.fieldUses.of(field, code).stream().anyMatch(use -> use != FieldUses.Use.READ))
                .toList();
    }

    private void taintContents(Value value, Value broken, Set<Value> seen) {
        if (value instanceof ArrayValue array && array.either() == null && seen.add(array)) {
            machine.limits.step(array.length());
            for (int cell = 0; cell < array.length(); cell++) {
                taintContents(array.get(cell), broken, seen);
                array.set(cell, broken);
            }
        } else if (value instanceof ObjectValue object && object.constant() == null && seen.add(object)) {
            for (SourceField field : object.type().instanceFields()) {
                taintContents(object.field(field).peek(), broken, seen);
                if (!field.isFinal()) {
                    object.field(field).set(broken);
                }
            }
        }
    }
}
