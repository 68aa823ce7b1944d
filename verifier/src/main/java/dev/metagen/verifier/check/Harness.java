package dev.metagen.verifier.check;

import static java.util.Objects.requireNonNull;

import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.run.GuardedArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Calls one method on guarded arrays, with odd offsets and strides, as a function from cells to cells. */
final class Harness implements UnaryOperator<long[]> {
    /** Two of the widest vectors, and a rest for the scalar tail. */
    static final int COLUMNS = 37;

    private final Entry entry;
    private final Classes.Call call;
    private final int column;
    private final int columns;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, GuardedArray> arrays = new HashMap<>();

    /** @param column which one holds the signal if the method takes a matrix of signals, and -1 otherwise */
    Harness(Classes.Call call, Entry entry, int column, int columns) {
        this.columns = columns;
        this.entry = entry;
        this.call = call;
        this.column = column;
        numbers.put("", 0);
        for (Buffer buffer : entry.buffers()) {
            Buffer.Addressing at = buffer.addressing();
            numbers.putIfAbsent(at.offset(), GuardedArray.OFFSET + 2 * arrays.size());
            numbers.putIfAbsent(at.stride(), column >= 0 ? columns : 3 + 2 * arrays.size());
            arrays.put(buffer.name(), allocate(buffer));
        }
    }

    /** One harness, or for a matrix of signals one for each path. The first is the quickest: a single column. */
    static List<Harness> all(Classes.Call call, Entry entry, boolean vector) {
        if (!vector) {
            return List.of(new Harness(call, entry, -1, 1));
        }
        List<Harness> all = new ArrayList<>();
        all.add(new Harness(call, entry, 0, 1));
        all.add(new Harness(call, entry, 29, COLUMNS));
        if (entry.isStaged()) {
            all.add(new Harness(call, entry, Entry.CROWDED_COLUMNS - 1, Entry.CROWDED_COLUMNS));
        }
        return all;
    }

    /** Takes the cells of the buffers that are read, and returns those of the buffers that are written. */
    @Override
    public long[] apply(long[] cells) {
        int first = 0;
        for (Buffer buffer : entry.buffers()) {
            array(buffer).reset();
            if (buffer.isRead()) {
                array(buffer).fill(cells, first);
                first += buffer.length();
            }
        }
        List<long[]> before = entry.buffers().stream()
                .map(buffer -> buffer.isWritten() ? new long[0] : array(buffer).contents())
                .toList();
        call.with(arguments());
        long[] results = new long[0];
        for (int i = 0; i < before.size(); i++) {
            Buffer buffer = entry.buffers().get(i);
            array(buffer).checkGuards(buffer.name());
            long[] after = array(buffer).contents();
            if (buffer.isWritten()) {
                results = Arrays.copyOf(results, results.length + after.length);
                System.arraycopy(after, 0, results, results.length - after.length, after.length);
            } else if (!Arrays.equals(before.get(i), after)) {
                throw new Fault("changed " + buffer.name() + ", which it must only read");
            }
        }
        return results;
    }

    private Object[] arguments() {
        return entry.parameters().stream()
                .map(parameter -> arrays.containsKey(parameter.name())
                        ? arrays.get(parameter.name()).array()
                        : number(parameter.name()))
                .toArray();
    }

    private GuardedArray allocate(Buffer buffer) {
        int[] positions = IntStream.range(0, buffer.length())
                .map(cell -> position(buffer, cell) + Math.max(0, column))
                .toArray();
        GuardedArray array = new GuardedArray(buffer.type(), end(buffer) + GuardedArray.GUARDS_AFTER, positions);
        if (column >= 0 && buffer.isWritten()) {
            array.unguard(position(buffer, 0), end(buffer));
        }
        return array;
    }

    private int position(Buffer buffer, int cell) {
        Buffer.Addressing at = buffer.addressing();
        int stride = at.stride().isEmpty() ? at.width() : number(at.stride());
        return number(at.offset()) + cell / at.width() * stride + cell % at.width();
    }

    private int end(Buffer buffer) {
        return position(buffer, buffer.length() - 1) + columns;
    }

    private int number(String parameter) {
        return requireNonNull(numbers.get(parameter));
    }

    private GuardedArray array(Buffer buffer) {
        return requireNonNull(arrays.get(buffer.name()));
    }
}
