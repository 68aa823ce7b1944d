package dev.metagen.verifier.original;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.metagen.spec.text.InputException;
import dev.metagen.verifier.run.MemoryCompiler;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** A source in memory, which can take new members and lose the parts that do not compile. */
final class PatchableSource {
    /** Replaces code that does not compile, so that reaching it is reported. */
    static final Class<? extends Error> UNCOMPILED = NoClassDefFoundError.class;

    /** Marker interfaces, which have no methods. A class may not implement the same one twice, so there are several. */
    private static final List<String> MARKERS =
            List.of("java.util.EventListener", "java.util.RandomAccess", "Cloneable", "java.io.Serializable");

    private final JavaFileObject file;
    private final String text;
    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private final @Nullable String syntaxError;

    private record Edit(int start, int end, String replacement) {}

    PatchableSource(String name, String text) throws IOException {
        this.file = MemoryCompiler.source(name, text);
        this.text = text;
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        JavacTask task = (JavacTask) MemoryCompiler.systemCompiler()
                .getTask(Writer.nullWriter(), null, diagnostics, List.of("-proc:none"), null, List.of(file));
        unit = task.parse().iterator().next();
        positions = Trees.instance(task).getSourcePositions();
        syntaxError = diagnostics.getDiagnostics().stream()
                .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
                .map(MemoryCompiler::describe)
                .findFirst()
                .orElse(null);
    }

    /** Returns the text with members added to a class. They are given the modifier that an instance method needs there. */
    String withMembers(String binaryName, UnaryOperator<String> members) {
        String path = binaryName.substring(binaryName.lastIndexOf('.') + 1);
        boolean compact = unit.getTypeDecls().stream().anyMatch(this::isImplicit);
        String implicit = file.getName().replaceAll(".*/|\\.java$", "");
        if (compact && path.equals(implicit)) {
            return text + "\n" + Driver.NEW_METHOD
                    + members.apply("").replace("new " + implicit + "()", Driver.NEW + "()");
        }
        ClassTree owner = find(unit.getTypeDecls(), path);
        if (owner == null && syntaxError != null) {
            throw new InputException("The original cannot be compiled, so the kernel cannot be verified. " + syntaxError
                    + CompiledOriginal.REMEDY);
        }
        if (owner == null) {
            throw new InputException(file.getName() + " does not declare " + binaryName + ". Unroll the method again.");
        }
        int brace = end(owner) - 1;
        return text.substring(0, brace) + ";" + members.apply(owner.getKind() == Tree.Kind.INTERFACE ? "default" : "")
                + text.substring(brace);
    }

    /** Whether the compiler has made this class up, around the members of a compact source file. */
    private boolean isImplicit(Tree type) {
        return type instanceof ClassTree made
                && !made.getMembers().isEmpty()
                && start(type) >= start(made.getMembers().get(0));
    }

    private static @Nullable ClassTree find(List<? extends Tree> members, String path) {
        for (Tree member : members) {
            if (member instanceof ClassTree type && (path + "$").startsWith(type.getSimpleName() + "$")) {
                int next = type.getSimpleName().length() + 1;
                return next > path.length() ? type : find(type.getMembers(), path.substring(next));
            }
        }
        return null;
    }

    /**
     * Returns the text without the smallest part around each error, which is given by position.
     *
     * @param removed takes the text of each such part
     */
    String without(Map<Long, String> errors, Consumer<String> removed) {
        List<Edit> edits = new ArrayList<>();
        errors.forEach((position, message) -> edit(around(position), message).ifPresent(edits::add));
        edits.sort(Comparator.comparingInt(Edit::start).thenComparing(edit -> -edit.end()));
        StringBuilder patched = new StringBuilder();
        int done = 0;
        for (Edit edit : edits) {
            if (edit.start() >= done) {
                removed.accept(text.substring(edit.start(), edit.end()));
                patched.append(text, done, edit.start()).append(edit.replacement());
                patched.append("\n".repeat((int) text.substring(edit.start(), edit.end())
                        .chars()
                        .filter(c -> c == '\n')
                        .count()));
                done = edit.end();
            }
        }
        return patched.append(text, done, text.length()).toString();
    }

    /** @param path from the innermost tree outwards */
    private Optional<Edit> edit(List<Tree> path, String message) {
        String failure =
                "throw new " + UNCOMPILED.getName() + "(\"" + message.replaceAll("[^ -~]+|[\"\\\\]", " ") + "\");";
        // An initialiser runs whether or not the method needs it, so it must be removed. It cannot be replaced by a
        // throw.
        boolean inMethod = path.stream().anyMatch(MethodTree.class::isInstance);
        for (int i = 0; i + 1 < path.size(); i++) {
            String replacement = path.get(i) instanceof ClassTree type
                    ? stub(type)
                    : isComponent(path.get(i), path.get(i + 1))
                            ? "Object " + ((VariableTree) path.get(i)).getName()
                            : replacement(path.get(i), path.get(i + 1), inMethod ? failure : null);
            if (replacement != null) {
                return Optional.of(new Edit(start(path.get(i)), end(path.get(i)), replacement));
            }
        }
        return Optional.empty();
    }

    private static boolean isComponent(Tree tree, Tree parent) {
        return parent.getKind() == Tree.Kind.RECORD
                && tree instanceof VariableTree field
                && !field.getModifiers().getFlags().contains(Modifier.STATIC);
    }

    /**
     * The last resort for a class whose declaration does not compile. Code that uses its members is removed in the next
     * attempt.
     */
    private @Nullable String stub(ClassTree type) {
        if (type.getSimpleName().length() == 0
                || text.substring(start(type), end(type)).contains(Driver.CALL)) {
            return null;
        }
        String variables = type.getTypeParameters().stream()
                .map(TypeParameterTree::getName)
                .collect(joining(", "));
        return (type.getModifiers().getFlags().contains(Modifier.PUBLIC) ? "public " : "")
                + (type.getKind() == Tree.Kind.INTERFACE ? "interface " : "class ")
                + type.getSimpleName()
                + (variables.isEmpty() ? "" : "<" + variables + ">")
                + " {}";
    }

    private static @Nullable String replacement(Tree tree, Tree parent, @Nullable String failure) {
        if (tree instanceof AnnotationTree || tree instanceof ImportTree) {
            return "";
        }
        if (parent instanceof TypeParameterTree) {
            return "Cloneable";
        }
        if (parent instanceof ClassTree type) {
            return tree.equals(type.getExtendsClause())
                    ? "Object"
                    : type.getImplementsClause().contains(tree)
                            ? MARKERS.get(type.getImplementsClause().indexOf(tree) % MARKERS.size())
                            : type.getMembers().contains(tree) ? "" : null;
        }
        if (parent instanceof MethodTree method) {
            return method.getThrows().contains(tree)
                    ? "RuntimeException"
                    : tree instanceof BlockTree ? "{" + failure + "}" : null;
        }
        boolean leaves = tree instanceof ThrowTree || tree instanceof ReturnTree;
        boolean statement = leaves
                || parent instanceof BlockTree
                || (tree instanceof ExpressionStatementTree
                        && (parent instanceof CaseTree || parent instanceof IfTree));
        return !statement || failure == null ? null : leaves ? failure : "{ if (true) " + failure + "}";
    }

    private List<Tree> around(long position) {
        Deque<Tree> path = new ArrayDeque<>(List.of(unit));
        unit.accept(
                new TreeScanner<Void, Void>() {
                    @Override
                    public Void scan(@Nullable Tree tree, Void unused) {
                        if (tree != null && start(tree) <= position && position < end(tree)) {
                            path.push(tree);
                            super.scan(tree, null);
                        }
                        return null;
                    }
                },
                null);
        return List.copyOf(path);
    }

    private int start(Tree tree) {
        return (int) positions.getStartPosition(unit, tree);
    }

    private int end(Tree tree) {
        return (int) positions.getEndPosition(unit, tree);
    }
}
