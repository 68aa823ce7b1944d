package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileTransformsTest {
    @TempDir
    Path folder;

    private Path in;
    private Path out;

    @BeforeEach
    void name() {
        in = folder.resolve("in");
        out = folder.resolve("out");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 200",
        "2, 300",
        "97, 40000",
        "1000, 6000",
        "4096, 8192",
        "4096, 20000",
        "10403, 60000",
        "2018, 400000",
        "65536, 100000",
        "360000, 9223372036854775807"
    })
    void theSpectrumAgreesWithJTransforms(int n, long budget) throws IOException {
        double[] x = Family.FFT.signal(n, n);
        write(in, x);
        FileTransforms.fft(in, out, budget);
        assertThat(Arrays.mismatch(read(in), x)).isNegative();
        double[] expected = x.clone();
        new DoubleFFT_1D(n).complexForward(expected);
        assertThat(Family.distance(read(out), expected)).isLessThan(1e-14);
        FileTransforms.inverseFft(out, in, budget);
        assertThat(Family.distance(read(in), x)).isLessThan(2e-15);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "out");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, 150",
        "1, 1, 1000",
        "2, 3, 350",
        "5000, 1, 1000",
        "7, 5000, 4000",
        "5000, 100, 24000",
        "5000, 100, 23999",
        "5050, 100, 26000",
        "3001, 2999, 12000",
        "4097, 4096, 100000",
        "3000, 2000, 9999999",
        "40, 20000, 9999999"
    })
    void theConvolutionAgreesWithTheDefiningSums(int aLength, int bLength, long budget) throws IOException {
        double[] a = Family.HARTLEY.signal(aLength, 1);
        double[] b = Family.HARTLEY.signal(bLength, 2);
        double[] sums = new double[aLength + bLength - 1];
        for (int i = 0; i < aLength; i++) {
            for (int j = 0; j < bLength; j++) {
                sums[i + j] += a[i] * b[j];
            }
        }
        FileTransforms.convolve(write(in, a), write(folder.resolve("b"), b), out, budget);
        assertThat(Family.distance(read(out), sums)).isLessThan(1e-14);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "b", "out");
    }

    @Test
    void aRefusalNamesItsCauseAndWritesNothing() throws IOException {
        Files.writeString(out, "kept");
        for (int bytes : new int[] {0, 8, 33}) {
            Files.write(in, new byte[bytes]);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> FileTransforms.fft(in, out, 1 << 20))
                    .withMessageContainingAll(bytes + " bytes", "16 bytes");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FileTransforms.convolve(in, in, out, 1 << 20))
                .withMessageContaining("whole number of doubles");
        write(in, new double[2 * 10_007]);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FileTransforms.fft(in, out, 1 << 20))
                .withMessageContainingAll("10007", "cannot be split", "pad");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FileTransforms.convolve(in, in, out, 999))
                .withMessageContaining("Allow at least");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FileTransforms.fft(in, out, 0))
                .withMessageContaining("positive");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FileTransforms.fft(in, folder.resolve("./in"), 1 << 24))
                .withMessageContaining("also an input");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FileTransforms.fft(folder, out, 1 << 24))
                .withMessageContaining("regular file");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FileTransforms.fft(in, folder, 1 << 24))
                .withMessageContaining("regular file");
        assertThatThrownBy(() -> FileTransforms.fft(in, folder.resolve("no/out"), 1 << 24))
                .hasMessageContaining("folder does not exist");
        assertThatThrownBy(() -> FileTransforms.fft(folder.resolve("none"), out, 1 << 24))
                .isInstanceOf(NoSuchFileException.class);
        assertUntouched();
    }

    @Test
    void anInterruptLeavesNothing() throws IOException {
        Files.writeString(out, "kept");
        write(in, new double[1 << 14]);
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> FileTransforms.fft(in, out, 1 << 16)).isInstanceOf(ClosedByInterruptException.class);
        assertThatThrownBy(() -> FileTransforms.convolve(in, in, out, 1 << 16))
                .isInstanceOf(ClosedByInterruptException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertUntouched();
    }

    /** A limit on the size of files fails a write as a full disk does. */
    @DisabledOnOs(OS.WINDOWS)
    @Test
    void aFailedWriteOrAStoppedJvmLeavesNothing() throws Exception {
        Files.writeString(out, "kept");
        FileProbe.impulse(in, 1 << 22);
        Process limited = start("sh", "-c", "ulimit -f 2000; exec \"$@\"", "sh");
        assertThat(new String(limited.getInputStream().readAllBytes(), "UTF-8")).contains("java.io.IOException");
        assertThat(limited.waitFor()).isNotZero();
        assertUntouched();

        Process stopped = start();
        while (stopped.isAlive() && folder.toFile().list().length < 3) {
            Thread.sleep(1);
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path draft :
                    files.filter(file -> file.toString().endsWith(".tmp")).toList()) {
                assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(draft)))
                        .isEqualTo("rw-------");
            }
        }
        stopped.destroy();
        assertThat(stopped.waitFor()).isNotZero();
        assertUntouched();
    }

    @DisabledOnOs(OS.WINDOWS)
    @Test
    void anOutputKeepsItsLinkAndItsPermissions() throws IOException {
        Files.setPosixFilePermissions(Files.createFile(out), PosixFilePermissions.fromString("rw-------"));
        FileTransforms.fft(
                write(in, new double[] {1, 0, 2, 0}), Files.createSymbolicLink(folder.resolve("link"), out), 1000);
        assertThat(read(out)).containsExactly(new double[] {3, 0, -1, 0}, within(0.0));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(out)))
                .isEqualTo("rw-------");
    }

    @DisabledOnOs(OS.WINDOWS)
    @Test
    void linksToANewFileAreFollowed() throws IOException {
        Path link = Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("sub")).resolve("link"), Path.of("../next"));
        Files.createSymbolicLink(folder.resolve("next"), Path.of("out"));
        FileTransforms.fft(write(in, new double[] {1, 0, 2, 0}), link, 1000);
        assertThat(link).isSymbolicLink();
        assertThat(read(out)).containsExactly(new double[] {3, 0, -1, 0}, within(0.0));
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatThrownBy(() -> FileTransforms.fft(in, loop, 1000)).hasMessageContaining("links form a loop");
    }

    @DisabledOnOs(OS.WINDOWS)
    @Test
    void aReadOnlyOutputIsRefused() throws IOException {
        Files.setPosixFilePermissions(Files.writeString(out, "kept"), PosixFilePermissions.fromString("r--r--r--"));
        write(in, new double[4]);
        assertThatThrownBy(() -> FileTransforms.fft(in, out, 1000))
                .isInstanceOf(AccessDeniedException.class)
                .hasMessageContaining("read-only");
        assertUntouched();
    }

    @DisabledOnOs(OS.WINDOWS)
    @Test
    void anOutputKeepsItsOwnerAndGroup() throws IOException {
        assumeTrue(Files.getAttribute(Files.createFile(out), "unix:uid").equals(0), "only root gives files away");
        Files.setAttribute(out, "unix:uid", 1234);
        Files.setAttribute(out, "unix:gid", 4321);
        FileTransforms.fft(write(in, new double[4]), out, 1000);
        assertThat(Files.readAttributes(out, "unix:uid,gid,size"))
                .isEqualTo(Map.of("uid", 1234, "gid", 4321, "size", 32L));
    }

    @Test
    void aFileWithAHeaderIsRefusedByItsFormat() throws IOException {
        Files.writeString(out, "kept");
        Map<String, String> starts = Map.of(
                ".npy",
                "\223NUMPY\1\0",
                ".npz",
                "PK\3\4\55\0",
                "WAV",
                "RIFF\n\0\0\0WAVE",
                "HDF5",
                "\211HDF\r\n",
                ".mat",
                "MATLAB 5.0",
                "FITS",
                "SIMPLE  = ");
        for (Map.Entry<String, String> start : starts.entrySet()) {
            for (int bytes : new int[] {256, 260}) {
                Files.write(in, Arrays.copyOf(start.getValue().getBytes(StandardCharsets.ISO_8859_1), bytes));
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> FileTransforms.fft(in, out, 1 << 20))
                        .withMessageContainingAll(start.getKey(), "tofile");
            }
        }
        assertUntouched();
    }

    private Process start(String... launcher) throws IOException {
        List<String> command = new ArrayList<>(List.of(launcher));
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                FileProbe.class.getName(),
                in.toString(),
                out.toString()));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    private void assertUntouched() {
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "out");
        assertThat(out).hasContent("kept");
    }

    static Path write(Path path, double[] cells) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(8 * cells.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(cells);
        return Files.write(path, bytes.array());
    }

    static double[] read(Path path) throws IOException {
        DoubleBuffer doubles = ByteBuffer.wrap(Files.readAllBytes(path))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer();
        double[] cells = new double[doubles.capacity()];
        doubles.get(cells);
        return cells;
    }
}
