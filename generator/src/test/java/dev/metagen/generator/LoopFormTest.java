package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Generation verifies each class against its definition, so most of these need only succeed. */
class LoopFormTest extends InWorkspace {
    @Tag("slow")
    @Test
    void itIsSmallSelfContainedAndSafeFromManyThreads() throws Throwable {
        work.generate("hartley --sizes 8");
        work.generate("hartley --sizes 8192 --direction forward");
        assertThat(work.kernel("Hartley8192")).hasSizeLessThan(100_000).contains("format=2", "form=loops");
        ClassLoader classes = work.compile("--release", "8", "-Xlint:all,-options", "-Werror");
        IntFunction<Integer> transformed = seed -> {
            double[] data = new Random(seed).doubles(8192 + 3).toArray();
            Assertions.assertDoesNotThrow(
                    () -> Workspace.call(classes, "kernels.HartleyKernels.forward", 8192, data, 3));
            return Arrays.hashCode(data);
        };
        assertThat(IntStream.range(0, 200).parallel().mapToObj(transformed).toList())
                .isEqualTo(IntStream.range(0, 200).mapToObj(transformed).toList());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Workspace.call(classes, "kernels.Hartley8192.forward", new double[8192], 1))
                .withMessageContainingAll("needs 8193", "has 8192");

        MethodHandle forward = MethodHandles.publicLookup()
                .findStatic(
                        classes.loadClass("kernels.Hartley8192"),
                        "forward",
                        MethodType.methodType(void.class, double[].class));
        double[] impulse = new double[8192];
        impulse[1] = 1;
        forward.invokeExact(impulse);
        assertThat(impulse[1024]).as("cos + sin of an eighth of a turn").isCloseTo(Math.sqrt(2), within(1e-15));
        ThreadMXBean meter = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int call = 0; call < 20; call++) {
            long before = meter.getCurrentThreadAllocatedBytes();
            forward.invokeExact(impulse);
            least = Math.min(least, meter.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fft --sizes 1,48 --layout split --sign +1 --fma --type float",
                "real-fft --sizes 2,45 --layout packed --norm ortho",
                "real-fft --sizes 40 --layout halfcomplex --sign +1",
                "hartley --sizes 21",
                "dct --sizes 3,36 --norm ortho",
                "walsh --sizes 64 --variant gray --type double,long"
            })
    void aSampleOfItsOptions(String command) {
        assertThat(work.generate(command + " --form loops").kernels()).isNotEmpty();
    }

    /** Two leaves of 16 cost 168 each, and each of the 16 columns then takes a complex product and a butterfly. */
    @Test
    void itsCountsAreThoseThatItExecutes() {
        Map<String, String> row =
                work.rows("fft --sizes 32 --form loops --direction forward").get(0);
        assertThat(row)
                .containsEntry("total", String.valueOf(2 * 168 + 16 * (6 + 4)))
                .containsEntry("stores", String.valueOf(2 * 64))
                .containsEntry("algorithm", "loops");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', textBlock = """
        a wrong twiddle # cos(k, 64) # cos(k == 30 ? 29 : k, 64) # basis vector
        a table that differs between JVMs # StrictMath.cos # Math.cos # more than arithmetic
        stale scratch # i < 2; # i < 1; # reads its scratch before
        a loop without end # i++ # i += 0 # run far longer
        a read past the end # double[] scratch = # double past = data[offset + 64]; double[] scratch = # ArrayIndexOutOfBounds
        a branch on data # double[] scratch = # if (data[offset] > 1e300) return; double[] scratch = # passes do not
        a branch on the offset # double[] scratch = # if (offset == 99) return; double[] scratch = # depends on its arguments
        an ignored offset # forwardPasses(data, offset); # forwardPasses(data, 0); # a call of
        a write to a table # double[] scratch = # TWIDDLES_2X16[0] *= 1; double[] scratch = # writes to a table
        a term that is not linear # double[] scratch = # data[offset] += 1e-99; double[] scratch = # not linear
        a count that is not the stated one # double[] scratch = # data[offset] *= 1; double[] scratch = # but its header states
        """)
    void theVerifierSees(String fault, String right, String wrong, String message) {
        work.generate("fft --sizes 32 --form loops --direction forward");
        String source = work.kernel("Fft32");
        assertThat(source).contains(right);
        work.write("out/kernels/Fft32.java", source.replace(right, wrong));
        assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out())).hasMessageContaining(message);
    }

    @Exhaustive
    @Test
    void itSeesOneWrongTwiddleAmongThousands() {
        work.generate("fft --sizes 16384 --direction forward");
        String source = work.kernel("Fft16384");
        String damaged = source.replaceFirst(
                "(?s)(double\\[] turnTwiddles\\(\\).*?)return table;", "$1table[5000] += 1e-9; return table;");
        work.write("out/kernels/Fft16384.java", damaged);
        assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out())).hasMessageContaining("should be");
    }

    @Exhaustive
    @Test
    void theAdviceAfterALongKernelPointsToIt() {
        assertThat(work.generate("walsh --sizes 256").summary()).contains("--form loops");
        assertThat(work.generate("walsh --sizes 256 --form loops").summary()).doesNotContain("--form loops");
        work.generate("fft --sizes 1024 --form loops --type double,float");
        assertThat(work.kernel("Fft1024")).hasSizeLessThan(100_000);
    }

    @Exhaustive
    @ParameterizedTest
    @ValueSource(strings = {"fft", "real-fft", "hartley", "dct"})
    void shortAndLongLengths(String transform) {
        List<String> kernels = work.generate(transform + " --form loops --sizes 1..36,1001,2048,6435,12288,32768")
                .kernels();
        assertThat(kernels).hasSize(35);
    }

    /** Each direction has its own scale, which tiles keep in a table. */
    @Exhaustive
    @ParameterizedTest
    @ValueSource(
            strings = {
                "real-fft --sizes 1,3,6,525,8192 --layout packed --sign +1 --norm ortho",
                "real-fft --sizes 1,2,9,525,8192 --layout halfcomplex --norm forward --type float",
                "fft --sizes 8192 --layout split --sign +1 --fma",
                "dct --sizes 1,2,4725,8192 --norm ortho --type float",
                "walsh --sizes 1..512,16384 --type float,int",
                "walsh --sizes 1,2,16384 --variant dyadic",
                "walsh --sizes 1,2,16384 --variant sequency --type long --norm forward",
                "walsh --sizes 1..64,16384 --variant gray --type double,int",
                "fft --sizes 1048576 --direction inverse"
            })
    void otherOptions(String command) {
        assertThat(work.generate(command + " --form loops").kernels()).isNotEmpty();
    }
}
