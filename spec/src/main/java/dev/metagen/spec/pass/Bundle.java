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
 * @param twoSources whether the kernels use permutes that take their lanes from two vectors. Such a pass may only transpose
 */
public record Bundle(String sizes, List<DataType> types, List<Integer> widths, boolean twoSources) {
    /** The class through which kernels reach those permutes, which JDKs before 24 do not have. */
    public static final String TWO_SOURCES = "TwoSources";
    /** For {@code double} and {@code float}, in scalar code and at every vector width. */
    public static Bundle of(String sizes) {
        return new Bundle(sizes, List.of(DataType.DOUBLE, DataType.FLOAT), List.of(0, 128, 256, 512), false);
    }

    public Bundle forTypes(DataType... chosen) {
        return new Bundle(sizes, List.of(chosen), widths, twoSources);
    }

    public Bundle atWidths(Integer... chosen) {
        return new Bundle(sizes, types, List.of(chosen), twoSources);
    }

    /** Only with AVX-512 is such a permute a single instruction. */
    public Bundle withTwoSources() {
        return new Bundle(sizes, types, List.of(512), true);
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
