package dev.metagen.generator.catalogue;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.transform.Arrangement;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Layout;
import dev.metagen.spec.transform.Order;
import dev.metagen.spec.transform.Transform;
import java.util.stream.IntStream;

/** Moves a graph from the scripts' cells to those of the kernel's arrays, and prunes it. This costs no arithmetic. */
final class Layouts {
    private final KernelSpec spec;
    private final int n;

    Layouts(KernelSpec spec) {
        this.spec = spec;
        this.n = spec.size().points();
    }

    Graph arrange(Graph natural, Direction direction) {
        boolean apart = spec.isOutOfPlace();
        if (direction == Direction.INVERSE) {
            return natural.withCells(cell -> spectrum(cell, 0), cell -> signal(cell, apart ? 1 : 0));
        }
        Arrangement arrangement = spec.arrangement();
        Graph placed = natural.pruned(
                        cell -> arrangement.nonzeroInputs().has(cell.index() / width()),
                        cell -> arrangement.outputs().has(bin(cell)))
                .withCells(cell -> signal(cell, 0), cell -> spectrum(cell, apart ? 1 : 0));
        return spec.layout() != Layout.BINS
                ? placed
                : placed.withZeros(IntStream.rangeClosed(0, n / 2)
                        .filter(bin -> 2 * bin % n == 0 && arrangement.outputs().has(bin))
                        .mapToObj(bin -> new Cell(1, 2 * bin + 1))
                        .toList());
    }

    /** The cells in one of the scripts' elements. */
    int width() {
        return spec.transform() == Transform.FFT ? 2 : 1;
    }

    private int bin(Cell cell) {
        return spec.transform() == Transform.REAL_FFT
                ? Math.min(cell.index(), n - cell.index())
                : cell.index() / width();
    }

    private Cell signal(Cell cell, int array) {
        return ordered(cell, array, spec.arrangement().inputOrder());
    }

    private Cell spectrum(Cell cell, int array) {
        int interleaved = 2 * bin(cell) + (2 * cell.index() > n ? 1 : 0);
        return switch (spec.layout()) {
            case BINS -> new Cell(array, interleaved);
            case PACKED -> new Cell(array, interleaved == n ? 1 : interleaved);
            default -> ordered(cell, array, spec.arrangement().outputOrder());
        };
    }

    private Cell ordered(Cell cell, int array, Order order) {
        int position = position(order, cell.index() / width());
        int part = cell.index() % width();
        return spec.layout() == Layout.SPLIT ? new Cell(part, position) : new Cell(array, width() * position + part);
    }

    private int position(Order order, int element) {
        int position = order == Order.NATURAL ? element : 0;
        for (int bit = 1; order != Order.NATURAL && bit < n; bit *= 2) {
            position = order == Order.GRAY ? position ^ (element / bit) : 2 * position + element / bit % 2;
        }
        return position;
    }
}
