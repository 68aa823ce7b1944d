package dev.metagen.generator.source;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ComponentPatternExpr;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.SwitchEntry;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds local variables in the text, for code that is not running. */
public final class Locals {
    private Locals() {}

    /** The variable or parameter that a name means, if it means one. */
    public static Optional<NodeWithType<?, ?>> declaration(NameExpr name) {
        for (Node scope = name;
                scope != null && !(scope instanceof TypeDeclaration<?>);
                scope = scope.getParentNode().orElse(null)) {
            Optional<NodeWithType<?, ?>> found = scope.getChildNodes().stream()
                    .flatMap(Locals::declaredBy)
                    .filter(node ->
                            ((NodeWithSimpleName<?>) node).getNameAsString().equals(name.getNameAsString())
                                    && Node.NODE_BY_BEGIN_POSITION.compare(node, name) < 0)
                    .<NodeWithType<?, ?>>map(node -> (NodeWithType<?, ?>) node)
                    .findFirst();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static Stream<Node> declaredBy(Node node) {
        if (node instanceof Parameter
                || (node instanceof VariableDeclarator
                        && node.getParentNode().orElse(null) instanceof VariableDeclarationExpr)) {
            return Stream.of(node);
        }
        if (node instanceof ComponentPatternExpr || node instanceof InstanceOfExpr) {
            return node.findAll(TypePatternExpr.class).stream().map(Node.class::cast);
        }
        boolean transparent = node instanceof ExpressionStmt
                || node instanceof VariableDeclarationExpr
                || (node instanceof SwitchEntry entry && entry.getType() == SwitchEntry.Type.STATEMENT_GROUP);
        return transparent ? node.getChildNodes().stream().flatMap(Locals::declaredBy) : Stream.empty();
    }
}
