package dev.metagen.generator.unroll;

import static java.util.stream.Collectors.joining;

import dev.metagen.generator.graph.Checks;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.interpret.Fidelity;
import dev.metagen.generator.interpret.Findings;
import dev.metagen.generator.interpret.Freeze;
import dev.metagen.generator.interpret.Interpreter;
import dev.metagen.generator.interpret.values.ObjectValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.optimize.Optimizer;
import dev.metagen.generator.source.FieldUses;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.user.Frozen;
import dev.metagen.spec.user.Original;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs a user's method symbolically. It runs it twice, so that state between calls cannot go unnoticed. */
public final class Unroller {
    private final Target target;
    private final Bindings bindings;
    private final Signature signature;
    private final FieldUses fieldUses = new FieldUses();

    private final Bytecodes bytecodes;

    public Unroller(Target target, Bindings bindings, Bytecodes bytecodes) {
        this.bytecodes = bytecodes;
        this.target = target;
        this.bindings = bindings;
        this.signature = new Signature(target, bindings);

        if (target.method().isStatic() && !bindings.receiver().isEmpty()) {
            throw new InputException(
                    "The option receiver does not apply to the static method " + target.method() + ". Leave it out.");
        }
        if (!target.method().isStatic()
                && bindings.receiver().isEmpty()
                && !Signature.needsNoArguments(target.owner())
                && !isPacked()) {
            throw target.error(
                    "This instance method needs an object, and its class has no constructor without arguments. Give one with the receiver option, such as '"
                            + Signature.example(target.owner()) + "'.");
        }
    }

    public Target target() {
        return target;
    }

    public Freeze freeze() {
        return bindings.freeze();
    }

    /** A copy of this unroller, with further values for the options data and freeze. */
    Unroller with(Collection<String> data, Collection<String> frozen) {
        return new Unroller(target, bindings.with(data, frozen), bytecodes);
    }

    /** The result is no kernel yet if its findings have a deviation that the user has not accepted. */
    public Unrolled unroll(int n, Fidelity fidelity, boolean trace) {
        return unroll(n, fidelity, trace, true);
    }

    /** Throws if the method cannot be run at this size. It is quicker than unrolling, since it compiles nothing. */
    void tryToRun(int n) {
        unroll(n, Fidelity.STRICT, false, false);
    }

    private Unrolled unroll(int n, Fidelity fidelity, boolean trace, boolean audits) {
        Interpreter interpreter = new Interpreter(fidelity, trace, fieldUses, bindings.freeze());
        SourceClass owner = target.owner();
        Map<String, String> values = interpreter.stateValues(owner);
        interpreter.initialise(owner);
        Map<String, Value> size = Map.of("n", Value.of(n));
        Value receiver = target.method().isStatic() ? Value.NULL : makeReceiver(interpreter, size);
        Scope scope = new Scope(interpreter, owner, receiver, size);
        interpreter.prepare(() -> scope.run(setup()));
        List<DataBinding> dataBindings = dataBindings(signature.withObjects(scope));
        List<List<Integer>> dimensions = Stream.concat(
                        signature.kept().stream()
                                .filter(kept -> kept.role() == Signature.Role.DATA)
                                .map(kept -> dimensions(kept, scope)),
                        dataBindings.stream().map(DataBinding::dimensions))
                .toList();
        Supplier<Invocation> call = () -> new Invocation(scope, target, signature, bindings, dataBindings, dimensions);
        Invocation first = call.get();
        Graph graph = first.renumbered(first.outputs());
        Checks checks = first.checks();
        Invocation second = interpreter.repeat(call, owner, Map.of("", receiver));
        Entry entry = first.entry(target.method().name());
        Findings findings = interpreter.findings();
        Original original = bytecodes.locate(
                new Original(
                        owner.binaryName(),
                        receiver(),
                        setup(),
                        signature.call(),
                        first.adapter(),
                        new Frozen(values, findings.dropsLocks(), List.copyOf(findings.replacedExceptions()))),
                findings.units());
        if (audits) {
            Map<String, Value> roots = new HashMap<>(second.passed(signature::isDefaultObject));
            roots.put("", receiver);
            interpreter.auditFields(
                    owner,
                    roots,
                    second.passed(bindings.arguments()::containsKey),
                    classes -> bytecodes.analyse(original, entry, classes));
        }
        interpreter.refuseLooseOffsets(signature.kept().stream()
                .filter(kept -> entry.buffers().stream()
                        .map(Buffer::addressing)
                        .anyMatch(at ->
                                at.offset().equals(kept.name()) || at.stride().equals(kept.name())))
                .map(Signature.Kept::declared)
                .toList());
        if (audits && findings.unaccepted().isEmpty()) {
            if (first.outputs().isEmpty()
                    && checks.isEmpty()
                    && (first.effects().closing().isEmpty() || entry.buffers().isEmpty())) {
                throw target.error(
                        "At size " + n + " the method changes no array parameter and returns nothing. "
                                + "Check the size and the arguments. If its results are in fields, name those in the data option.");
            }
            requireSame(interpreter, first, second);
        }
        Map<String, String> aliases = new TreeMap<>();
        bindings.aliases()
                .forEach((name, other) -> aliases.put(
                        signature.named(name).name(), signature.named(other).name()));
        List<String> distinct = interpreter.findings().compared().stream()
                .map(pair -> pair.stream().map(first::nameOf).sorted().collect(joining(":")))
                .distinct()
                .sorted()
                .toList();
        return new Unrolled(
                entry,
                aliases,
                distinct,
                first.optionalArrays(),
                graph,
                first.effects().locals(),
                first.effects().closing(),
                checks,
                original,
                first.layouts(),
                findings);
    }

    private Value makeReceiver(Interpreter interpreter, Map<String, Value> size) {
        SourceClass owner = target.owner();
        Value receiver = interpreter.prepare(() -> interpreter.evaluate(receiver(), owner, Value.NULL, size));
        if (!(receiver instanceof ObjectValue && receiver.type().fits(owner))) {
            throw new InputException("The receiver '" + receiver() + "' is not a " + owner
                    + ". Give an expression such as '" + Signature.example(owner) + "'.");
        }
        return receiver;
    }

    private List<DataBinding> dataBindings(Scope scope) {
        List<DataBinding> dataBindings = new ArrayList<>();
        for (DataPath path : signature.paths()) {
            DataBinding binding = new DataBinding(
                    path,
                    AdapterTarget.of(path, signature, scope),
                    "$" + (signature.kept().size() + dataBindings.size()),
                    bindings.lengths().get(path.text()),
                    scope);
            for (DataBinding other : dataBindings) {
                if (other.holder().equals(binding.holder())
                        || (other.identity().isPresent() && other.identity().equals(binding.identity()))) {
                    throw path.error("is the same as '" + other.path().text() + "'. Name it once.");
                }
            }
            dataBindings.add(binding);
        }
        return dataBindings;
    }

    /** Equal computations fold into the same nodes. */
    private void requireSame(Interpreter interpreter, Invocation first, Invocation second) {
        List<Graph.Output> both = Optimizer.strictly(
                        interpreter.graph(Stream.concat(first.results().stream(), second.results().stream())
                                .toList()))
                .outputs();
        int count = first.results().size();
        if (!both.subList(0, count).equals(both.subList(count, both.size()))
                || !first.effects().closing().equals(second.effects().closing())) {
            throw target.error(
                    "The first call leaves state that makes the second compute something else, and a kernel has no state. Do that work in the setup option.");
        }
    }

    private List<Integer> dimensions(Signature.Kept parameter, Scope scope) {
        if (!parameter.type().isArray()) {
            return List.of();
        }
        int rank = parameter.type().componentType().isArray() ? 2 : 1;
        return scope.dimensions(
                parameter.declared(),
                rank,
                bindings.lengths().getOrDefault(parameter.declared(), rank == 1 ? "n" : "n, n"));
    }

    /** Whether the receiver is all data, so that any will do. */
    private boolean isPacked() {
        return bindings.data().contains("this") && Packing.of(target.owner()).isPresent();
    }

    private String receiver() {
        if (target.method().isStatic() || !bindings.receiver().isEmpty()) {
            return bindings.receiver();
        }
        return Signature.needsNoArguments(target.owner())
                ? "new " + target.owner() + "()"
                : target.owner().numberFields().stream()
                        .map(field -> "(" + field.type() + ") 1")
                        .collect(joining(", ", "new " + target.owner() + "(", ")"));
    }

    private String setup() {
        return bindings.setup().isEmpty() ? "" : bindings.setup() + ";";
    }
}
