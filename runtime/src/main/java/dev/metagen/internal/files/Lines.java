package dev.metagen.internal.files;

import dev.metagen.internal.engine.ComplexTransform;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.pass.ElementwisePass;
import dev.metagen.internal.planner.FftPlanner;
import dev.metagen.internal.table.Spiral;

/**
 * The transforms and products that are applied to the lines of a strip. They bypass the plan cache, so that their
 * memory is freed with this object.
 */
final class Lines {
    private final ComplexTransform<double[]> fft;
    private final ElementwisePass<double[]> multiply;
    private final double[] work;
    private final double[] twiddles;
    private final double[] near;
    private final double[] far = new double[2];

    Lines(int length) {
        Simd<double[]> simd = Simd.of(CellType.DOUBLE);
        fft = new FftPlanner<>(simd).fft(length);
        multiply = ElementwisePass.multiply(simd, length);
        work = new double[fft.workspace()];
        twiddles = new double[2 * length];
        near = new double[2 * (int) Math.sqrt(length)];
    }

    void transform(boolean inverse, Strip strip, int line) {
        fft.run(inverse, strip.cells, strip.start(line), work, 0);
    }

    void multiply(boolean conjugate, Strip strip, int line, double[] factors, int first) {
        multiply.run(conjugate, strip.cells, strip.start(line), strip.cells, strip.start(line), factors, first);
    }

    /**
     * Multiplies number k by scale root^(first + k step). Each such factor is the product of two, so that only a few
     * sines are computed.
     */
    void twiddle(boolean conjugate, Strip strip, int line, Spiral root, long first, long step, double scale) {
        for (int cell = 0; cell < near.length; cell += 2) {
            root.put(near, cell, cell * step);
        }
        for (int start = 0; start < twiddles.length; start += near.length) {
            root.put(far, 0, 2 * first + start * step);
            double re = scale * far[0];
            double im = scale * far[1];
            for (int cell = 0; cell < Math.min(near.length, twiddles.length - start); cell += 2) {
                twiddles[start + cell] = re * near[cell] - im * near[cell + 1];
                twiddles[start + cell + 1] = re * near[cell + 1] + im * near[cell];
            }
        }
        multiply(conjugate, strip, line, twiddles, 0);
    }
}
