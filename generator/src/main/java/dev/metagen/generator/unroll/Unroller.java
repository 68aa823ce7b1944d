package dev.metagen.generator.unroll;

import static java.util.stream.Collectors.joining;

import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.interpret.ArrayValue;
import dev.metagen.generator.interpret.Fidelity;
import dev.metagen.generator.interpret.FieldNote;
import dev.metagen.generator.interpret.Interpreter;
import dev.metagen.generator.interpret.ObjectValue;
import dev.metagen.generator.interpret.Value;
import dev.metagen.generator.optimize.Optimizer;
import dev.metagen.generator.source.Mentions;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.verifier.spec.Entry;
import dev.metagen.verifier.spec.InputException;
import dev.metagen.verifier.spec.Original;
import dev.metagen.verifier.spec.UserSpec;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Runs a user's method symbolically. It runs it twice, so that state between calls cannot go unnoticed. */
public final class Unroller {
    private final Target target;
    private final Bindings bindings;
    private final Signature signature;
    private final Mentions mentions = new Mentions();

    public Unroller(Target target, Bindings bindings) {
        this.target = target;
        this.bindings = bindings;
        this.signature = new Signature(target, bindings);
        signature.returns();
        if (target.method().isStatic() && !bindings.receiver().isEmpty()) {
            throw new InputException(
                    "The option receiver does not apply to the static method " + target.method() + ". Leave it out.");
        }
        if (!target.method().isStatic()
                && bindings.receiver().isEmpty()
                && !target.owner().constructors().isEmpty()
                && target.owner().constructors().stream()
                        .noneMatch(constructor -> constructor.parameterTypes().isEmpty())) {
            throw target.error(
                    "This instance method needs an object, and its class has no constructor without arguments. Give one with the receiver option, such as 'new "
                            + target.owner() + "(n)'.");
        }
    }

    public Target target() {
        return target;
    }

    public Original original(
            List<String> sources,
            List<String> sourcePath,
            List<String> classPath,
            List<String> used,
            Map<String, Charset> encodings,
            String digest) {
        return new Original(
                target.owner().binaryName(),
                receiver(),
                setup(),
                signature.call(),
                sources,
                sourcePath,
                classPath,
                used,
                encodings,
                digest);
    }

    public Unrolled unroll(int n, Fidelity fidelity, boolean trace) {
        Interpreter interpreter = new Interpreter(fidelity, trace, mentions);
        SourceClass owner = target.owner();
        interpreter.initialise(owner);
        Map<String, Value> size = Map.of("n", Value.of(n));
        Value receiver =
                target.method().isStatic() ? Value.NULL : interpreter.evaluate(receiver(), owner, Value.NULL, size);
        if (!target.method().isStatic()
                && !(receiver instanceof ObjectValue && receiver.type().fits(owner))) {
            throw new InputException("The receiver '" + receiver() + "' is not a " + owner
                    + ". Give an expression such as 'new " + owner + "(n)'.");
        }
        interpreter.run(setup(), owner, receiver, size);
        List<List<Integer>> dimensions = signature.data().stream()
                .map(parameter -> dimensions(parameter, text -> interpreter.evaluate(text, owner, receiver, size)))
                .toList();
        Supplier<Invocation> call =
                () -> new Invocation(interpreter, target, signature, bindings, receiver, n, dimensions);
        Invocation first = call.get();
        Graph graph = interpreter.graph(first.outputs());
        Invocation second = interpreter.repeat(call);
        Set<ArrayValue> owned = new HashSet<>(first.arrays());
        owned.addAll(second.arrays());
        List<FieldNote> fields = interpreter.auditFields(
                target.method(), receiver, bindings.frozen(), owned, interpreter.graph(second.outputs()));
        interpreter.refuseLooseOffsets(first.buffers().stream()
                .map(buffer -> signature.declared(buffer.addressing().offset()))
                .toList());
        if (first.outputs().isEmpty()
                && (first.closing().isEmpty() || first.buffers().isEmpty())) {
            throw target.error("At size " + n
                    + " the method changes no array parameter and returns nothing. Check the size and the arguments.");
        }
        requireSame(interpreter, first, second);
        Map<String, String> aliases = new TreeMap<>();
        bindings.aliases()
                .forEach((name, other) -> aliases.put(
                        signature.named(name).name(), signature.named(other).name()));
        Entry entry = new Entry(
                target.method().name(),
                signature.returns(),
                signature.kept().stream()
                        .map(kept -> new Entry.Parameter(kept.type(), kept.name()))
                        .toList(),
                first.buffers());
        List<String> distinct = interpreter.findings().compared().stream()
                .map(pair -> pair.stream()
                        .map(name -> signature.named(name).name())
                        .sorted()
                        .collect(joining(":")))
                .distinct()
                .sorted()
                .toList();
        return new Unrolled(
                entry, aliases, distinct, graph, first.locals(), first.closing(), fields, interpreter.findings());
    }

    /** Equal computations fold into the same nodes. */
    private void requireSame(Interpreter interpreter, Invocation first, Invocation second) {
        List<Graph.Output> both = Optimizer.strictly(
                        interpreter.graph(Stream.concat(first.outputs().stream(), second.outputs().stream())
                                .toList()))
                .outputs();
        int count = first.outputs().size();
        if (!both.subList(0, count).equals(both.subList(count, both.size()))
                || !first.closing().equals(second.closing())) {
            throw target.error(
                    "The first call leaves state that makes the second compute something else, and a kernel has no state. Do that work in the setup option.");
        }
    }

    private List<Integer> dimensions(Signature.Kept parameter, Function<String, Value> evaluate) {
        if (!parameter.type().isArray()) {
            return List.of();
        }
        int rank = parameter.type().componentType().isArray() ? 2 : 1;
        String text = bindings.lengths().getOrDefault(parameter.declared(), rank == 1 ? "n" : "n, n");
        ArrayValue values = (ArrayValue) evaluate.apply("new long[] {" + text + "}");
        long[] lengths = IntStream.range(0, values.length())
                .mapToLong(i -> values.get(i) instanceof Value.Whole whole ? whole.value() : -1)
                .toArray();
        if (lengths.length != rank
                || LongStream.of(lengths).anyMatch(length -> length < 0 || length > UserSpec.MAX_CELLS)
                || LongStream.of(lengths).reduce(1, (a, b) -> a * b) > UserSpec.MAX_CELLS) {
            throw new InputException("The length of '" + parameter.declared() + "' is " + Arrays.toString(lengths)
                    + ", but must be " + (rank == 1 ? "one number" : "two numbers, such as 2,n,") + " for 0 to "
                    + UserSpec.MAX_CELLS + " cells. Set it with the length option.");
        }
        return LongStream.of(lengths).mapToObj(length -> (int) length).toList();
    }

    private String receiver() {
        return target.method().isStatic()
                ? ""
                : bindings.receiver().isEmpty() ? "new " + target.owner() + "()" : bindings.receiver();
    }

    private String setup() {
        return bindings.setup().isEmpty() ? "" : bindings.setup() + ";";
    }
}
