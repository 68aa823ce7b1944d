package dev.metagen.generator.report;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.transform.Form;
import dev.metagen.verifier.Measurement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The short table that follows generating or verifying. */
public final class Summary {
    /** Past this size, loops over small kernels beat straight-line code. */
    private static final int MAX_FAST_POINTS = 128;

    private Summary() {}

    public static String of(List<Measurement> measurements) {
        Map<String, Function<Measurement, Object>> columns = new LinkedHashMap<>();
        columns.put(
                "kernel",
                measurement -> measurement
                                .className()
                                .substring(measurement.className().lastIndexOf('.') + 1) + "."
                        + measurement.routine().method());
        columns.put("type", measurement -> measurement.routine().type().keyword());
        Table.putCounts(columns, measurement -> measurement);
        columns.put("error", Table::error);
        return measurements.isEmpty() ? "" : Table.of(columns, measurements).text();
    }

    /** Says when the loop form, or else the runtime, would be faster. */
    public static String advice(List<Row> rows) {
        List<KernelSpec> slower = rows.stream()
                .map(row -> row.header().spec())
                .filter(KernelSpec.class::isInstance)
                .map(KernelSpec.class::cast)
                .filter(spec -> spec.form() == Form.STRAIGHT
                        && spec.transform().hasRuntimePlan()
                        && !spec.size().isMatrix()
                        && !spec.arrangement().isPruned()
                        && spec.size().points() > MAX_FAST_POINTS)
                .toList();
        String faster = slower.stream().anyMatch(KernelSpec::hasLoopForm)
                ? "--form loops is shorter and faster than straight-line code. So are the plans of metagen-runtime."
                : "the plans of metagen-runtime are faster than straight-line code.";
        return slower.isEmpty() ? "" : "Past " + MAX_FAST_POINTS + " points, " + faster + "\n";
    }
}
