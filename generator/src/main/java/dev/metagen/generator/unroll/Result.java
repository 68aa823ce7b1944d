package dev.metagen.generator.unroll;

import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Primitive;
import java.util.List;
import java.util.Optional;

/**
 * What a kernel returns in place of its original's result.
 *
 * @param statements end a {@code FieldAdapter}. They are empty if the result needs none
 * @param layout a sentence on a flat array, or empty
 */
record Result(Class<?> type, String statements, String layout) {
    static final String VARIABLE = "$r";

    /** @param scope has the objects of the call, and its result */
    static Result of(Target target, Signature signature, List<DataBinding> dataBindings, Scope scope) {
        JavaType declared = target.method().returnType().unboxed();
        AdapterTarget holder = new AdapterTarget(VARIABLE, "", declared);
        Optional<DataPath> part = signature.resultPath();
        if (part.isPresent()) {
            holder = holder.follow(part.get(), 1, scope);
        }
        Class<?> plain = holder.type() == Primitive.VOID ? void.class : Signature.numeric(holder.type());
        if (plain != null) {
            if (part.isPresent() && !plain.isArray()) {
                throw part.get()
                        .error("is a number. Name an array of the result, or unroll a method that returns the number.");
            }
            return new Result(
                    plain, part.isEmpty() ? "" : "return (" + plain.getSimpleName() + ") " + holder.getter() + ";", "");
        }
        Value value = scope.evaluate(holder.getter());
        for (int i = 0; i < dataBindings.size(); i++) {
            DataBinding binding = dataBindings.get(i);
            if (binding.isPacked() && scope.evaluate(binding.holder().getter()).equals(value)) {
                return new Result(binding.type(), "return $" + (signature.kept().size() + i) + ";", "");
            }
        }
        // A method that returns its object, or one that it was given, does so only for chained calls.
        if (value instanceof ObjectValue
                && (value.equals(scope.receiver())
                        || Packing.objects(scope.evaluate(AdapterTarget.OBJECTS))
                                .contains(value))) {
            return new Result(void.class, "", "");
        }
        return packed(target, holder, value);
    }

    private static Result packed(Target target, AdapterTarget holder, Value value) {
        JavaType element = Packing.classOf(value, holder.type());
        Packing packing = Packing.of(element)
                .orElseThrow(() -> target.error(
                        "A kernel returns only numbers, arrays of them, and objects whose fields are numbers of one type, not "
                                + holder.type() + ". " + advice(element)));
        boolean many = value instanceof ArrayValue;
        String count = many ? "((Object[]) " + holder.getter() + ").length" : "1";
        String object = many ? holder.cell("$i", element).getter() : holder.getter();
        return new Result(
                packing.number().runtime().arrayType(),
                packing.number() + "[] $f = new " + packing.number() + "[" + packing.size() + " * " + count
                        + "]; for (int $i = 0; $i < " + count + "; $i++) { " + packing.empty(object, "$f", "$i")
                        + "} return $f;",
                packing.describe("The result", many));
    }

    private static String advice(JavaType type) {
        return Signature.firstArray(type)
                .map(field -> "To return one of its arrays, use --data " + DataPath.RESULT + "." + field.name() + ".")
                .orElse("Unroll a method that does.");
    }
}
