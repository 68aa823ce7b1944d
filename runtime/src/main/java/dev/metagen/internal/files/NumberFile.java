package dev.metagen.internal.files;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;

/** An open file of little-endian doubles. Cells past its length read as zero, and are not written. */
public final class NumberFile implements Closeable {
    private final Path path;
    private final FileChannel channel;
    private final long cells;
    private BitSet hidden = new BitSet();
    private int piece = 1;

    NumberFile(Path path, long cells, FileChannel channel) {
        this.path = path;
        this.cells = cells;
        this.channel = channel;
    }

    /** Opens a file to read, or refuses it. */
    public static NumberFile input(Path path, boolean complex) throws IOException {
        long bytes = Files.size(path);
        int number = complex ? 2 * Double.BYTES : Double.BYTES;
        if (!Files.isRegularFile(path)) {
            throw new IllegalArgumentException(path + " is not a regular file. Save the numbers to one first");
        }
        Signatures.requireNone(path);
        if (bytes == 0 || bytes % number != 0) {
            throw new IllegalArgumentException(path + " has " + bytes + " bytes, which is "
                    + (bytes == 0 ? "empty" : "not a whole number of " + (complex ? "complex numbers" : "doubles"))
                    + ". It must hold raw little-endian doubles" + (complex ? " in pairs" : "") + ", " + number
                    + " bytes for each number, and no header");
        }
        return new NumberFile(path, bytes / Double.BYTES, FileChannel.open(path));
    }

    /** On the heap, since only a collection frees a direct buffer, and calls that make little garbage cause none. */
    static ByteBuffer buffer(int cells) {
        return ByteBuffer.allocate(cells * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }

    Path path() {
        return path;
    }

    public long cells() {
        return cells;
    }

    /** Moves {@code count} cells from {@code first} on, to or from those of a buffer from {@code at} on. */
    void move(boolean writing, long first, int count, ByteBuffer buffer, int at) throws IOException {
        int inside = (int) Math.max(0, Math.min(count, cells - first));
        select(buffer, at * Double.BYTES, (at + inside) * Double.BYTES);
        for (long position = first * Double.BYTES; buffer.hasRemaining(); ) {
            int moved = writing ? channel.write(buffer, position) : channel.read(buffer, position);
            if (moved < 0) {
                throw new EOFException(path + " has become shorter. Leave it alone while it is transformed");
            }
            position += moved;
        }
        select(buffer, 0, buffer.capacity());
        for (int cell = hidden.isEmpty() ? inside : 0; !writing && cell < count; cell++) {
            if (cell >= inside || hidden.get((int) ((first + cell) / piece))) {
                buffer.putDouble((at + cell) * Double.BYTES, 0);
            }
        }
    }

    /** As the other overload, but to or from an array, through the buffer. */
    void move(boolean writing, long first, int count, double[] array, int offset, ByteBuffer buffer)
            throws IOException {
        DoubleBuffer doubles = buffer.asDoubleBuffer();
        for (int done = 0; done < count; done += doubles.capacity()) {
            int run = Math.min(doubles.capacity(), count - done);
            select(doubles, 0, run);
            if (writing) {
                doubles.put(array, offset + done, run);
            }
            move(writing, first + done, run, buffer, 0);
            if (!writing) {
                doubles.get(array, offset + done, run);
            }
        }
    }

    /** It takes a plain Buffer, since Android 8 lacks the overrides of these methods in the subclasses. */
    private static void select(Buffer buffer, int start, int end) {
        buffer.clear().position(start).limit(end);
    }

    /** Reads cells into the start of an array. */
    void read(long first, int count, double[] array, ByteBuffer buffer) throws IOException {
        move(false, first, count, array, 0, buffer);
    }

    /** The same file, in which some pieces of this length read as zeros. Only the original need be closed. */
    NumberFile without(BitSet pieces, int length) {
        NumberFile view = new NumberFile(path, cells, channel);
        view.hidden = pieces;
        view.piece = length;
        return view;
    }

    void force() throws IOException {
        channel.force(false);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
