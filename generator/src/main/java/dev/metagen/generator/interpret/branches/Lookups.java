package dev.metagen.generator.interpret.branches;

import com.github.javaparser.ast.expr.BinaryExpr;
import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Mapping;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Either;
import dev.metagen.generator.interpret.values.Place;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Array cells at an index that is data. Known cells become a table in the kernel, and others a choice among them all. */
public final class Lookups {
    private static final int MAX_CHOSEN = 1024;

    /** The largest lookup table. Decoders index a table by two bytes, and this leaves a bit or two to spare. */
    private static final int MAX_TABLE = 1 << 18;

    /** Each long or double uses two of the 65,535 entries in a class's constant pool. */
    private static final int MAX_WIDE_CONSTANTS = 20_000;

    private static final String OUT_OF_RANGE = "An index that depends on the data is out of range";

    /** What an array was found to be, in one call and before any further write. */
    private record Reading(int call, int writes, Mapping.@Nullable Table table) {}

    private final Machine machine;
    private final Map<ArrayValue, Reading> readings = new HashMap<>();
    private final Map<List<Node>, Mapping.Table> tables = new HashMap<>();
    private final Set<Node> wideConstants = new HashSet<>();

    public Lookups(Machine machine) {
        this.machine = machine;
    }

    public Place at(ArrayValue array, Value.Data given) {
        Value index = machine.conversions.convert(given, Primitive.INT);
        if (array.extent() != null) {
            machine.offsetHints.check(array.extent(), machine.symbols.node(index));
        }
        return Place.of(
                array.type().component(), () -> Value.intact(load(array, index)), value -> store(array, index, value));
    }

    private Value load(ArrayValue array, Value index) {
        Either<ArrayValue> either = array.either();
        if (either != null) {
            machine.limits.step(1);
            return machine.merges.select(either.flag(), load(either.yes(), index), load(either.no(), index));
        }
        Mapping.Table table = table(array);
        if (table != null) {
            Value.Data cell = machine.symbols.map(
                    Op.LOOKUP, table, Primitive.of(table.type()), machine.paths.whereReached(index, 0));
            if (!machine.ranges.isIndexOf(machine.symbols.node(index), array.length())) {
                machine.checks.keep(
                        cell,
                        cell,
                        ArrayIndexOutOfBoundsException.class,
                        "The index depends on the data, and the code handles one that is out of range, which a kernel cannot. Move the try statement out of the method.");
            }
            return cell;
        }
        check(array, index);
        Value chosen = array.at(Value.of(0)).get();
        for (int cell = 1; cell < array.length(); cell++) {
            chosen = machine.merges.select(
                    compare(BinaryExpr.Operator.EQUALS, index, cell),
                    array.at(Value.of(cell)).get(),
                    chosen);
        }
        return chosen;
    }

    private void store(ArrayValue array, Value index, Value value) {
        check(array, index);
        List<Value> before = IntStream.range(0, array.length())
                .mapToObj(cell -> array.at(Value.of(cell)).get())
                .toList();
        for (int cell = 0; cell < array.length(); cell++) {
            array.at(Value.of(cell))
                    .set(machine.merges.select(
                            compare(BinaryExpr.Operator.EQUALS, index, cell), value, before.get(cell)));
        }
    }

    private void check(ArrayValue array, Value index) {
        if (array.observedLength() == 0 || array.length() > MAX_CHOSEN) {
            throw new Refusal(
                    "This index depends on the data, and its array is no table of constants, so it may have 1 to "
                            + MAX_CHOSEN + " cells, not " + array.length()
                            + ". Choose a smaller size, or fix what the index depends on with the arg option.");
        }
        machine.checks.require(
                compare(BinaryExpr.Operator.GREATER_EQUALS, index, 0),
                ArrayIndexOutOfBoundsException.class,
                OUT_OF_RANGE);
        machine.checks.require(
                compare(BinaryExpr.Operator.LESS, index, array.length()),
                ArrayIndexOutOfBoundsException.class,
                OUT_OF_RANGE);
    }

    private Value compare(BinaryExpr.Operator operator, Value index, int cell) {
        return machine.operators.binary(operator, index, Value.of(cell));
    }

    private Mapping.@Nullable Table table(ArrayValue array) {
        Reading reading = readings.get(array);
        if (reading == null || reading.call() != machine.accessLog.calls() || reading.writes() != array.writes()) {
            reading = new Reading(machine.accessLog.calls(), array.writes(), read(array));
            readings.put(array, reading);
        }
        return reading.table();
    }

    private Mapping.@Nullable Table read(ArrayValue array) {
        if (array.extent() != null || !(array.type().component() instanceof Primitive type)) {
            return null;
        }
        List<Node> cells = new ArrayList<>();
        for (int cell = 0; cell < array.length(); cell++) {
            Value value = array.at(Value.of(cell)).get();
            if (value instanceof Value.Whole whole) {
                cells.add(new Node.Literal(type.dataType(), Constant.of(whole.value())));
            } else if (value instanceof Value.Real real) {
                cells.add(Node.of(type.dataType(), real.value()));
            } else {
                return null;
            }
        }
        machine.limits.step(cells.size());
        if (type.compareTo(Primitive.CHAR) >= 0) {
            wideConstants.addAll(cells);
        }
        if (cells.size() > MAX_TABLE || wideConstants.size() > MAX_WIDE_CONSTANTS) {
            throw Refusal.limit(String.format(
                    Locale.ROOT,
                    "A table that data indexes may have %,d cells, and all of them %,d different values wider than a short. Apply this one outside the method.",
                    MAX_TABLE,
                    MAX_WIDE_CONSTANTS));
        }
        return tables.computeIfAbsent(cells, key -> new Mapping.Table(type.dataType(), cells));
    }
}
