package dev.metagen.generator.emit;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Moves cells between vectors, with as few operations as it can, or else with as few shuffles. */
final class Shuffles {

    private final VectorCode code;
    private final boolean sparing;

    /** @param sparing whether a shuffle is worth replacing by a load or a blend */
    Shuffles(VectorCode code, boolean sparing) {
        this.code = code;
        this.sparing = sparing;
    }

    /** Transposes a square of complex numbers. */
    String[] transposed(String[] rows) {
        String[] square = rows.clone();
        for (int distance = 1; distance < rows.length; distance *= 2) {
            int bit = 2 * distance;
            IntPredicate upper = lane -> (lane & bit) != 0;
            for (int low = 0; low < rows.length; low++) {
                if ((low & distance) == 0) {
                    String a = square[low];
                    String b = square[low + distance];
                    String fromB = code.rearrange(sparing ? code.blend(b, a, upper) : b, lane -> lane ^ bit);
                    square[low] = code.blend(a, fromB, upper);
                    square[low + distance] =
                            code.blend(sparing ? fromB : code.rearrange(a, lane -> lane ^ bit), b, upper);
                }
            }
        }
        return square;
    }

    /**
     * Loads one record of {@code width} cells, 1 or 2, for each lane. The result gives the vector of each field.
     *
     * @param load gives the vector that starts at a cell
     * @param record the record of a lane
     */
    IntFunction<String> fields(int width, IntFunction<String> load, IntUnaryOperator record) {
        int lanes = code.cells();
        if (sparing && width == 2) {
            // Loads that start an odd number of cells apart have a field in different lanes.
            List<String> blends = IntStream.range(0, 2)
                    .mapToObj(field -> code.blend(load.apply(field), load.apply(lanes - 1 + field), Shuffles::isOdd))
                    .toList();
            return field -> code.rearrange(
                    blends.get(field),
                    lane -> 2 * record.applyAsInt(lane) % lanes + 2 * record.applyAsInt(lane) / lanes);
        }
        List<String> memory = IntStream.range(0, width)
                .mapToObj(vector -> load.apply(vector * lanes))
                .toList();
        return field -> gathered(memory, lane -> record.applyAsInt(lane) * width + field);
    }

    /**
     * Undoes {@link #fields}. The result gives each vector of memory.
     *
     * @param laneOf the lane of a record
     */
    IntFunction<String> records(List<String> fields, IntUnaryOperator laneOf) {
        int lanes = code.cells();
        int width = fields.size();
        if (sparing && width == 2) {
            // One shuffle of each field serves both vectors, if the second is put together with its fields swapped.
            String first = code.rearrange(fields.get(0), lane -> laneOf.applyAsInt((lane + lane % 2 * lanes) / 2));
            String second =
                    code.rearrange(fields.get(1), lane -> laneOf.applyAsInt((lane + (1 - lane % 2) * lanes) / 2));
            return vector -> vector == 0
                    ? code.blend(first, second, Shuffles::isOdd)
                    : code.rearrange(code.blend(second, first, Shuffles::isOdd), lane -> lane ^ 1);
        }
        return vector -> gathered(
                fields,
                lane -> (vector * lanes + lane) % width * lanes + laneOf.applyAsInt((vector * lanes + lane) / width));
    }

    private static boolean isOdd(int lane) {
        return lane % 2 == 1;
    }

    /** Lane i of the result is cell {@code source(i)} of the vectors laid end to end. */
    private String gathered(List<String> vectors, IntUnaryOperator source) {
        int lanes = code.cells();
        String result = code.rearrange(vectors.get(0), lane -> source.applyAsInt(lane) % lanes);
        return vectors.size() == 1
                ? result
                : code.blend(
                        result,
                        code.rearrange(vectors.get(1), lane -> source.applyAsInt(lane) % lanes),
                        lane -> source.applyAsInt(lane) >= lanes);
    }
}
