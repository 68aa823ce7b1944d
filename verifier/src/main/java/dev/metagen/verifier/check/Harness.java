package dev.metagen.verifier.check;

import static java.util.Objects.requireNonNull;

import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.run.GuardedArray;
import dev.metagen.verifier.spec.Buffer;
import dev.metagen.verifier.spec.Entry;
import dev.metagen.verifier.spec.VerificationFailure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
            arrays.put(buffer.name(), allocate(buffer, GuardedArray.GUARDS_AFTER));
        }
    }

    /** One harness, or for a matrix of signals one for each path: two lanes, the tail, and a crowded matrix. */
    static List<Harness> all(Classes.Call call, Entry entry, boolean vector) {
        if (!vector) {
            return List.of(new Harness(call, entry, -1, 1));
        }
        List<Harness> all = new ArrayList<>();
        Stream.of(0, 29, COLUMNS - 1).forEach(column -> all.add(new Harness(call, entry, column, COLUMNS)));
        if (entry.buffers().stream().mapToInt(Buffer::length).sum() <= Entry.MAX_STAGED_ROWS) {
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
        call.with(arguments(arrays));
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

    /** An array that is one cell short must be refused before anything is written. */
    void checkRefusals(String name) {
        for (Buffer tooShort : entry.buffers()) {
            Map<String, GuardedArray> untouchable = new HashMap<>();
            for (Buffer buffer : entry.buffers()) {
                untouchable.put(
                        buffer.name(),
                        new GuardedArray(buffer.type(), end(buffer) - (buffer.equals(tooShort) ? 1 : 0), new int[0]));
            }
            if (!refuses(untouchable)) {
                throw new VerificationFailure(name + " does not refuse a " + tooShort.name()
                        + " array that is too short with IllegalArgumentException, before it writes.");
            }
        }
    }

    private boolean refuses(Map<String, GuardedArray> untouchable) {
        try {
            try {
                call.with(arguments(untouchable));
                return false;
            } catch (Classes.Thrown e) {
                untouchable.forEach((name, array) -> array.checkGuards(name));
                return e.getCause() instanceof IllegalArgumentException;
            }
        } catch (Fault e) {
            return false;
        }
    }

    private Object[] arguments(Map<String, GuardedArray> given) {
        return entry.parameters().stream()
                .map(parameter -> given.containsKey(parameter.name())
                        ? given.get(parameter.name()).array()
                        : number(parameter.name()))
                .toArray();
    }

    private GuardedArray allocate(Buffer buffer, int guardsAfter) {
        int[] positions = IntStream.range(0, buffer.length())
                .map(cell -> position(buffer, cell) + Math.max(0, column))
                .toArray();
        GuardedArray array = new GuardedArray(buffer.type(), end(buffer) + guardsAfter, positions);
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
