package dev.metagen.generator.source;

import com.github.javaparser.ast.DataKey;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds out from the source text what code would do with a field, without running that code. It follows calls and local
 * variables.
 */
public final class FieldUses {
    /** One thing that is done with a field. */
    public enum Use {
        READ,
        /** The field itself gets a new value. */
        ASSIGN,
        /** Its array or object is changed. */
        FILL,
        /** The field's array or object escapes to code that the text does not show. */
        LEAK
    }

    /** Code, and the class in which it stands. */
    public record Code(SourceClass owner, Node node) {}

    private static final DataKey<Boolean> IS_LOCAL = new DataKey<>() {};

    private final IdentityHashMap<Node, List<Expression>> references = new IdentityHashMap<>();
    private final IdentityHashMap<Node, List<Code>> neighbours = new IdentityHashMap<>();
    /** The uses by some code and by all that it calls. */
    public List<Use> of(SourceField field, Code code) {
        List<Use> uses = new ArrayList<>();
        Aliases aliases = new Aliases(this, uses, identities());
        visit(code, true, (in, reference) -> {
            if (means(reference, in, field)) {
                if (Aliases.isAssigned(reference)) {
                    uses.addAll(Aliases.writing(reference, Use.ASSIGN));
                } else {
                    aliases.follow(in, reference, field.type());
                }
            }
        });
        return uses;
    }

    public static boolean isAssigned(Expression expression) {
        return Aliases.isAssigned(expression);
    }

    /** Whether the array or the object of a local variable may be changed by this use of its name. */
    public boolean mayChange(NameExpr name, JavaType type, Code code) {
        List<Use> uses = new ArrayList<>();
        new Aliases(this, uses, identities()).follow(code, name, type);
        return uses.stream().anyMatch(use -> use != Use.READ);
    }

    /** Passes each name, field access and call in some code, and in what it calls, to the visitor. */
    public void visit(Code code, boolean acrossFiles, BiConsumer<Code, Expression> visitor) {
        visit(code, acrossFiles, identities(), visitor);
    }

    private void visit(Code code, boolean acrossFiles, Set<Node> seen, BiConsumer<Code, Expression> visitor) {
        if (seen.add(code.node())) {
            for (Expression reference : references(code.node())) {
                visitor.accept(code, reference);
                if (reference instanceof MethodCallExpr call) {
                    (acrossFiles ? callees(code, call) : neighbours(code, call))
                            .forEach(callee -> visit(callee, acrossFiles, seen, visitor));
                }
            }
        }
    }

    /** The static field that a name or a field access means, if any. */
    public static @Nullable SourceField staticField(Expression reference, SourceClass in) {
        SourceField field = reference instanceof NameExpr name
                ? isLocal(name) ? null : in.visibleField(name.getNameAsString())
                : reference instanceof FieldAccessExpr access
                                && type(access.getScope(), in) instanceof SourceClass owner
                        ? owner.field(access.getNameAsString())
                        : null;
        return field != null && field.isStatic() ? field : null;
    }

    private static boolean means(Expression reference, Code in, SourceField field) {
        if (reference instanceof NameExpr name) {
            return name.getNameAsString().equals(field.name())
                    && !isLocal(name)
                    && in.owner().visibleField(field.name()) == field;
        }
        if (!(reference instanceof FieldAccessExpr access)
                || !access.getNameAsString().equals(field.name())) {
            return false;
        }
        JavaType scope =
                access.getScope() instanceof ThisExpr self && self.getTypeName().isEmpty()
                        ? in.owner()
                        : type(access.getScope(), in.owner());
        return scope == null || (scope instanceof SourceClass owner && owner.field(field.name()) == field);
    }

    /** Whether a call can run no source but that of the class in which it stands. */
    public boolean staysIn(Code in, MethodCallExpr call) {
        return callees(in, call).stream().allMatch(callee -> callee.owner() == in.owner())
                && call.getScope()
                        .map(scope -> type(scope, in.owner()))
                        .filter(type -> type instanceof SourceClass other && !other.isStub() && other != in.owner())
                        .isEmpty();
    }

    static boolean isLocal(NameExpr name) {
        if (!name.containsData(IS_LOCAL)) {
            name.setData(IS_LOCAL, Locals.declaration(name).isPresent());
        }
        return name.getData(IS_LOCAL);
    }

    /** The methods that a call may mean. Where the text does not show its object's class, those of the whole file. */
    List<Code> callees(Code in, MethodCallExpr call) {
        JavaType named = call.getScope().map(scope -> type(scope, in.owner())).orElse(null);
        if (named != null) {
            return fitting(Stream.of(named), call);
        }
        return neighbours(in, call).isEmpty()
                ? fitting(in.owner().imports().staticOwners(call.getNameAsString()).stream(), call)
                : neighbours(in, call);
    }

    /** As {@link #callees}, but without parsing other files, since a library has thousands. */
    private List<Code> neighbours(Code in, MethodCallExpr call) {
        return neighbours.computeIfAbsent(call, key -> {
            String scope = call.getScope().orElse(null) instanceof NameExpr name ? name.getNameAsString() : "";
            boolean isClass = !scope.isEmpty()
                    && Character.isUpperCase(scope.charAt(0))
                    && in.owner().topLevel().withNested().allMatch(type -> type.field(scope) == null);
            return fitting(
                    in.owner()
                            .topLevel()
                            .withNested()
                            .filter(type -> !isClass || type.toString().equals(scope)),
                    call);
        });
    }

    private static List<Code> fitting(Stream<? extends JavaType> owners, MethodCallExpr call) {
        return owners.flatMap(owner -> owner instanceof SourceClass source
                        ? source.methods(call.getNameAsString()).stream()
                        : Stream.empty())
                .distinct()
                .filter(method -> method.body() != null
                        && (method.isVarArgs()
                                || method.declaration().getParameters().size()
                                        == call.getArguments().size()))
                .map(method -> new Code(method.owner(), method.declaration()))
                .toList();
    }

    /** In Java's order of evaluation, so the target of an assignment comes after its value. */
    List<Expression> references(Node code) {
        return references.computeIfAbsent(code, key -> {
            List<Expression> all = new ArrayList<>();
            collect(code, all);
            return all;
        });
    }

    private static void collect(Node node, List<Expression> all) {
        List<Node> parts = node instanceof AssignExpr assignment
                ? List.of(assignment.getValue(), assignment.getTarget())
                : node.getChildNodes().stream()
                        .sorted(Node.NODE_BY_BEGIN_POSITION)
                        .toList();
        parts.forEach(part -> collect(part, all));
        if (node instanceof NameExpr
                || node instanceof FieldAccessExpr
                || node instanceof MethodCallExpr
                || node instanceof ObjectCreationExpr) {
            all.add((Expression) node);
        }
    }

    /** The type that the text before a dot names, if it names one. */
    private static @Nullable JavaType type(Expression scope, SourceClass in) {
        String name = dotted(scope);
        return name.startsWith("?") || in.visibleField(name.split("\\.", 2)[0]) != null
                ? null
                : in.scope().find(name);
    }

    private static String dotted(Expression scope) {
        return scope instanceof FieldAccessExpr access
                ? dotted(access.getScope()) + "." + access.getNameAsString()
                : scope instanceof NameExpr name ? name.getNameAsString() : "?";
    }

    private static Set<Node> identities() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }
}
