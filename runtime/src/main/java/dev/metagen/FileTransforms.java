package dev.metagen;

import dev.metagen.internal.files.FileFft;
import dev.metagen.internal.files.MatrixConvolution;
import dev.metagen.internal.files.NumberFile;
import dev.metagen.internal.files.StreamedConvolution;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Transforms of files that need not fit in memory. A file holds raw little-endian doubles, and a complex number is two of them.
 *
 * <p>An input is never changed. The output appears whole or not at all, and replaces a file of its name, unless that
 * is read-only. Temporary files lie beside it,
 * and are deleted on any failure, on an interrupt, and when the JVM shuts down.
 *
 * <p>{@code memoryBytes} is the most memory that a call holds at a time, besides 1 MB. It never takes more than half the heap. A file or
 * a budget that cannot serve gives an {@link IllegalArgumentException} before anything is written.
 */
public final class FileTransforms {
    private FileTransforms() {}

    /** Writes the spectrum of a file of complex numbers, as {@link Fft} does. Its length must be a product of two that fit the budget. */
    public static void fft(Path in, Path out, long memoryBytes) throws IOException {
        transform(false, in, out, budget(memoryBytes));
    }

    /** Undoes {@link #fft}. That includes the division by the length. */
    public static void inverseFft(Path in, Path out, long memoryBytes) throws IOException {
        transform(true, in, out, budget(memoryBytes));
    }

    /** Writes the linear convolution of two files of real numbers, of any lengths. It has one number less than both together. */
    public static void convolve(Path a, Path b, Path out, long memoryBytes) throws IOException {
        long budget = budget(memoryBytes);
        try (NumberFile first = NumberFile.input(a, false);
                NumberFile second = NumberFile.input(b, false)) {
            NumberFile signal = first.cells() >= second.cells() ? first : second;
            NumberFile filter = first.cells() >= second.cells() ? second : first;
            if (StreamedConvolution.fits(signal, filter, budget)) {
                StreamedConvolution.run(signal, filter, out, budget);
            } else {
                MatrixConvolution.run(first, second, out, budget);
            }
        }
    }

    private static void transform(boolean inverse, Path in, Path out, long budget) throws IOException {
        try (NumberFile numbers = NumberFile.input(in, true)) {
            FileFft.run(inverse, numbers, out, budget);
        }
    }

    private static long budget(long memoryBytes) {
        if (memoryBytes < 1) {
            throw new IllegalArgumentException(
                    "The memory budget must be a positive number of bytes, but is " + memoryBytes);
        }
        return Math.min(memoryBytes, Runtime.getRuntime().maxMemory() / 2);
    }
}
