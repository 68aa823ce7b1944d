package dev.metagen.internal.files;

import dev.metagen.internal.table.Spiral;
import java.io.IOException;
import java.nio.file.Path;

/**
 * The linear convolution of two long files, in three passes. Modulo z^n - i, a real polynomial of up to 2n terms has its upper half as
 * the imaginary parts. Weighting term j by the 4n-th root to the power j makes that product cyclic, and {@link FileFft}'s passes then
 * serve, with the second one joined to its inverse.
 */
public final class MatrixConvolution {
    private final Matrix matrix;
    private final long budget;
    /** A root of unity of order 4n. */
    private final Spiral root;

    private MatrixConvolution(Matrix matrix, long budget) {
        this.matrix = matrix;
        this.budget = budget;
        root = Spiral.ofTurns(1, 4 * matrix.size());
    }

    public static void run(NumberFile a, NumberFile b, Path out, long budget) throws IOException {
        long outputs = a.cells() + b.cells() - 1;
        Matrix matrix = Matrix.atLeast((outputs + 1) / 2);
        if (matrix.leastBytes(2) > budget) {
            throw new IllegalArgumentException("A convolution of " + a.cells() + " and " + b.cells()
                    + " numbers cannot be split within the memory budget of " + budget + " bytes. Allow at least "
                    + matrix.leastBytes(2) + ", in a heap of twice the size");
        }
        MatrixConvolution passes = new MatrixConvolution(matrix, budget);
        long cells = 2 * matrix.size();
        // The second operand's scratch file is gone before the output is written.
        try (AtomicOutput output = new AtomicOutput(out, outputs, 2 * cells - outputs, a, b)) {
            OutlierPieces outliers = new OutlierPieces(a, b, budget);
            try (NumberFile product = output.scratch(cells)) {
                try (NumberFile factor = output.scratch(cells)) {
                    passes.outer(false, outliers.restOfA(), product);
                    passes.outer(false, outliers.restOfB(), factor);
                    passes.multiply(product, factor);
                }
                passes.outer(true, output.file(), product);
            }
            outliers.addTo(output.file());
            output.publish();
        }
    }

    /** Between the columns of a real file and the rows of a complex one. A column's share of the weight joins the twiddle. */
    private void outer(boolean inverse, NumberFile real, NumberFile complex) throws IOException {
        int columns = matrix.columns();
        Lines lines = new Lines(matrix.rows());
        Strip strip = new Strip(matrix.rows(), Matrix.width(matrix.rows(), columns, 1, budget));
        double[] weights = new double[2 * matrix.rows()];
        for (int cell = 0; cell < weights.length; cell += 2) {
            root.put(weights, cell, (long) cell * columns);
        }
        for (int first = 0; first < columns; first += strip.width) {
            int count = Math.min(strip.width, columns - first);
            if (inverse) {
                strip.moveLines(false, complex, first, count);
                for (int line = 0; line < count; line++) {
                    lines.twiddle(
                            true, strip, line, root, first + line, -4L * (first + line), 1.0 / (double) matrix.size());
                    lines.transform(true, strip, line);
                    lines.multiply(true, strip, line, weights, 0);
                }
                strip.moveParts(true, real, columns, first, count);
            } else {
                strip.moveParts(false, real, columns, first, count);
                for (int line = 0; line < count; line++) {
                    lines.multiply(false, strip, line, weights, 0);
                    lines.transform(false, strip, line);
                    lines.twiddle(false, strip, line, root, first + line, -4L * (first + line), 1);
                }
                strip.moveLines(true, complex, first, count);
            }
        }
    }

    private void multiply(NumberFile product, NumberFile factor) throws IOException {
        int columns = matrix.rows();
        Lines lines = new Lines(matrix.columns());
        Strip strip = new Strip(matrix.columns(), Matrix.width(matrix.columns(), columns, 2, budget));
        Strip other = new Strip(matrix.columns(), strip.width);
        for (int first = 0; first < columns; first += strip.width) {
            int count = Math.min(strip.width, columns - first);
            strip.moveColumns(false, product, columns, first, count);
            other.moveColumns(false, factor, columns, first, count);
            for (int line = 0; line < count; line++) {
                lines.transform(false, strip, line);
                lines.transform(false, other, line);
                lines.multiply(false, strip, line, other.cells, other.start(line));
                lines.transform(true, strip, line);
            }
            strip.moveColumns(true, product, columns, first, count);
        }
    }
}
