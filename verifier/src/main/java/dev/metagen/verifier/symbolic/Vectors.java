package dev.metagen.verifier.symbolic;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Bundle;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.formula.Op;
import dev.metagen.verifier.run.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.analysis.Value;

/** The part of the Vector API that kernels use. A vector of the preferred length is one term, for any of its lanes. */
record Vectors(Machine machine) {
    static final String PACKAGE = "jdk/incubator/vector/";

    private static final Map<String, Op> LANEWISE = Stream.of(
                    Op.ADD, Op.SUB, Op.MUL, Op.DIV, Op.NEG, Op.ABS, Op.MIN, Op.MAX, Op.SQRT, Op.FMA)
            .collect(Collectors.toMap(op -> op.name().toLowerCase(Locale.ROOT), op -> op));

    /** @param places of the lanes, from a vector's first cell */
    private record Species(DataType type, Polynomial length, List<Polynomial> places) implements Values.Narrow {}

    /** A vector, a shuffle or a mask. */
    private record Lanes(Species species, List<Value> values) implements Values.Narrow {}

    private record VectorClass(Species species) implements Values.Narrow {}

    /** A vector whose cells are seen as integers. It can only be permuted, and turned back. */
    private record Bits(Lanes cells) implements Values.Narrow {}

    /** The method handle of a permute of two sources. */
    private record Permute() implements Values.Narrow {}

    /** The indices for such a permute: every other lane, from this one on. */
    private record EveryOther(int first) implements Values.Narrow {}

    /** A species, or a constant of the class of permutes. */
    static Value constant(FieldInsnNode field, String ownPackage) {
        if (field.owner.replace('/', '.').equals(ownPackage + Bundle.TWO_SOURCES)) {
            return field.name.contains("_OF_") ? new EveryOther(field.name.startsWith("ODDS") ? 1 : 0) : new Permute();
        }
        if (!(field.owner + "." + field.name).matches(PACKAGE + "(Float|Double)Vector\\.SPECIES_(\\d+|PREFERRED)")) {
            throw new Fault("reads the field " + field.name + " of another class");
        }
        boolean floats = field.owner.endsWith("FloatVector");
        DataType type = floats ? DataType.FLOAT : DataType.DOUBLE;
        if (field.name.endsWith("PREFERRED")) {
            return new Species(type, ExpectedTrace.LANES, List.of(ExpectedTrace.LANE));
        }
        int lanes = Integer.parseInt(field.name.substring("SPECIES_".length())) / (floats ? Float.SIZE : Double.SIZE);
        return new Species(
                type,
                Polynomial.of(lanes),
                IntStream.range(0, lanes).mapToObj(Polynomial::of).toList());
    }

    static boolean areOneClass(Value one, Value other) {
        return one instanceof VectorClass && one.equals(other);
    }

    /** Null if it is no method that a kernel may call. */
    @Nullable
    Value call(String method, List<? extends Value> arguments) {
        Value first = arguments.isEmpty() ? Values.NULL : arguments.get(0);
        if (first instanceof Species species) {
            return switch (method + "/" + arguments.size()) {
                case "vectorType/1" -> new VectorClass(species);
                case "length/1" -> Values.index(species.length());
                case "broadcast/2" -> each(species, lane -> machine.arithmetic.cast(arguments.get(1), species.type()));
                case "fromArray/3" ->
                    each(
                            species,
                            lane -> SymbolicArray.of(arguments.get(1)).load(place(species, arguments.get(2), lane)));
                case "fromValues/2" ->
                    SymbolicArray.of(arguments.get(1)).length().equals(species.length())
                            ? each(
                                    species,
                                    lane -> SymbolicArray.of(arguments.get(1)).load(Polynomial.of(lane)))
                            : null;
                default -> null;
            };
        }
        if (first instanceof Permute) {
            return permuted(arguments);
        }
        if (first instanceof Bits bits) {
            return method.equals(
                            bits.cells.species.type == DataType.FLOAT ? "reinterpretAsFloats" : "reinterpretAsDoubles")
                    ? bits.cells
                    : null;
        }
        return first instanceof Lanes vector ? onVector(method, vector, arguments) : null;
    }

    private static @Nullable Value permuted(List<? extends Value> arguments) {
        if (arguments.size() == 4
                && arguments.get(1) instanceof EveryOther lanes
                && arguments.get(2) instanceof Bits a
                && arguments.get(3) instanceof Bits b
                && a.cells.species.equals(b.cells.species)) {
            List<Value> both = Stream.concat(a.cells.values.stream(), b.cells.values.stream())
                    .toList();
            return new Bits(each(a.cells.species, lane -> both.get(lanes.first + 2 * lane)));
        }
        return null;
    }

    private @Nullable Value onVector(String method, Lanes vector, List<? extends Value> arguments) {
        Species species = vector.species();
        if (method.equals("getClass")) {
            return new VectorClass(species);
        }
        if (method.equals(species.type() == DataType.FLOAT ? "reinterpretAsInts" : "reinterpretAsLongs")) {
            return new Bits(vector);
        }
        if (method.equals("intoArray") && arguments.size() == 3) {
            for (int lane = 0; lane < species.places().size(); lane++) {
                machine.store(
                        arguments.get(1),
                        place(species, arguments.get(2), lane),
                        vector.values().get(lane));
            }
            return Values.NULL;
        }
        List<List<Value>> operands = new ArrayList<>();
        for (Value argument : arguments) {
            if (!(argument instanceof Lanes lanes) || !lanes.species().equals(species)) {
                return null;
            }
            operands.add(lanes.values());
        }
        Op op = LANEWISE.get(method);
        if (op != null
                && operands.size() == (op == Op.FMA ? 3 : op == Op.NEG || op == Op.ABS || op == Op.SQRT ? 1 : 2)) {
            return each(
                    species,
                    lane -> machine.arithmetic.apply(
                            op,
                            species.type(),
                            operands.stream().map(values -> values.get(lane)).toArray(Value[]::new)));
        }
        return switch (method + "/" + operands.size()) {
            case "rearrange/2" ->
                each(species, lane -> {
                    int source = Values.known(operands.get(1).get(lane));
                    return source < 0 || source >= species.places().size()
                            ? new Values.Opaque(1)
                            : vector.values().get(source);
                });
            case "blend/3" ->
                each(
                        species,
                        lane -> operands.get(Values.known(operands.get(2).get(lane)) & 1)
                                .get(lane));
            default -> null;
        };
    }

    private static Polynomial place(Species species, Value start, int lane) {
        return Values.polynomial(start).plus(species.places().get(lane));
    }

    private static Lanes each(Species species, IntFunction<Value> lane) {
        return new Lanes(
                species,
                IntStream.range(0, species.places().size()).mapToObj(lane).toList());
    }
}
