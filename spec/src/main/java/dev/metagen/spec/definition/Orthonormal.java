package dev.metagen.spec.definition;

import dev.metagen.spec.math.Circle;
import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.math.Matrix;
import dev.metagen.spec.transform.Variant;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The Haar and slant matrices. */
final class Orthonormal {
    private Orthonormal() {}

    static Matrix haar(int n, Variant variant) {
        DoubleDouble[] heights = new DoubleDouble[Integer.numberOfTrailingZeros(n) + 1];
        Arrays.setAll(heights, level -> DoubleDouble.of(Definitions.scale(1, 1 << level)));
        return new Matrix(n, n, (k, j) -> {
            int width = haarWidth(n, variant, k);
            int start = haarStart(n, variant, k);
            DoubleDouble height = heights[Integer.numberOfTrailingZeros(width)];
            if (j < start || j >= start + width) {
                return DoubleDouble.ZERO;
            }
            return k == 0 || j < start + width / 2 ? height : height.negated();
        });
    }

    /** The width of the block whose detail is output k. */
    static int haarWidth(int n, Variant variant, int k) {
        return k == 0 ? n : variant == Variant.IN_PLACE ? 2 * Integer.lowestOneBit(k) : n / Integer.highestOneBit(k);
    }

    static int haarStart(int n, Variant variant, int k) {
        return variant == Variant.IN_PLACE
                ? k - Integer.lowestOneBit(k)
                : (k - Integer.highestOneBit(k)) * haarWidth(n, variant, k);
    }

    static Matrix slant(int n, Variant variant) {
        // Each row is a short sum of Walsh rows, kept as their weights.
        List<Map<Integer, DoubleDouble>> rows = new ArrayList<>();
        for (int k = 0; k < n; k++) {
            rows.add(Map.of(k, DoubleDouble.ONE));
        }
        for (int m = 1; m <= n / 4; m *= 2) {
            BigDecimal aSquared =
                    BigDecimal.valueOf(12L * m * m).divide(BigDecimal.valueOf(16L * m * m - 1), Circle.DIGITS);
            DoubleDouble a = DoubleDouble.of(aSquared.sqrt(Circle.DIGITS));
            DoubleDouble b = DoubleDouble.of(BigDecimal.ONE.subtract(aSquared).sqrt(Circle.DIGITS));
            for (int j = m; j < n; j += 4 * m) {
                Map<Integer, DoubleDouble> low = rows.get(j);
                rows.set(j, sum(a, low, b.negated(), rows.get(j + m)));
                rows.set(j + m, sum(b, low, a, rows.get(j + m)));
            }
        }
        Matrix walsh = Definitions.walsh(n, Variant.NATURAL, Definitions.scale(1, n));
        Matrix natural = new Matrix(n, n, (k, j) -> {
            DoubleDouble entry = DoubleDouble.ZERO;
            for (Map.Entry<Integer, DoubleDouble> term : rows.get(k).entrySet()) {
                entry = entry.plus(term.getValue().times(walsh.at(term.getKey(), j)));
            }
            return entry;
        });
        return variant == Variant.SEQUENCY ? bySignChanges(natural) : natural;
    }

    private static Map<Integer, DoubleDouble> sum(
            DoubleDouble a, Map<Integer, DoubleDouble> x, DoubleDouble b, Map<Integer, DoubleDouble> y) {
        Map<Integer, DoubleDouble> sum = new TreeMap<>();
        x.forEach((row, weight) -> sum.merge(row, a.times(weight), DoubleDouble::plus));
        y.forEach((row, weight) -> sum.merge(row, b.times(weight), DoubleDouble::plus));
        return sum;
    }

    private static Matrix bySignChanges(Matrix matrix) {
        int n = matrix.inputs();
        int[] changes = new int[n];
        for (int k = 0; k < n; k++) {
            for (int j = 1; j < n; j++) {
                changes[k] += matrix.at(k, j).high() * matrix.at(k, j - 1).high() < 0 ? 1 : 0;
            }
        }
        List<Integer> order = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingInt(k -> changes[k]))
                .toList();
        return new Matrix(n, n, (k, j) -> matrix.at(order.get(k), j));
    }
}
