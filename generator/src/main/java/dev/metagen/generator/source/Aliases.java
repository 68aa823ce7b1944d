package dev.metagen.generator.source;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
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
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Follows the value of a field through the text: into its cells, to local names, and to the methods that are given it. */
record Aliases(FieldUses fieldUses, List<FieldUses.Use> uses, Set<Node> seen) {
    private static final Set<String> READERS =
            Set.of("arraycopy", "copyOf", "copyOfRange", "equals", "hashCode", "toString", "binarySearch");

    static boolean isAssigned(Expression expression) {
        Node parent = expression.getParentNode().orElse(null);
        return (parent instanceof AssignExpr assignment && is(assignment.getTarget(), expression))
                || (parent instanceof UnaryExpr unary
                        && unary.getOperator().asString().length() == 2);
    }

    /** All but a plain assignment read first. */
    static List<FieldUses.Use> writing(Expression target, FieldUses.Use use) {
        return target.getParentNode().orElse(null) instanceof AssignExpr assignment
                        && assignment.getOperator() == AssignExpr.Operator.ASSIGN
                ? List.of(use)
                : List.of(FieldUses.Use.READ, use);
    }

    /** @param value an expression of this type, which is not assigned to */
    void follow(FieldUses.Code in, Expression value, JavaType type) {
        Node parent = value.getParentNode().orElse(null);
        if (type.unboxed() instanceof Primitive || type.equals(ForeignType.STRING) || parent instanceof ForEachStmt) {
            uses.add(FieldUses.Use.READ);
        } else if (parent instanceof EnclosedExpr || parent instanceof CastExpr || parent instanceof ConditionalExpr) {
            follow(in, (Expression) parent, type);
        } else if (parent instanceof ArrayAccessExpr
                || (parent instanceof FieldAccessExpr && !(type instanceof ArrayType))) {
            if (isAssigned((Expression) parent)) {
                uses.addAll(writing((Expression) parent, FieldUses.Use.FILL));
            } else {
                follow(in, (Expression) parent, partType(type, parent));
            }
        } else if (parent instanceof MethodCallExpr call) {
            call(in, call, value, type);
        } else if (parent instanceof VariableDeclarator local
                && local.getParentNode().orElse(null) instanceof VariableDeclarationExpr) {
            local(in, local, local.getNameAsString(), type);
        } else if (parent instanceof AssignExpr assignment
                && assignment.getTarget() instanceof NameExpr name
                && FieldUses.isLocal(name)) {
            local(in, assignment, name.getNameAsString(), type);
        } else if (!(parent instanceof FieldAccessExpr
                || parent instanceof BinaryExpr
                || parent instanceof SynchronizedStmt)) {
            uses.add(FieldUses.Use.LEAK);
        }
    }

    private static JavaType partType(JavaType whole, Node part) {
        SourceField field = whole instanceof SourceClass owner && part instanceof FieldAccessExpr access
                ? owner.field(access.getNameAsString())
                : null;
        return field != null ? field.type() : whole instanceof ArrayType array ? array.component() : ForeignType.OBJECT;
    }

    private void call(FieldUses.Code in, MethodCallExpr call, Expression value, JavaType type) {
        int place = IntStream.range(0, call.getArguments().size())
                .filter(i -> is(call.getArgument(i), value))
                .findFirst()
                .orElse(-1);
        String name = call.getNameAsString();
        List<FieldUses.Code> callees = fieldUses.callees(in, call);
        if (place < 0) {
            // If the result of a call on the object is unused, the call's purpose must be to change the object.
            uses.add(
                    call.getParentNode().orElse(null) instanceof ExpressionStmt
                            ? FieldUses.Use.FILL
                            : FieldUses.Use.READ);
        } else if (callees.isEmpty()) {
            uses.add(
                    name.equals("fill") || name.equals("setAll") || (name.equals("arraycopy") && place == 2)
                            ? FieldUses.Use.FILL
                            : READERS.contains(name) ? FieldUses.Use.READ : FieldUses.Use.LEAK);
        } else {
            for (FieldUses.Code callee : callees) {
                List<Parameter> parameters = ((MethodDeclaration) callee.node()).getParameters();
                Parameter parameter = parameters.get(Math.min(place, parameters.size() - 1));
                local(callee, parameter, parameter.getNameAsString(), type);
            }
        }
    }

    private void local(FieldUses.Code in, Node naming, String name, JavaType type) {
        if (seen.add(naming)) {
            for (Expression reference : fieldUses.references(in.node())) {
                if (reference instanceof NameExpr use && use.getNameAsString().equals(name) && !isAssigned(use)) {
                    follow(in, use, type);
                }
            }
        }
    }

    /** JavaParser's nodes are equal if their text is, so children must be compared by identity. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean is(Node one, Node other) {
        return one == other;
    }
}
