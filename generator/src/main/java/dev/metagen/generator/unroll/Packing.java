package dev.metagen.generator.unroll;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.AccessSpecifier;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourceField;
import dev.metagen.spec.text.InputException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** How objects whose fields are numbers of one type lie in a flat array: one after the other, with the fields in declared order. */
record Packing(SourceClass type, List<SourceField> fields) {
    static Optional<Packing> of(JavaType type) {
        return type instanceof SourceClass source && !source.numberFields().isEmpty()
                ? Optional.of(new Packing(source, source.numberFields()))
                : Optional.empty();
    }

    /** The class of an object, or the one class of the objects in an array. Else what is declared. */
    static JavaType classOf(Value value, JavaType declared) {
        List<JavaType> found =
                objects(value).stream().map(Value::type).distinct().toList();
        return found.size() == 1 && found.get(0) instanceof SourceClass
                ? found.get(0)
                : declared instanceof ArrayType array ? array.component() : declared;
    }

    static List<Value> objects(Value value) {
        return value instanceof ArrayValue array
                ? IntStream.range(0, array.length()).mapToObj(array::get).toList()
                : List.of(value);
    }

    Primitive number() {
        return (Primitive) fields.get(0).type();
    }

    int size() {
        return fields.size();
    }

    String describe(String array, boolean many) {
        return array + " holds " + fields.stream().map(SourceField::name).collect(joining(", ")) + " of "
                + (many ? "each " : "a ") + type + ".";
    }

    /** @param index of the object */
    String cell(String array, String index, int field) {
        return array + "[" + size() + " * " + index + " + " + field + "]";
    }

    String fill(String object, String array, String index) {
        return IntStream.range(0, size())
                .mapToObj(i -> AdapterTarget.field(object, fields.get(i)).assign(cell(array, index, i)))
                .collect(joining());
    }

    String empty(String object, String array, String index) {
        return IntStream.range(0, size())
                .mapToObj(i -> cell(array, index, i) + " = (" + number() + ") "
                        + AdapterTarget.field(object, fields.get(i)).getter() + "; ")
                .collect(joining());
    }

    /**
     * Java that makes an object by a constructor which only stores its arguments, if there is one. It also works out the
     * transient fields.
     */
    Optional<String> construction(String array, String index, Scope scope) {
        boolean hidden = type.constructors().stream()
                .anyMatch(made -> made.parameterTypes().equals(Collections.nCopies(size(), number()))
                        && (!made.isAccessibleFrom(scope.owner()) || made.access() == AccessSpecifier.PROTECTED));
        ArrayValue probe = scope.interpreter().input(number(), Integer.MAX_VALUE, size());
        Function<IntFunction<String>, String> call = argument -> IntStream.range(0, size())
                .mapToObj(argument)
                .collect(joining(", ", "new " + scope.name(type) + "(", ")"));
        try {
            Scope made = scope.with("$p", scope.with("$p", probe).evaluate(call.apply(i -> "$p[" + i + "]")));
            List<Value> stored = fields.stream()
                    .map(field -> made.evaluate(AdapterTarget.field("$p", field).getter()))
                    .toList();
            List<Integer> places = objects(probe).stream().map(stored::indexOf).toList();
            return hidden || places.contains(-1)
                    ? Optional.empty()
                    : Optional.of(call.apply(i -> cell(array, index, places.get(i))));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
