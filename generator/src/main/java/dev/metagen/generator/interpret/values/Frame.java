package dev.metagen.generator.interpret.values;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.type.Type;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.SourceClass;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One running method: its class, its receiver and the variables in scope. */
public final class Frame {
    private final SourceClass owner;
    private final @Nullable ObjectValue self;
    private final List<Variable> variables = new ArrayList<>();
    private @Nullable Node statement;
    private boolean outermost;

    public Frame(SourceClass owner, @Nullable ObjectValue self) {
        this.owner = owner;
        this.self = self;
    }

    public SourceClass owner() {
        return owner;
    }

    @Nullable
    public ObjectValue self() {
        return self;
    }

    /** The instance of the innermost class around this code that is the wanted one (JLS 15.8.4). */
    public ObjectValue enclosing(Predicate<SourceClass> wanted) {
        ObjectValue object = self;
        for (SourceClass type = owner; type != null && object != null; type = type.enclosing()) {
            if (wanted.test(type)) {
                return object;
            }
            object = object.outer(type);
        }
        throw new Refusal("There is no instance of the class here. Make the file compile first.");
    }

    public JavaType resolve(Type type) {
        return owner.scope().resolve(type);
    }

    public Variable declare(String name, JavaType type, Value value) {
        Variable variable = new Variable(name, type, value);
        variables.add(variable);
        return variable;
    }

    @Nullable
    public Variable find(String name) {
        for (int i = variables.size() - 1; i >= 0; i--) {
            if (variables.get(i).name().equals(name)) {
                return variables.get(i);
            }
        }
        return null;
    }

    /** Marks the start of a block, for {@link #leave}. */
    public int enter() {
        return variables.size();
    }

    public void leave(int mark) {
        while (variables.size() > mark) {
            variables.remove(variables.size() - 1);
        }
    }

    /** Whether it runs the text of an option, and no method. */
    public boolean isOutermost() {
        return outermost;
    }

    public void becomeOutermost() {
        outermost = true;
    }

    /** The statement that is running. */
    @Nullable
    public Node statement() {
        return statement;
    }

    public void moveTo(Node next) {
        statement = next;
    }
}
