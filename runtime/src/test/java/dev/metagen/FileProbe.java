package dev.metagen;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** The transforms of files that tests run in a JVM of their own. */
final class FileProbe {
    private static final int PLACE = 1_234_567;

    private FileProbe() {}

    /** Transforms one file into another, slowly enough to be stopped. */
    public static void main(String[] paths) throws IOException {
        FileTransforms.fft(Path.of(paths[0]), Path.of(paths[1]), 300_000);
    }

    /** Writes n complex numbers, of which one is 1. */
    static void impulse(Path path, long n) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.setLength(16 * n);
            file.seek(16L * PLACE);
            file.writeLong(Long.reverseBytes(Double.doubleToLongBits(1)));
        }
    }

    /** Transforms an impulse with no limit but the heap, and compares bins all over the file with its known spectrum. */
    static void spectrum(long n) throws IOException {
        Path in = Files.createTempFile("impulse", "");
        Path out = Files.createTempFile("spectrum", "");
        try {
            impulse(in, n);
            long[] before = traffic();
            FileTransforms.fft(in, out, Long.MAX_VALUE);
            long[] after = traffic();
            Probe.require(
                    IntStream.range(0, after.length).allMatch(i -> after[i] - before[i] < 2.1 * 16 * n),
                    "more than two passes");
            try (RandomAccessFile file = new RandomAccessFile(out.toFile(), "r")) {
                Probe.require(file.length() == 16 * n, "the length differs");
                for (long k = n - 1; k >= 0; k -= 10_007) {
                    file.seek(16 * k);
                    double angle = -2 * Math.PI * (k * PLACE % n) / n;
                    double re = Double.longBitsToDouble(Long.reverseBytes(file.readLong()));
                    double im = Double.longBitsToDouble(Long.reverseBytes(file.readLong()));
                    Probe.require(Math.hypot(re - Math.cos(angle), im - Math.sin(angle)) < 4e-15, "bin " + k);
                }
            }
        } finally {
            Files.delete(in);
            Files.delete(out);
        }
    }

    /** Anything that a call left behind would add up. */
    static void manyCalls() throws IOException {
        Path in = Files.write(Files.createTempFile("zeros", ""), new byte[1024]);
        Path out = Files.createTempFile("spectrum", "");
        try {
            for (int call = 0; call < 300; call++) {
                FileTransforms.fft(in, out, 1 << 20);
            }
        } finally {
            Files.delete(in);
            Files.delete(out);
        }
    }

    /** The bytes read and written so far, where the system counts them. */
    private static long[] traffic() throws IOException {
        Path counts = Path.of("/proc/self/io");
        return (Files.isReadable(counts) ? Files.readAllLines(counts) : List.<String>of())
                .stream()
                        .filter(line -> line.matches("[rw]char.*"))
                        .mapToLong(line -> Long.parseLong(line.split(" ")[1]))
                        .toArray();
    }
}
