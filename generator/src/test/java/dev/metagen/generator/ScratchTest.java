package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pools from which generated classes borrow their scratch arrays. */
class ScratchTest extends InWorkspace {
    private static final String LOOPS = "fft --sizes 32 --form loops --direction forward";

    /** Eight threads at a time come and go. Each transforms an impulse of its own height, which gives that height in every bin. */
    @ParameterizedTest
    @CsvSource({LOOPS + ", Fft32, 32", "fft --sizes 23 --direction forward, Fft23, 23"})
    void threadsShareFewArraysAndNeverTheSame(String command, String kernel, int n) throws Exception {
        work.generate(command);
        Class<?> type =
                work.compile("--release", "8", "-Xlint:all,-options", "-Werror").loadClass("kernels." + kernel);
        var forward = type.getMethod("forward", double[].class);
        for (int round = 0; round < 20; round++) {
            Stream<CompletableFuture<Void>> threads = IntStream.rangeClosed(1, 8)
                    .mapToObj(height -> CompletableFuture.runAsync(
                            () -> {
                                for (int call = 0; call < 200; call++) {
                                    double[] data = new double[2 * n];
                                    data[0] = height;
                                    Assertions.assertDoesNotThrow(() -> forward.invoke(null, data));
                                    assertThat(data[2 * (call % n)]).isCloseTo(height, within(1e-12));
                                }
                            },
                            task -> new Thread(task).start()));
            CompletableFuture.allOf(threads.toArray(CompletableFuture[]::new)).join();
        }
        AtomicReferenceArray<?> slots = (AtomicReferenceArray<?>) read(type, "DOUBLE_SCRATCH", "slots");
        assertThat(IntStream.range(0, slots.length()).mapToObj(slots::get).filter(Objects::nonNull))
                .hasSizeBetween(1, 16);
    }

    private static Object read(Class<?> type, String... path) throws ReflectiveOperationException {
        Object value = null;
        for (String name : path) {
            Field field = (value == null ? type : value.getClass()).getDeclaredField(name);
            field.setAccessible(true);
            value = field.get(value);
        }
        return value;
    }

    /** The sum of the squares of 1 to 400 is 400 * 401 * 801 / 6. The cells are read twice, and so wait in the scratch. */
    @Test
    void anUnrolledMethodReturnsItsResultAfterTheLoan() throws Exception {
        work.unroll("""
                static double run(double[] result, int n) {
                    double[] squares = new double[n];
                    double mean = 0;
                    for (int i = 0; i < n; i++) { squares[i] = result[i] * result[i]; mean += squares[i] / n; }
                    double sum = 0;
                    for (int i = 0; i < n; i++) { sum += squares[i] - mean; }
                    return sum + mean * n;
                }""", "--sizes 400");
        assertThat(work.kernel("Loop400")).contains(".borrow()");
        double[] x = new double[400];
        Arrays.setAll(x, i -> i + 1);
        assertThat((double) Workspace.call(work.compile(), "kernels.Loop400.run", x))
                .isCloseTo(400 * 401 * 801 / 6.0, within(1e-5));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', textBlock = """
        a pool that keeps what it lends # slots.getAndSet(slot, null) # slots.get(slot) # not Metagen's pool
        a pool of tables # new double[0], 64 # TWIDDLES_2X16, 64 # its tables and its scratch
        no return of the loan # DOUBLE_SCRATCH.giveBack(scratch); # ; # may keep its scratch
        two returns # DOUBLE_SCRATCH.giveBack(scratch); # DOUBLE_SCRATCH.giveBack(scratch); DOUBLE_SCRATCH.giveBack(scratch); # not on loan
        the caller's array in the pool # giveBack(scratch) # giveBack(data) # not on loan
        the caller's array in disguise # DOUBLE_SCRATCH.giveBack # scratch = data; DOUBLE_SCRATCH.giveBack # no variable of its own
        a use after the loan # giveBack(scratch); # giveBack(scratch); scratch[0] = 0; # goes on after
        a return in a loop # DOUBLE_SCRATCH.giveBack # for (int k = 0; k < 2; k++) DOUBLE_SCRATCH.giveBack # goes on after
        """)
    void theVerifierSees(String fault, String right, String wrong, String message) {
        work.generate(LOOPS);
        assertDamageFails("Fft32", right, wrong, message);
    }

    @Test
    void theVerifierSeesAPoolThatIsTooShort() {
        work.generate("fft --sizes 23 --direction forward");
        String pool = work.kernel("Fft23").replaceFirst("(?s).*(new double\\[0], \\d+).*", "$1");
        assertDamageFails("Fft23", pool, "new double[0], 1", "index");
    }

    private void assertDamageFails(String kernel, String right, String wrong, String message) {
        String source = work.kernel(kernel);
        assertThat(source).contains(right);
        work.write("out/kernels/" + kernel + ".java", source.replace(right, wrong));
        assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out())).hasMessageContaining(message);
    }
}
