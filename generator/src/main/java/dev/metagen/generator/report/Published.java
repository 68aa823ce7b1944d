package dev.metagen.generator.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.transform.Direction;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The best count in the literature, for comparison. No count of ours comes from here. */
record Published(int total, String source) {
    private static final Map<String, Published> BY_KERNEL = read();

    /** The figure for this row, if it computes just what the figure counts. */
    static Optional<Published> of(Row row) {
        if (!(row.header().spec() instanceof KernelSpec spec)
                || spec.arrangement().isPruned()
                || row.profile().routine().direction() != Direction.FORWARD) {
            return Optional.empty();
        }
        // A mode lists the ways in which a kernel differs from the defaults.
        String mode = (row.count().fmas() > 0 ? "fma" : "")
                + (spec.normHalves(Direction.FORWARD) == 0 ? "" : spec.norm().keyword())
                + (spec.variant() == spec.transform().variants().get(0)
                        ? ""
                        : "type" + spec.variant().keyword());
        return Optional.ofNullable(
                BY_KERNEL.get(row.transform() + "," + (mode.isEmpty() ? "plain" : mode) + "," + spec.size()));
    }

    private static Map<String, Published> read() {
        try (InputStream in = requireNonNull(Published.class.getResourceAsStream("published.csv"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .collect(Collectors.toMap(
                            cells -> String.join(",", cells[0], cells[1], cells[2]),
                            cells -> new Published(Integer.parseInt(cells[3]), cells[4])));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
