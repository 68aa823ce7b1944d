package dev.metagen.generator.interpret;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.SimpleName;
import dev.metagen.generator.source.SourceField;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells results that a call leaves in fields from its scratch: the outputs are made from scratch, or nobody can see it. */
final class Leftovers {
    private final Machine machine;
    private final Set<ArrayValue> owned;
    private final BitSet needed;

    Leftovers(Machine machine, Set<ArrayValue> owned, BitSet needed) {
        this.machine = machine;
        this.owned = owned;
        this.needed = needed;
    }

    void check(Value receiver) {
        Map<SourceField, Variable> fields = new HashMap<>(machine.statics.fields());
        for (ObjectValue object = receiver instanceof ObjectValue self ? self : null;
                object != null;
                object = object.outer()) {
            fields.putAll(object.fields());
        }
        for (SourceField field : fields.keySet().stream()
                .sorted(Comparator.comparing(SourceField::name))
                .toList()) {
            BitSet data = dataIn(requireNonNull(fields.get(field)).peek());
            if (!data.isEmpty() && !data.intersects(needed) && (needed.isEmpty() || isVisible(field))) {
                throw new Refusal(
                                "The method leaves a result in the field '" + field.name()
                                        + "', and a kernel has no fields. Return the result, or write it to an array parameter.")
                        .at(field.declaration());
            }
        }
    }

    private BitSet dataIn(Value root) {
        BitSet data = new BitSet();
        Set<Value> seen = new HashSet<>(owned);
        Deque<Value> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Value value = pending.pop();
            if (value instanceof Value.Data number) {
                data.set(number.node());
            } else if (value instanceof ArrayValue array && seen.add(array)) {
                IntStream.range(0, array.length()).mapToObj(array::get).forEach(pending::push);
            } else if (value instanceof ObjectValue object && seen.add(object)) {
                object.fields().values().forEach(field -> pending.push(field.peek()));
            }
        }
        return data;
    }

    /** Whether the field is open to other classes, or named in a method that did not run, such as a getter. */
    private boolean isVisible(SourceField field) {
        if (!(field.declaration().getParentNode().orElse(null) instanceof FieldDeclaration declared)
                || !declared.isPrivate()) {
            return true;
        }
        return field.declaration().findRootNode().findAll(MethodDeclaration.class).stream()
                .anyMatch(method -> !machine.journal.hasRun(method) && mentions(method, field.name()));
    }

    private static boolean mentions(Node code, String name) {
        return code.findFirst(SimpleName.class, found -> found.asString().equals(name))
                .isPresent();
    }
}
