package dev.metagen.generator.lanes;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Moves cells between vectors, with as few operations as it can, or else with as few shuffles. */
final class Shuffles {
    private final VectorGraph graph;
    private final int lanes;
    private final boolean sparing;

    /** @param sparing whether a shuffle is worth replacing by a load or a blend */
    Shuffles(VectorGraph graph, boolean sparing) {
        this.graph = graph;
        this.lanes = graph.lanes();
        this.sparing = sparing;
    }

    /**
     * Transposes a square matrix whose rows are vectors. With fewer rows than lanes, each element is several cells
     * wide.
     */
    int[] transposed(int[] rows) {
        int[] square = rows.clone();
        for (int distance = 1; distance < rows.length; distance *= 2) {
            int bit = lanes / rows.length * distance;
            IntPredicate upper = lane -> (lane & bit) != 0;
            for (int low = 0; low < rows.length; low++) {
                if ((low & distance) == 0) {
                    int a = square[low];
                    int b = square[low + distance];
                    int fromB = graph.rearrange(sparing ? graph.blend(b, a, upper) : b, lane -> lane ^ bit);
                    square[low] = graph.blend(a, fromB, upper);
                    square[low + distance] =
                            graph.blend(sparing ? fromB : graph.rearrange(a, lane -> lane ^ bit), b, upper);
                }
            }
        }
        return square;
    }

    /**
     * Loads one record of {@code width} cells for each lane, and returns the vector of each field.
     *
     * @param load gives the vector that starts at a cell
     * @param record the record of a lane
     */
    int[] fields(int width, IntUnaryOperator load, IntUnaryOperator record) {
        if (sparing && width == 2) {
            // Loads that start an odd number of cells apart have a field in different lanes.
            return IntStream.range(0, 2)
                    .map(field -> graph.rearrange(
                            graph.blend(load.applyAsInt(field), load.applyAsInt(lanes - 1 + field), Shuffles::isOdd),
                            lane -> 2 * record.applyAsInt(lane) % lanes + 2 * record.applyAsInt(lane) / lanes))
                    .toArray();
        }
        int[] memory = IntStream.range(0, width)
                .map(vector -> load.applyAsInt(vector * lanes))
                .toArray();
        return IntStream.range(0, width)
                .map(field -> gathered(memory, lane -> record.applyAsInt(lane) * width + field))
                .toArray();
    }

    /**
     * Undoes {@link #fields}, and returns each vector of memory.
     *
     * @param laneOf the lane of a record
     */
    int[] records(int[] fields, IntUnaryOperator laneOf) {
        int width = fields.length;
        if (sparing && width == 2) {
            // Each field needs only one shuffle, which serves both result vectors. For that, the second result is
            // blended with its fields swapped.
            int first = graph.rearrange(fields[0], lane -> laneOf.applyAsInt((lane + lane % 2 * lanes) / 2));
            int second = graph.rearrange(fields[1], lane -> laneOf.applyAsInt((lane + (1 - lane % 2) * lanes) / 2));
            return new int[] {
                graph.blend(first, second, Shuffles::isOdd),
                graph.rearrange(graph.blend(second, first, Shuffles::isOdd), lane -> lane ^ 1)
            };
        }
        return IntStream.range(0, width)
                .map(vector -> gathered(
                        fields,
                        lane -> (vector * lanes + lane) % width * lanes
                                + laneOf.applyAsInt((vector * lanes + lane) / width)))
                .toArray();
    }

    private static boolean isOdd(int lane) {
        return lane % 2 == 1;
    }

    /** Lane i of the result is cell {@code source(i)} of the vectors laid end to end. */
    private int gathered(int[] vectors, IntUnaryOperator source) {
        IntUnaryOperator moved = vector -> graph.rearrange(vectors[vector], lane -> source.applyAsInt(lane) % lanes);
        return IntStream.range(1, vectors.length)
                .reduce(
                        moved.applyAsInt(0),
                        (result, vector) -> graph.blend(
                                result, moved.applyAsInt(vector), lane -> source.applyAsInt(lane) / lanes == vector));
    }
}
