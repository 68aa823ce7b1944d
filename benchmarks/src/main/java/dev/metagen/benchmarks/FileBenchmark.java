package dev.metagen.benchmarks;

import dev.metagen.Convolution;
import dev.metagen.Fft;
import dev.metagen.FileTransforms;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A file of 256 MB, transformed within a quarter of that, and as a whole in memory. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class FileBenchmark {
    /** Where the data lie. */
    public enum Place {
        FILES,
        /** In arrays that are read from the files, and written to one. */
        LOADED,
        ARRAYS
    }

    private static final int CELLS = 1 << 25;
    private static final long BUDGET = 64 << 20;

    @Param("FILES")
    public Place place;

    /** Whether the cells are two real operands. Otherwise they are one complex signal. */
    @Param("false")
    public boolean convolves;

    private final ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 20).order(ByteOrder.LITTLE_ENDIAN);
    private Path folder;
    private double[] operand;
    private double[] result;
    private Runnable inMemory;

    @Setup
    public void prepare() throws IOException {
        folder = Files.createTempDirectory("benchmark");
        operand = new Random(1).doubles(convolves ? CELLS / 2 : CELLS, -1, 1).toArray();
        result = new double[CELLS];
        move(true, "in", operand);
        Fft fft = Fft.of(CELLS / 2);
        Convolution convolution = Convolution.linear(CELLS / 2, CELLS / 2);
        inMemory =
                convolves ? () -> convolution.apply(operand, operand, result) : () -> fft.forwardInto(operand, result);
        if (place != Place.FILES) {
            Jmh.warmUp(inMemory);
        }
    }

    @Benchmark
    public void run() throws IOException {
        Path in = folder.resolve("in");
        if (place == Place.ARRAYS) {
            inMemory.run();
        } else if (place == Place.LOADED) {
            for (int file = 0; file < CELLS / operand.length; file++) {
                move(false, "in", operand);
            }
            inMemory.run();
            move(true, "out", result);
        } else if (convolves) {
            FileTransforms.convolve(in, in, folder.resolve("out"), BUDGET);
        } else {
            FileTransforms.fft(in, folder.resolve("out"), BUDGET);
        }
    }

    @TearDown
    public void delete() throws IOException {
        for (String name : List.of("in", "out", "")) {
            Files.deleteIfExists(folder.resolve(name));
        }
    }

    private void move(boolean writing, String name, double[] cells) throws IOException {
        DoubleBuffer doubles = buffer.clear().asDoubleBuffer();
        try (FileChannel file = FileChannel.open(
                folder.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            for (int at = 0; at < cells.length; at += doubles.capacity()) {
                if (writing) {
                    doubles.put(0, cells, at, doubles.capacity());
                }
                for (buffer.clear(); buffer.hasRemaining(); ) {
                    if ((writing ? file.write(buffer) : file.read(buffer)) < 0) {
                        throw new EOFException(name);
                    }
                }
                if (!writing) {
                    doubles.get(0, cells, at, doubles.capacity());
                }
            }
            file.force(false);
        }
    }
}
