package dev.metagen.generator.unroll;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Checks;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Rejection;
import dev.metagen.generator.interpret.Interpreter;
import dev.metagen.generator.interpret.offsets.Extent;
import dev.metagen.generator.interpret.offsets.Footprint;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.optimize.Optimizer;
import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.user.FieldAdapter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One symbolic call of a user's method, and all that its caller holds afterwards. */
final class Invocation {
    private final Interpreter interpreter;
    private final Signature signature;
    private final List<DataBinding> dataBindings;
    private final List<Signature.Kept> parameters;
    private final List<Argument> arguments = new ArrayList<>();
    private final List<Graph.Output> outputs = new ArrayList<>();
    private final Map<Integer, Footprint> footprints = new HashMap<>();
    private final Map<DataBinding, String> snapshots = new LinkedHashMap<>();
    private final List<Rejection> rejections;
    private final Graph.Output fault;
    private final List<Graph.Output> throwing;
    private final Map<String, Value> passed = new HashMap<>();
    private final Result result;
    private final CallEffects effects;

    /** @param dimensions for each data parameter */
    Invocation(
            Scope start,
            Target target,
            Signature signature,
            Bindings bindings,
            List<DataBinding> dataBindings,
            List<List<Integer>> dimensions) {
        this.interpreter = start.interpreter();
        this.signature = signature;
        this.dataBindings = dataBindings;
        this.parameters = signature.keptWith(dataBindings);
        Scope scope = withArguments(signature.startCall(start), bindings, dimensions);
        scope.run(dataBindings.stream().map(binding -> binding.before(false)).collect(joining()));
        Value returned = scope.evaluate(signature.call());
        List<Value> values = interpreter.arguments();
        IntStream.range(
                        0,
                        Math.min(values.size(), target.method().parameterTypes().size()))
                .forEach(i -> passed.put(target.method().parameterName(i), values.get(i)));
        scope = scope.with(Result.VARIABLE, returned);
        for (DataBinding binding : dataBindings) {
            snapshots.put(
                    binding,
                    binding.snapshot(
                            scope.evaluate(binding.holder().getter()),
                            argument(binding).value()));
        }
        result = Result.of(target, signature, dataBindings, scope);
        Value converted = scope.run(after(binding -> false) + result.statements());
        arguments.forEach(argument -> outputs.addAll(argument.outputs(interpreter)));
        effects = new CallEffects(
                interpreter,
                target,
                arguments,
                result.type(),
                result.statements().isEmpty() ? returned : converted);
        outputs.addAll(effects.outputs());
        rejections = interpreter.rejections();
        fault = new Graph.Output(new Cell(arguments.size(), 0), interpreter.fault());
        throwing = interpreter.throwing();
        for (Argument argument : arguments) {
            if (argument.dimensions().size() == 1) {
                footprints.put(argument.number(), interpreter.footprint(requireNonNull(argument.extent())));
            }
        }
    }

    private Scope withArguments(Scope start, Bindings bindings, List<List<Integer>> dimensions) {
        Map<String, Value> values = new HashMap<>();
        for (Signature.Kept kept : parameters) {
            if (kept.role() == Signature.Role.DATA) {
                arguments.add(Argument.of(
                        interpreter,
                        kept,
                        arguments.size(),
                        dimensions.get(arguments.size()),
                        !bindings.pitches().isEmpty()));
                values.put(kept.declared(), arguments.get(arguments.size() - 1).value());
            } else if (kept.role() != Signature.Role.ALIAS) {
                values.put(
                        kept.declared(),
                        new Value.Offset(new Value.Unknown(kept.declared(), kept.role() == Signature.Role.PITCH)));
            }
        }
        interpreter.hintOffsets(
                arguments.stream()
                        .filter(argument -> argument.parameter().type() == int.class)
                        .collect(Collectors.toMap(
                                argument -> new Cell(argument.number(), 0),
                                argument -> argument.parameter().declared())),
                Stream.concat(bindings.lengths().keySet().stream(), bindings.data().stream())
                        .toList());
        Scope scope = start;
        for (int i = 0; i < parameters.size(); i++) {
            String declared = parameters.get(i).declared();
            scope = scope.with(
                    "$" + i, requireNonNull(values.get(bindings.aliases().getOrDefault(declared, declared))));
        }
        return scope;
    }

    /** The outputs, with their cells numbered as in the run. See {@link #renumbered}. */
    List<Graph.Output> outputs() {
        return outputs;
    }

    /** The outputs, and also the nodes that decide whether the data is rejected. */
    List<Graph.Output> results() {
        return Stream.of(outputs, throwing, List.of(fault))
                .flatMap(List::stream)
                .toList();
    }

    CallEffects effects() {
        return effects;
    }

    /** The arguments that the method was given, by the names of its parameters. */
    Map<String, Value> passed(Predicate<String> wanted) {
        return passed.keySet().stream().filter(wanted).collect(Collectors.toMap(name -> name, passed::get));
    }

    /** The kernel's arrays and rows that the original might take as null. */
    List<String> optionalArrays() {
        return arguments.stream()
                .filter(argument -> argument.extent() != null
                        && argument.extent().mayBeNull()
                        && !buffer(argument).isScalar())
                .flatMap(argument -> Stream.concat(
                        Stream.of(argument.parameter().name()),
                        IntStream.range(
                                        0,
                                        argument.dimensions().size() == 2
                                                ? argument.dimensions().get(0)
                                                : 0)
                                .mapToObj(row -> argument.parameter().name() + "[" + row + "]")))
                .toList();
    }

    /** The graph of some outputs, with the cells numbered as the kernel's buffers are. */
    Graph renumbered(List<Graph.Output> wanted) {
        UnaryOperator<Cell> number = cell -> {
            Footprint footprint = footprints.get(cell.array());
            return footprint == null ? cell : new Cell(cell.array(), footprint.renumbered(cell.index()));
        };
        return interpreter.graph(wanted).withCells(number, number);
    }

    Checks checks() {
        if (rejections.isEmpty() && throwing.isEmpty()) {
            return Checks.NONE;
        }
        Graph graph = Optimizer.strictly(
                renumbered(Stream.concat(throwing.stream(), Stream.of(fault)).toList()));
        boolean rejects =
                !graph.node(graph.outputs().get(throwing.size()).node()).isConstant();
        return graph.nodes().stream().noneMatch(Node.Operation.class::isInstance)
                ? Checks.NONE
                : new Checks(graph, rejects ? rejections : List.of());
    }

    Entry entry(String name) {
        List<Buffer> buffers = arguments.stream().map(this::buffer).toList();
        return new Entry(
                name,
                result.type(),
                parameters.stream()
                        .map(kept -> buffers.stream()
                                .filter(buffer -> buffer.name().equals(kept.name()))
                                .map(Buffer::parameter)
                                .findFirst()
                                .orElse(new Entry.Parameter(kept.type(), kept.name())))
                        .toList(),
                buffers);
    }

    /** The kernel's name for an array, by the name that messages give it. */
    String nameOf(String array) {
        return arguments.stream()
                .filter(argument -> argument.parameter().declared().equals(array))
                .findFirst()
                .orElseThrow()
                .parameter()
                .name();
    }

    FieldAdapter adapter() {
        if (dataBindings.isEmpty() && result.statements().isEmpty()) {
            return FieldAdapter.NONE;
        }
        String ending = !result.statements().isEmpty() || result.type() == void.class
                ? result.statements()
                : "return (" + result.type().getSimpleName() + ") " + Result.VARIABLE + ";";
        return new FieldAdapter(
                ("Object[] " + AdapterTarget.OBJECTS + " = " + signature.objects() + "; "
                                + dataBindings.stream()
                                        .map(binding -> binding.before(isPlain(binding)))
                                        .collect(joining()))
                        .strip(),
                (after(this::isPlain) + ending).strip());
    }

    /** Sentences on what the flat arrays hold. */
    List<String> layouts() {
        return Stream.concat(
                        dataBindings.stream()
                                .flatMap(binding -> binding
                                        .layout(argument(binding).parameter().name())
                                        .stream()),
                        Stream.of(result.layout()).filter(layout -> !layout.isEmpty()))
                .toList();
    }

    private String after(Predicate<DataBinding> plain) {
        return String.join("", snapshots.values())
                + dataBindings.stream()
                        .map(binding -> binding.after(
                                plain.test(binding),
                                !snapshots.getOrDefault(binding, "").isEmpty()))
                        .collect(joining());
    }

    private Argument argument(DataBinding binding) {
        return arguments.get(arguments.size() - dataBindings.size() + dataBindings.indexOf(binding));
    }

    /** A number that is only read needs no array. */
    private boolean isPlain(DataBinding binding) {
        return binding.isNumber() && !isChanged(argument(binding));
    }

    private boolean isChanged(Argument argument) {
        return outputs.stream().anyMatch(output -> output.cell().array() == argument.number());
    }

    private Buffer buffer(Argument argument) {
        int place = argument.number() - arguments.size() + dataBindings.size();
        DataBinding binding = place < 0 ? null : dataBindings.get(place);
        Extent extent = binding != null && isPlain(binding) ? null : argument.extent();
        Footprint footprint = extent == null ? null : footprints.get(argument.number());
        // What is copied back from fields is stored whether or not it has changed.
        boolean written =
                (binding != null && !binding.isShared()) ? isChanged(argument) : extent != null && extent.isStoredTo();
        return new Buffer(
                argument.parameter().name(),
                DataType.of(argument.parameter().type()),
                written ? Buffer.Access.UPDATE : Buffer.Access.READ,
                extent == null
                        ? List.of()
                        : footprint == null ? argument.dimensions() : List.of((int) footprint.cells()),
                footprint == null
                        ? Buffer.Addressing.PLAIN
                        : footprint.addressing(
                                declared -> signature.named(declared).name()),
                extent != null && extent.isExact());
    }
}
