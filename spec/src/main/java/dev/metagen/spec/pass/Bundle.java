package dev.metagen.spec.pass;

import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Size;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which kernels of a pass are bundled with the runtime.
 *
 * @param sizes such as {@code 2..8,4x16}, or empty for a pass without a radix. An item is a radix, a range of them, or radix x count
 *     for a kernel that has its count built in
 * @param widths of the vectors, in bits, with 0 for scalar code
 */
public record Bundle(String sizes, List<DataType> types, List<Integer> widths) {
    /** For {@code double} and {@code float}, in scalar code and at every vector width. */
    public static Bundle of(String sizes) {
        return new Bundle(sizes, List.of(DataType.DOUBLE, DataType.FLOAT), List.of(0, 128, 256, 512));
    }

    public Bundle forTypes(DataType... chosen) {
        return new Bundle(sizes, List.of(chosen), widths);
    }

    public Bundle atWidths(Integer... chosen) {
        return new Bundle(sizes, types, List.of(chosen));
    }

    /** A pass without a radix has the one size 1. */
    public static List<Size> parse(String sizes) {
        return Stream.of((sizes.isEmpty() ? "1" : sizes).split(","))
                .flatMap(item -> {
                    String[] ends = item.split("\\.\\.", -1);
                    return ends.length == 1
                            ? Stream.of(Size.parse(item, Integer.MAX_VALUE))
                            : IntStream.rangeClosed(
                                            Size.parse(ends[0]).points(),
                                            Size.parse(ends[1]).points())
                                    .mapToObj(Size::of);
                })
                .toList();
    }

    public boolean hasRadix() {
        return !sizes.isEmpty();
    }

    public boolean hasVectors() {
        return widths.stream().anyMatch(bits -> bits > 0);
    }
}
