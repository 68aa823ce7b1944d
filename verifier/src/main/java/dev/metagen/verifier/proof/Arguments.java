package dev.metagen.verifier.proof;

import static java.util.Objects.requireNonNull;

import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.verifier.formula.Facts;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.formula.Terms;
import dev.metagen.verifier.symbolic.BasicBlock;
import dev.metagen.verifier.symbolic.ConcreteArray;
import dev.metagen.verifier.symbolic.ExpectedTrace;
import dev.metagen.verifier.symbolic.SymbolicArray;
import dev.metagen.verifier.symbolic.Values;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.analysis.Value;

/** Symbols for the arguments of an entry, and the places of its cells. */
final class Arguments {
    private final Entry entry;
    private final Map<String, Value> values = new HashMap<>();
    private final IdentityHashMap<Object, String> names = new IdentityHashMap<>();

    /** Gives the length of an array, a matrix or a row that needs so many cells. */
    @FunctionalInterface
    interface Lengths {
        Polynomial of(Buffer buffer, String array, int cells);
    }

    /** @param numbers gives offsets and strides by name */
    Arguments(
            Entry entry,
            Terms terms,
            Facts facts,
            ExpectedTrace trace,
            Function<String, Polynomial> numbers,
            Lengths lengths) {
        this.entry = entry;
        int inputs = 0;
        for (Buffer buffer : entry.buffers()) {
            Class<?> type = buffer.parameter().type();
            String name = buffer.name();
            if (buffer.isScalar()) {
                values.put(name, terms.input(buffer.type(), inputs));
            } else if (buffer.isMatrix()) {
                List<Value> rows = buffer.rows().stream()
                        .map(row -> named(trace.array(
                                type.componentType(),
                                lengths.of(buffer, row, buffer.dimensions().get(1)),
                                row)))
                        .toList();
                values.put(
                        name,
                        named(ConcreteArray.matrix(type, lengths.of(buffer, name, rows.size()), name, rows, facts)));
            } else {
                values.put(name, named(trace.array(type, lengths.of(buffer, name, buffer.length()), name)));
            }
            inputs += buffer.isRead() ? buffer.length() : 0;
        }
        for (Entry.Parameter parameter : entry.parameters()) {
            values.computeIfAbsent(
                    parameter.name(),
                    name -> parameter.type().isArray()
                            ? trace.array(parameter.type(), Polynomial.symbol(name + ".length"), name)
                            : Values.index(numbers.apply(name)));
        }
    }

    /**
     * A basic block that reads and writes all cells of the buffers.
     *
     * @param arrays names the array that holds a buffer
     * @param numbers gives offsets and strides by name
     */
    static BasicBlock step(
            Entry entry,
            Terms terms,
            Function<Buffer, String> arrays,
            Function<String, Polynomial> numbers,
            Predicate<Buffer> written) {
        BasicBlock step = new BasicBlock(terms);
        for (Buffer buffer : entry.buffers()) {
            List<String> rows = buffer.isMatrix() ? buffer.rows() : List.of(arrays.apply(buffer));
            for (String row : rows) {
                for (int cell = 0; cell < buffer.length() / rows.size(); cell++) {
                    BasicBlock.Address address = new BasicBlock.Address(row, index(buffer, cell, numbers));
                    if (buffer.isRead()) {
                        step.reads(address, buffer.type());
                    }
                    if (written.test(buffer)) {
                        step.writes(address);
                    }
                }
            }
        }
        return step;
    }

    static Polynomial index(Buffer buffer, int cell, Function<String, Polynomial> numbers) {
        Buffer.Addressing at = buffer.addressing();
        return numbers.apply(at.offset())
                .plus(stride(buffer, numbers).times(at.row(cell)))
                .plus(at.column(cell));
    }

    /** An offset or stride parameter. A buffer that has none starts at 0. */
    static Polynomial symbol(String parameter) {
        return parameter.isEmpty() ? Polynomial.ZERO : Polynomial.symbol(parameter);
    }

    static Polynomial stride(Buffer buffer, Function<String, Polynomial> numbers) {
        Buffer.Addressing at = buffer.addressing();
        return at.stride().isEmpty() ? Polynomial.of(at.width()) : numbers.apply(at.stride());
    }

    /** @param aliases parameters that take the array of another */
    List<Value> list(Map<String, String> aliases) {
        return entry.parameters().stream()
                .map(parameter -> get(aliases.getOrDefault(parameter.name(), parameter.name())))
                .toList();
    }

    /** For a method that has the same parameters, and maybe offsets besides, which are then 0. */
    List<Value> passedTo(Entry other) {
        return other.parameters().stream()
                .map(parameter -> values.getOrDefault(parameter.name(), Values.index(Polynomial.ZERO)))
                .toList();
    }

    /** @param returned null if it is not to be compared */
    PostState after(BasicBlock step, @Nullable Value returned, Map<Class<?>, Term> thrown) {
        PostState postState = new PostState(
                entry,
                step.contents(),
                names,
                array -> array instanceof ConcreteArray held ? held.rows() : ((SymbolicArray) array).cells(),
                value -> value instanceof SymbolicArray array ? array.type() : null);
        entry.buffers().stream()
                .filter(Buffer::isMatrix)
                .forEach(buffer -> postState.addRows(buffer.name(), get(buffer.name())));
        if (returned != null) {
            postState.addResult(returned);
        }
        postState.thrown().putAll(thrown);
        return postState;
    }

    private Value get(String parameter) {
        return requireNonNull(values.get(parameter));
    }

    private Value named(SymbolicArray array) {
        names.put(array, array.name());
        return array;
    }
}
