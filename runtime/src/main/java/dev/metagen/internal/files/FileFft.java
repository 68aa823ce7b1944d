package dev.metagen.internal.files;

import dev.metagen.internal.table.Spiral;
import java.io.IOException;
import java.nio.file.Path;

/**
 * The matrix algorithm over a file of R rows and C columns (Arndt, 1.10 and 2.2). The first pass transforms column c, multiplies its
 * bin k by exp(-2 pi i c k / n), and writes it as row c of the output. The second transforms the columns of that in place, which leaves
 * bin k + R q in row q.
 */
public final class FileFft {
    private FileFft() {}

    public static void run(boolean inverse, NumberFile in, Path out, long budget) throws IOException {
        Matrix matrix = Matrix.exactly(in.cells() / 2, budget);
        try (AtomicOutput output = new AtomicOutput(out, in.cells(), 0, in)) {
            columnsToRows(inverse, matrix, in, output.file(), budget);
            if (matrix.columns() > 1) {
                columnsInPlace(inverse, matrix, output.file(), budget);
            }
            output.publish();
        }
    }

    private static void columnsToRows(boolean inverse, Matrix matrix, NumberFile in, NumberFile out, long budget)
            throws IOException {
        Lines lines = new Lines(matrix.rows());
        Strip strip = new Strip(matrix.rows(), Matrix.width(matrix.rows(), matrix.columns(), 1, budget));
        Spiral root = Spiral.ofTurns(-1, matrix.size());
        for (int first = 0; first < matrix.columns(); first += strip.width) {
            int count = Math.min(strip.width, matrix.columns() - first);
            strip.moveColumns(false, in, matrix.columns(), first, count);
            for (int line = 0; line < count; line++) {
                lines.transform(inverse, strip, line);
                lines.twiddle(inverse, strip, line, root, 0, first + line, inverse ? 1.0 / (double) matrix.size() : 1);
            }
            strip.moveLines(true, out, first, count);
        }
    }

    private static void columnsInPlace(boolean inverse, Matrix matrix, NumberFile file, long budget)
            throws IOException {
        Lines lines = new Lines(matrix.columns());
        Strip strip = new Strip(matrix.columns(), Matrix.width(matrix.columns(), matrix.rows(), 1, budget));
        for (int first = 0; first < matrix.rows(); first += strip.width) {
            int count = Math.min(strip.width, matrix.rows() - first);
            strip.moveColumns(false, file, matrix.rows(), first, count);
            for (int line = 0; line < count; line++) {
                lines.transform(inverse, strip, line);
            }
            strip.moveColumns(true, file, matrix.rows(), first, count);
        }
    }
}
