package dev.metagen.generator.unroll;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import dev.metagen.spec.transform.DataType;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Ties one parameter of the kernel to data in a field or an object. */
final class DataBinding {
    private static final String INDEX = "$i";

    private final DataPath path;
    private final AdapterTarget holder;
    private final Scope scope;
    private final String array;
    private final Value found;
    private final Primitive number;
    private final List<Integer> dimensions;
    private final @Nullable Packing packing;
    private final boolean many;
    private final String filling;

    /**
     * @param array the parameter, in Java
     * @param length the text of the length option, if it is given
     */
    DataBinding(DataPath path, AdapterTarget holder, String array, @Nullable String length, Scope scope) {
        this.path = path;
        this.holder = holder;
        this.array = array;
        this.scope = scope;
        found = scope.evaluate(holder.getter());
        JavaType type = found instanceof ArrayValue ? found.type() : holder.type();
        Class<?> plain = Signature.numeric(type);
        many = type instanceof ArrayType;
        if (length != null && !many) {
            throw path.error("is not an array, so it has no length. Leave that option out.");
        }
        if (plain != null) {
            packing = null;
            number = Primitive.of(DataType.of(plain));
            dimensions = many ? lengths(plain.componentType().isArray() ? 2 : 1, length) : List.of(1);
            filling = "";
        } else {
            JavaType element = Packing.classOf(found, type);
            packing = Packing.of(element)
                    .orElseThrow(() -> path.error("is a " + element + ", whose fields are not numbers of one type."
                            + fieldsOf(path, element, many)));
            number = packing.number();
            dimensions = scope.dimensions(
                    path.text(),
                    1,
                    packing.size() + "L * " + (many ? lengths(1, length).get(0) : 1));
            filling = filling(packing, length == null);
        }
    }

    private static String fieldsOf(DataPath path, JavaType type, boolean many) {
        String names = !(type instanceof SourceClass source)
                ? ""
                : source.instanceFields().stream()
                        .filter(field -> Signature.numeric(field.type()) != null)
                        .map(field -> path.text() + (many ? "[0]." : ".") + field.name())
                        .collect(joining(","));
        return names.isEmpty()
                ? " Name the fields inside it that hold numbers."
                : " Name those that are data, out of --data " + names + ".";
    }

    private List<Integer> lengths(int rank, @Nullable String given) {
        if (given != null || !(found instanceof ArrayValue whole)) {
            return scope.dimensions(path.text(), rank, given != null ? given : rank == 1 ? "n" : "n, n");
        }
        List<Integer> widths = rank == 1
                ? List.of()
                : Packing.objects(whole).stream()
                        .map(row -> row instanceof ArrayValue cells ? cells.length() : -1)
                        .distinct()
                        .toList();
        if (widths.size() != rank - 1 || widths.contains(-1)) {
            throw path.error("has rows of different lengths. Name each, as in --data " + path.text() + "[0].");
        }
        return scope.dimensions(path.text(), rank, whole.length() + (rank == 1 ? "" : ", " + widths.get(0)));
    }

    /** Objects that are there are filled, so that all who know them see the data. Immutable ones are made anew. */
    private String filling(Packing objects, boolean mayStay) {
        List<Value> existing = Packing.objects(found);
        Optional<String> construction = objects.construction(array, INDEX, scope);
        AdapterTarget each = each(objects);
        boolean stay = mayStay
                && existing.stream().allMatch(object -> object.type() == objects.type())
                && new HashSet<>(existing).size() == existing.size()
                && (construction.isEmpty() || objects.fields().stream().noneMatch(SourceField::isFinal));
        if (stay) {
            return forEach(objects.fill(each.getter(), array, INDEX));
        }
        if (construction.isEmpty() && !Signature.needsNoArguments(objects.type())) {
            throw path.error(
                    "needs objects of " + objects.type()
                            + ", which has no constructor that takes just its fields, or nothing. Make them with the arg or setup option.");
        }
        String type = scope.name(objects.type());
        String declared = holder.type() instanceof ArrayType given ? scope.name(given.component()) : type;
        return (many ? holder.assign("new " + declared + "[" + dimensions.get(0) / objects.size() + "]") : "")
                + forEach(each.assign(construction.orElse("new " + type + "()"))
                        + objects.fill(each.getter(), array, INDEX));
    }

    private AdapterTarget each(Packing objects) {
        return many ? holder.cell(INDEX, objects.type()) : holder;
    }

    private String forEach(String statements) {
        String end = many ? array + ".length / " + requireNonNull(packing).size() : "1";
        return "for (int " + INDEX + " = 0; " + INDEX + " < " + end + "; " + INDEX + "++) { " + statements + "} ";
    }

    DataPath path() {
        return path;
    }

    AdapterTarget holder() {
        return holder;
    }

    /** The array or object that it held after the set-up, if any. */
    Optional<Value> identity() {
        return found instanceof ArrayValue || found instanceof ObjectValue ? Optional.of(found) : Optional.empty();
    }

    /** A number is passed as an array of one cell, unless the run shows that it is only read. */
    Class<?> type() {
        return dimensions.size() == 2
                ? number.runtime().arrayType().arrayType()
                : number.runtime().arrayType();
    }

    List<Integer> dimensions() {
        return dimensions;
    }

    boolean isNumber() {
        return packing == null && !many;
    }

    boolean isPacked() {
        return packing != null;
    }

    /** Whether the field holds the parameter's own array during the call. */
    boolean isShared() {
        return packing == null && many;
    }

    Optional<String> layout(String name) {
        return Optional.ofNullable(packing).map(objects -> objects.describe(name, many));
    }

    /** @param plain whether the parameter is a number, and not an array */
    String before(boolean plain) {
        return packing != null ? filling : holder.assign(many || plain ? array : array + "[0]");
    }

    /** The first statement after a call. It saves the fields' arrays, since the call may have exchanged them. */
    String snapshot(Value now, Value given) {
        if (isPacked()
                && many
                && !(now instanceof ArrayValue objects
                        && objects.length() * requireNonNull(packing).size() == dimensions.get(0))) {
            throw path.error("has another length after the call, which a parameter cannot. Return the result instead.");
        }
        if (!isShared() || now.equals(given)) {
            return "";
        }
        if (!(now instanceof ArrayValue other) || dimensions.size() == 2 || other.length() != dimensions.get(0)) {
            throw path.error(
                    "holds another matrix, or an array of another length, after the call. Copy the result into it instead.");
        }
        return number + "[] " + array + "t = ((" + number + "[]) " + holder.getter() + ").clone(); ";
    }

    /** @param replaced whether it has taken a snapshot */
    String after(boolean plain, boolean replaced) {
        if (packing != null) {
            return forEach(packing.empty(each(packing).getter(), array, INDEX));
        }
        if (replaced) {
            return "java.lang.System.arraycopy(" + array + "t, 0, " + array + ", 0, " + array + ".length); ";
        }
        // These checks pass when the kernel is made. They fail if the source has changed since then.
        String changed = many ? holder.getter() + " != " + array : "!" + holder.getter() + ".equals(" + array + ")";
        return many || plain
                ? "if (" + changed + ") throw new java.lang.IllegalStateException(\"it assigns " + path.text() + "\"); "
                : array + "[0] = (" + number + ") " + holder.getter() + "; ";
    }
}
