package dev.metagen.generator.interpret.values;

import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An instance of a class whose source we have. */
public final class ObjectValue implements Value {
    private final SourceClass type;
    private final @Nullable ObjectValue outer;
    private final IdentityHashMap<SourceField, Variable> fields = new IdentityHashMap<>(2);
    private Map<SourceClass, ObjectValue> inheritedOuters = Map.of();
    private @Nullable SourceField constant;

    private final int born;
    private @Nullable Either<ObjectValue> either;

    /** @param born the epoch of the access log in which the object was created */
    public ObjectValue(SourceClass type, @Nullable ObjectValue outer, int born) {
        this.born = born;
        this.type = type;
        this.outer = outer;
    }

    /** One of two objects of one class. It has no fields of its own. */
    public ObjectValue(Either<ObjectValue> either) {
        this(either.yes().type, either.yes().outer, either.yes().born);
        this.inheritedOuters = either.yes().inheritedOuters;
        this.either = either;
    }

    @Nullable
    public Either<ObjectValue> either() {
        return either;
    }

    @Override
    public SourceClass type() {
        return type;
    }

    /** The enclosing instance, for an inner class. */
    @Nullable
    public ObjectValue outer() {
        return outer;
    }

    /** The enclosing instance, as the code of its class or of one superclass sees it. */
    @Nullable
    public ObjectValue outer(SourceClass seenFrom) {
        return seenFrom == type ? outer : inheritedOuters.get(seenFrom);
    }

    public void enclose(SourceClass superclass, ObjectValue instance) {
        inheritedOuters = new HashMap<>(inheritedOuters);
        inheritedOuters.put(superclass, instance);
    }

    public Variable field(SourceField field) {
        return fields.computeIfAbsent(field, key -> new Variable(key.name(), key.type(), Value.initial(key.type())));
    }

    public int born() {
        return born;
    }

    /** The fields that have been used. */
    public Map<SourceField, Variable> fields() {
        return fields;
    }

    /** The enum constant that this is, if any. */
    @Nullable
    public SourceField constant() {
        return constant;
    }

    public void becomeConstant(SourceField field) {
        constant = field;
    }
}
