package dev.metagen.generator.lanes;

import dev.metagen.generator.graph.Op;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Moves cells between vectors, with as few operations as it can, or else with as few shuffles. */
final class Shuffles {
    private final VectorGraph graph;
    private final int lanes;
    private final boolean sparing;
    private final boolean twoSources;

    /**
     * @param sparing whether a shuffle is worth replacing by a load or a blend
     * @param twoSources whether one permute may take its lanes from two vectors
     */
    Shuffles(VectorGraph graph, boolean sparing, boolean twoSources) {
        this.twoSources = twoSources;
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
            int[] before = square.clone();
            for (int low = 0; low < rows.length; low++) {
                if (twoSources) {
                    // Each round turns the lowest bit of a cell's number into its highest, so the rounds swap its row
                    // and its column.
                    int pair = 2 * low % rows.length;
                    square[low] =
                            graph.apply(2 * low < rows.length ? Op.EVENS : Op.ODDS, before[pair], before[pair + 1]);
                } else if ((low & distance) == 0) {
                    int[] exchanged = exchanged(before[low], before[low + distance], lanes / rows.length * distance);
                    square[low] = exchanged[0];
                    square[low + distance] = exchanged[1];
                }
            }
        }
        return square;
    }

    /** Swaps the lanes of a whose number has this bit with the lanes of b whose number does not. */
    private int[] exchanged(int a, int b, int bit) {
        IntPredicate upper = lane -> (lane & bit) != 0;
        int fromB = graph.rearrange(sparing ? graph.blend(b, a, upper) : b, lane -> lane ^ bit);
        return new int[] {
            graph.blend(a, fromB, upper),
            graph.blend(sparing ? fromB : graph.rearrange(a, lane -> lane ^ bit), b, upper)
        };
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
        if (width == 2
                && IntStream.range(0, lanes)
                        .allMatch(record -> laneOf.applyAsInt(record) == 2 * record % lanes + 2 * record / lanes)) {
            return exchanged(fields[0], fields[1], 1);
        }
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
