package dev.metagen.spec.pass;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Where the work items of one vector have their cells of an operand. That decides which shuffles its loads and stores need.
 *
 * @param places for each lane, how many of the other lanes' items lie before its own. Empty if the items lie apart, or share their cells
 */
public record Placement(Kind kind, List<Integer> places) {
    /** How the items lie in memory. */
    public enum Kind {
        /** Each row is one vector, though maybe in another order than that of the lanes. */
        VECTOR,
        /** Short records follow each other, and each of their fields makes one vector. */
        RECORDS,
        /** Each item has a run of cells of its own. The runs are transposed. */
        APART,
        /** All items read the same cells, which are broadcast. */
        SHARED
    }

    public static Placement of(Nest nest, Operand operand) {
        List<OptionalInt> distances = IntStream.range(0, nest.lanes())
                .mapToObj(lane -> nest.address(operand, 0, 0).distanceTo(nest.address(operand, lane, 0)))
                .toList();
        if (distances.stream().anyMatch(OptionalInt::isEmpty)) {
            return new Placement(Kind.APART, List.of());
        }
        List<Integer> cells = distances.stream().map(OptionalInt::getAsInt).toList();
        if (nest.lanes() > 1 && cells.stream().allMatch(distance -> distance == 0)) {
            return new Placement(Kind.SHARED, List.of());
        }
        List<Integer> inVector = places(cells, nest.group());
        if (!inVector.isEmpty()) {
            return new Placement(Kind.VECTOR, inVector);
        }
        List<Integer> ofRecords =
                nest.group() == 1 && operand.width() < nest.lanes() ? places(cells, operand.width()) : List.of();
        return new Placement(ofRecords.isEmpty() ? Kind.APART : Kind.RECORDS, ofRecords);
    }

    /** The lane whose item has this place. */
    public int laneAt(int place) {
        return places.indexOf(place);
    }

    /** Empty unless items of this width fill a run without gaps. */
    private static List<Integer> places(List<Integer> starts, int width) {
        int lowest = Collections.min(starts);
        return IntStream.range(0, starts.size()).allMatch(place -> starts.contains(lowest + place * width))
                ? starts.stream().map(start -> (start - lowest) / width).toList()
                : List.of();
    }
}
