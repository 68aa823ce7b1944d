package dev.metagen.spec.definition;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.math.DoubleDouble;
import dev.metagen.spec.math.Matrix;
import dev.metagen.spec.transform.Arrangement;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Indices;
import dev.metagen.spec.transform.Layout;
import dev.metagen.spec.transform.Order;
import dev.metagen.spec.transform.Transform;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Where a kernel keeps the cells of its definition. The cells of all buffers that are read, or written, are numbered
 * one after the other.
 */
public final class Placement {
    /** Marks a cell that is ignored on input, or unspecified on output. */
    public static final int NOWHERE = -1;

    private final int[] inputs;
    private final int[] outputs;

    public Placement(KernelSpec spec, Direction direction) {
        Arrangement arrangement = spec.arrangement();
        boolean forward = direction == Direction.FORWARD;
        int[] signal = side(spec, false, arrangement.inputOrder(), forward ? arrangement.nonzeroInputs() : Indices.ALL);
        int[] spectrum = side(spec, true, arrangement.outputOrder(), forward ? arrangement.outputs() : Indices.ALL);
        inputs = forward ? signal : spectrum;
        outputs = forward ? spectrum : signal;
    }

    /** For each cell that the kernel reads, the definition's input cell. */
    public int[] inputs() {
        return inputs.clone();
    }

    /** For each cell that the kernel writes, the definition's output cell. */
    public int[] outputs() {
        return outputs.clone();
    }

    /** The matrix from the kernel's input cells to its specified output cells. */
    public Matrix matrix(KernelSpec spec, Direction direction) {
        Matrix natural = Definitions.of(spec, direction);
        return new Matrix(
                outputs.length,
                inputs.length,
                (output, input) -> outputs[output] == NOWHERE || inputs[input] == NOWHERE
                        ? DoubleDouble.ZERO
                        : natural.at(outputs[output], inputs[input]));
    }

    /** The same map as {@link #matrix}, for a kernel of the loop form, in time n log n. */
    public Function<double[], DoubleDouble[]> fast(KernelSpec spec, Direction direction) {
        return cells -> {
            // Layouts that work in place lack the zeros at the ends of a real signal's spectrum.
            double[] natural = new double[cells.length + 2];
            for (int cell = 0; cell < cells.length; cell++) {
                natural[inputs[cell]] = cells[cell];
            }
            return IntStream.of(outputs)
                    .mapToObj(FastDefinitions.apply(spec, direction, natural))
                    .toArray(DoubleDouble[]::new);
        };
    }

    private static int[] side(KernelSpec spec, boolean spectrum, Order order, Indices chosen) {
        int n = spec.size().points();
        Layout layout = spec.transform() == Transform.REAL_FFT && !spectrum ? Layout.REAL : spec.layout();
        int width = layout == Layout.REAL ? 1 : 2;
        int cells = switch (layout) {
            case INTERLEAVED, SPLIT -> 2 * n;
            case BINS -> 2 * (n / 2 + 1);
            default -> spectrum ? n : spec.samples();
        };
        return IntStream.range(0, cells)
                .map(cell -> interleaved(layout, n, cell))
                .map(cell -> width * element(order, n, cell / width) + cell % width)
                .map(cell -> chosen.has(cell / width) ? cell : NOWHERE)
                .toArray();
    }

    private static int interleaved(Layout layout, int n, int cell) {
        return switch (layout) {
            case SPLIT -> 2 * (cell % n) + cell / n;
            case PACKED -> cell == 1 ? n : cell;
            case HALFCOMPLEX -> 2 * cell <= n ? 2 * cell : 2 * (n - cell) + 1;
            default -> cell;
        };
    }

    private static int element(Order order, int n, int position) {
        return switch (order) {
            case NATURAL -> position;
            case REVBIN -> Definitions.reversed(position, n);
            case GRAY -> position ^ (position >> 1);
        };
    }
}
