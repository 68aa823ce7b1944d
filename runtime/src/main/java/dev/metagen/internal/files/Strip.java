package dev.metagen.internal.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;

/** Some neighbouring columns of a matrix in a file. In memory, each is a line of complex numbers. */
final class Strip {
    /** This many rows pass through the buffer together, so that whole cache lines are moved. */
    private static final int ROWS = 8;

    private static final int CACHE_LINE_CELLS = 8;
    private static final int LEAST_BUFFER = 1 << 13;

    final int width;
    final double[] cells;
    private final int length;
    private final int pitch;
    private final ByteBuffer buffer;
    private final DoubleBuffer doubles;

    Strip(int length, int width) {
        this.length = length;
        this.width = width;
        pitch = pitch(length);
        cells = new double[pitch * width];
        buffer = NumberFile.buffer(Math.max(LEAST_BUFFER, 2 * ROWS * width));
        doubles = buffer.asDoubleBuffer();
    }

    /** Lines that lie a power of two apart would push each other out of the cache. */
    static int pitch(int length) {
        return 2 * length + CACHE_LINE_CELLS;
    }

    int start(int line) {
        return line * pitch;
    }

    /** Moves the lines to or from a file in which they follow each other. */
    void moveLines(boolean writing, NumberFile file, int first, int count) throws IOException {
        for (int line = 0; line < count; line++) {
            file.move(writing, 2L * (first + line) * length, 2 * length, cells, start(line), buffer);
        }
    }

    /** Moves them to or from a complex matrix. */
    void moveColumns(boolean writing, NumberFile file, int columns, int first, int count) throws IOException {
        move(writing, file, 2L * first, 2L * columns, count, 2, 0);
    }

    /** Moves their real parts to or from a real matrix, and their imaginary parts to or from one that follows it. */
    void moveParts(boolean writing, NumberFile file, int columns, int first, int count) throws IOException {
        for (int part = 0; part < 2; part++) {
            move(writing, file, first + (long) part * length * columns, columns, count, 1, part);
        }
    }

    private void move(
            boolean writing, NumberFile file, long first, long rowPitch, int count, int cellsInNumber, int part)
            throws IOException {
        int run = count * cellsInNumber;
        int together = doubles.capacity() / run;
        for (int top = 0; top < length; top += together) {
            int rows = Math.min(together, length - top);
            if (writing) {
                transpose(true, 2 * top + part, rows, count, cellsInNumber);
            }
            // Whole rows follow each other in the file.
            int joined = run == rowPitch ? rows : 1;
            for (int row = 0; row < rows; row += joined) {
                file.move(writing, first + (top + row) * rowPitch, joined * run, buffer, row * run);
            }
            if (!writing) {
                transpose(false, 2 * top + part, rows, count, cellsInNumber);
            }
        }
    }

    private void transpose(boolean toBuffer, int first, int rows, int count, int cellsInNumber) {
        int run = count * cellsInNumber;
        int last = cellsInNumber - 1;
        for (int column = 0; column < count; column++) {
            int cell = first + start(column);
            int end = cell + 2 * rows;
            for (int at = column * cellsInNumber; cell < end; cell += 2, at += run) {
                if (toBuffer) {
                    doubles.put(at, cells[cell]).put(at + last, cells[cell + last]);
                } else {
                    cells[cell] = doubles.get(at);
                    cells[cell + last] = doubles.get(at + last);
                }
            }
        }
    }
}
