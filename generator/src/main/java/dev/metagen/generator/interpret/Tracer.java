package dev.metagen.generator.interpret;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.comments.Comment;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithCondition;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.metagen.generator.graph.Origin;
import dev.metagen.generator.interpret.syntax.Loops;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.interpret.values.Variable;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceMethod;
import dev.metagen.generator.source.SourceUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Follows a run, to say for each operation which line made it and what the loop variables were. */
public final class Tracer {
    private record Activation(SourceMethod method, Frame frame) {}

    private final boolean enabled;
    private final Deque<Activation> stack = new ArrayDeque<>();
    private final Map<SourceMethod, Boolean> hasLoop = new HashMap<>();
    private final Set<String> comments = new LinkedHashSet<>();
    private @Nullable Origin last;

    Tracer(boolean enabled) {
        this.enabled = enabled;
    }

    public void enter(SourceMethod method, Frame frame) {
        if (enabled) {
            // A line in a helper without loops, such as complex addition, tells the reader less than the line that
            // called the helper.
            boolean telling = stack.isEmpty()
                    || hasLoop.computeIfAbsent(
                            method,
                            key -> key.declaration()
                                    .findFirst(Node.class, Loops::isLoop)
                                    .isPresent());
            stack.push(telling ? new Activation(method, frame) : stack.element());
        }
    }

    public void leave() {
        if (enabled) {
            stack.pop();
        }
    }

    public void pass(Statement statement) {
        if (enabled && statement.getComment().isPresent()) {
            // The parser attaches the last line of a comment to the statement, and leaves the lines above it as
            // orphans.
            List<String> lines =
                    new ArrayList<>(List.of(statement.getComment().get().getContent()));
            int line = line(statement.getComment().get());
            List<Comment> orphans =
                    statement.getParentNode().map(Node::getOrphanComments).orElse(List.of());
            for (int i = orphans.size() - 1; i >= 0; i--) {
                if (line(orphans.get(i)) == line - 1) {
                    lines.add(0, orphans.get(i).getContent());
                    line--;
                }
            }
            comments.add(String.join("\n", lines));
        }
    }

    @Nullable
    public Origin origin() {
        Activation current = stack.peek();
        Node statement = current == null ? null : current.frame().statement();
        if (current == null || statement == null) {
            return null;
        }
        SourceUnit unit = SourceUnit.of(statement);
        String location = (unit == null ? "" : unit.fileName()) + ":" + line(statement);
        String variables = variables(current, statement);
        if (last == null
                || !comments.isEmpty()
                || !last.location().equals(location)
                || !last.variables().equals(variables)) {
            last = new Origin(location, variables, List.copyOf(comments), last);
            comments.clear();
        }
        return last;
    }

    /** The method's int parameters, then the variables of the loops around the statement, outermost first. */
    private static String variables(Activation activation, Node statement) {
        List<String> names = new ArrayList<>();
        for (Node node = statement;
                node instanceof Statement;
                node = node.getParentNode().orElseThrow()) {
            names.addAll(0, loopVariables(node));
        }
        for (int i = activation.method().parameterTypes().size() - 1; i >= 0; i--) {
            names.add(0, activation.method().parameterName(i));
        }
        StringJoiner text = new StringJoiner(", ");
        for (String name : new LinkedHashSet<>(names)) {
            Variable variable = activation.frame().find(name);
            if (variable != null && variable.get() instanceof Value.Whole whole && whole.type() != Primitive.BOOLEAN) {
                text.add(name + " = " + whole.value());
            }
        }
        return text.toString();
    }

    private static List<String> loopVariables(Node node) {
        List<String> names = new ArrayList<>();
        if (node instanceof ForStmt loop) {
            loop.getInitialization()
                    .forEach(start -> start.findAll(VariableDeclarator.class)
                            .forEach(variable -> names.add(variable.getNameAsString())));
            loop.getUpdate()
                    .forEach(update ->
                            update.findFirst(NameExpr.class).ifPresent(name -> names.add(name.getNameAsString())));
        } else if (Loops.isLoop(node) && node instanceof NodeWithCondition<?> loop) {
            loop.getCondition().findAll(NameExpr.class).forEach(name -> names.add(name.getNameAsString()));
        }
        return names;
    }

    private static int line(Node node) {
        return node.getBegin().map(position -> position.line).orElse(0);
    }
}
