package dev.metagen.generator.unroll;

import com.github.javaparser.ast.expr.LiteralExpr;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import dev.metagen.spec.text.Keyword;
import dev.metagen.spec.user.FieldAdapter;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A field, an array's cell or an object of the call, as the Java of a {@link FieldAdapter} reaches it.
 *
 * @param getter gives it as an {@code Object}
 * @param setter a statement, with {@link #VALUE} for what it assigns
 */
record AdapterTarget(String getter, String setter, JavaType type) {
    private static final String VALUE = "#";

    /** The variable in which the objects of a call lie. The receiver is the first. */
    static final String OBJECTS = "$o";

    static AdapterTarget object(int place, JavaType type) {
        String cell = OBJECTS + "[" + place + "]";
        return new AdapterTarget(cell, cell + " = " + VALUE + ";", type);
    }

    /** @param owner Java for an object, or for the name of a class */
    static AdapterTarget field(String owner, SourceField field) {
        String arguments = "(" + owner + ", \"" + field.name() + "\"";
        return new AdapterTarget(
                FieldAdapter.GET + arguments + ")", FieldAdapter.SET + arguments + ", " + VALUE + ");", field.type());
    }

    AdapterTarget cell(String index, JavaType component) {
        String cell = "((Object[]) " + getter + ")[" + index + "]";
        return new AdapterTarget(cell, cell + " = " + VALUE + ";", component);
    }

    String assign(String value) {
        return setter.replace(VALUE, value) + " ";
    }

    /** Finds what a path names, in the objects as they are before a call. */
    static AdapterTarget of(DataPath path, Signature signature, Scope scope) {
        Optional<AdapterTarget> root = signature.object(path.first());
        if (root.isPresent()) {
            return root.get().follow(path, 1, scope);
        }
        SourceClass owner = scope.owner();
        SourceField visible = owner.visibleField(path.first());
        if (visible != null && visible.isStatic()) {
            return ofStatic(path, visible).follow(path, 1, scope);
        }
        if (scope.receiver() instanceof ObjectValue self && self.type().instanceField(path.first()) != null) {
            return object(0, owner).follow(path, 0, scope);
        }
        for (int dot = 1; dot < path.steps().size(); dot++) {
            SourceField field =
                    owner.scope().find(String.join(".", path.steps().subList(0, dot))) instanceof SourceClass type
                            ? type.field(path.steps().get(dot))
                            : null;
            if (field != null) {
                return field.isStatic()
                        ? ofStatic(path, field).follow(path, dot + 1, scope)
                        : object(0, owner).follow(path, dot, scope);
            }
        }
        throw Keyword.unknown(
                "data",
                path.first(),
                Stream.concat(
                                signature.objectNames().stream(),
                                Stream.concat(owner.instanceFields().stream(), owner.declaredFields().stream())
                                        .map(SourceField::name))
                        .distinct()
                        .toList());
    }

    private static AdapterTarget ofStatic(DataPath path, SourceField field) {
        requireVariable(path, field);
        return field('"' + field.owner().binaryName() + '"', field);
    }

    /** The compiler copies a constant to where it is used, and no class file can open an interface's field. */
    private static void requireVariable(DataPath path, SourceField field) {
        if (field.owner().isInterface()
                || (field.isFinal()
                        && field.type() instanceof Primitive
                        && field.initializer() instanceof LiteralExpr)) {
            throw path.error("is a constant. Leave that option out, or pass the value as a parameter.");
        }
    }

    AdapterTarget follow(DataPath path, int from, Scope scope) {
        AdapterTarget holder = this;
        for (String step : path.steps().subList(from, path.steps().size())) {
            Value value = scope.evaluate(holder.getter);
            if (DataPath.isIndex(step)) {
                if (!(value instanceof ArrayValue array)
                        || array.type().component() instanceof Primitive
                        || Integer.parseInt(step) >= array.length()) {
                    throw path.error(
                            "has an index, but no array of rows or objects with that cell. Name the whole array.");
                }
                holder = holder.cell(step, array.type().component());
            } else if (value instanceof ObjectValue object) {
                SourceField field = object.type().instanceField(step);
                if (field == null) {
                    throw Keyword.unknown(
                            "field of " + object.type(),
                            step,
                            object.type().instanceFields().stream()
                                    .map(SourceField::name)
                                    .toList());
                }
                requireVariable(path, field);
                holder = field(holder.getter, field);
            } else {
                throw path.error(
                        "has no object before '" + step + "'. Make one with the arg, receiver or setup option.");
            }
        }
        return holder;
    }
}
