package dev.metagen.spec.transform;

import static java.util.stream.Collectors.joining;

import dev.metagen.spec.text.InputException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A length, or the rows and columns of a row-major matrix.
 *
 * @param lengths one or two
 */
public record Size(List<Integer> lengths) implements Comparable<Size> {
    /** For straight-line code. */
    public static final int MAX_POINTS = 4096;

    public static Size of(Integer... lengths) {
        return new Size(List.of(lengths));
    }

    public static Size parse(String text) {
        return parse(text, MAX_POINTS);
    }

    public static Size parse(String text, int maxPoints) {
        if (text.matches("[1-9]\\d{0,6}|[1-9]\\d{0,3}x[1-9]\\d{0,3}")) {
            Size size =
                    new Size(Stream.of(text.split("x")).map(Integer::valueOf).toList());
            if (size.points() <= maxPoints) {
                return size;
            }
        }
        throw new InputException("'" + text + "' is not a size.");
    }

    public boolean isMatrix() {
        return lengths.size() == 2;
    }

    public int rows() {
        return isMatrix() ? lengths.get(0) : 1;
    }

    public int columns() {
        return lengths.get(lengths.size() - 1);
    }

    public int points() {
        return rows() * columns();
    }

    @Override
    public int compareTo(Size other) {
        return Comparator.comparing(Size::isMatrix)
                .thenComparingInt(Size::rows)
                .thenComparingInt(Size::columns)
                .compare(this, other);
    }

    @Override
    public String toString() {
        return lengths.stream().map(Object::toString).collect(joining("x"));
    }
}
