package dev.metagen.verifier.check;

import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.UserSpec;
import dev.metagen.verifier.run.Cells;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.GuardedArray;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Calls a kernel for columns, with the arguments of one scalar call in each column. */
final class Columns {
    private Columns() {}

    /** The columns share the first one's scalar parameters. Each gets its results back. */
    static void call(Classes.Call kernel, UserSpec spec, Entry entry, List<UserArguments> columns) {
        Map<String, Object> arguments = new HashMap<>();
        Map<Buffer, GuardedArray> matrices = new HashMap<>();
        for (int i = 0; i < entry.buffers().size(); i++) {
            Buffer buffer = spec.entry().buffers().get(i);
            Buffer.Addressing at = entry.buffers().get(i).addressing();
            arguments.put(buffer.name(), columns.get(0).get(buffer.name()));
            if (!buffer.isScalar()) {
                long[] cells = new long[buffer.length() * columns.size()];
                Arrays.setAll(cells, cell -> {
                    UserArguments column = columns.get(cell % columns.size());
                    return Cells.get(column.get(buffer.name()), column.offset(buffer) + cell / columns.size());
                });
                GuardedArray matrix = GuardedArray.contiguous(buffer.type(), GuardedArray.OFFSET + i, cells.length)
                        .fill(cells, 0);
                matrices.put(buffer, matrix);
                arguments.putAll(Map.of(
                        buffer.name(),
                        matrix.array(),
                        at.offset(),
                        GuardedArray.OFFSET + i,
                        at.stride(),
                        columns.size()));
            }
        }
        kernel.with(entry.parameters().stream()
                .map(parameter -> arguments.get(parameter.name()))
                .toArray());
        matrices.forEach((buffer, matrix) -> {
            matrix.checkGuards(buffer.name());
            long[] cells = matrix.contents();
            for (int cell = 0; cell < cells.length; cell++) {
                UserArguments column = columns.get(cell % columns.size());
                Cells.set(column.get(buffer.name()), column.offset(buffer) + cell / columns.size(), cells[cell]);
            }
        });
    }
}
