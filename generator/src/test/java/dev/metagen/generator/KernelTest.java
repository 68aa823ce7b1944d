package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users see of generated classes. The expected values are known answers, so they check the verifier's definitions too. */
class KernelTest extends InWorkspace {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    fft --sizes 4 | 3 0 1 0 4 0 2 0 | 10 0 -1 1 4 0 -1 -1
    fft --sizes 4 --sign +1 --norm ortho | 3 0 1 0 4 0 2 0 | 5 0 -0.5 -0.5 2 0 -0.5 0.5
    fft --sizes 4 --output-order revbin | 3 0 1 0 4 0 2 0 | 10 0 4 0 -1 1 -1 -1
    real-fft --sizes 4 --layout packed | 3 1 4 2 | 10 4 -1 1
    real-fft --sizes 4 --layout halfcomplex | 3 1 4 2 | 10 -1 4 1
    hartley --sizes 4 | 3 1 4 2 | 10 -2 4 0
    hartley --sizes 4 --norm forward | 3 1 4 2 | 2.5 -0.5 1 0
    dct --sizes 4 | 3 1 4 2 | 20 -0.4483 0 6.3086
    dct --sizes 3 --variant 1 | 3 1 4 | 9 -1 5
    dct --sizes 2 --variant 3 | 3 1 | 4.4142 1.5858
    dct --sizes 2 --variant 4 | 3 1 | 6.3086 0.4483
    dst --sizes 4 | 3 1 4 2 | 13.0656 -2.8284 5.4120 8
    dst --sizes 2 --variant 1 | 3 1 | 6.9282 3.4641
    dst --sizes 2 --variant 3 | 3 1 | 5.2426 3.2426
    dst --sizes 2 --variant 4 | 3 1 | 4.1439 4.7779
    walsh --sizes 8 | 3 1 4 1 5 9 2 6 | 31 -3 5 -1 -13 13 -7 -1
    walsh --sizes 8 --variant dyadic | 3 1 4 1 5 9 2 6 | 31 -13 5 -7 -3 13 -1 -1
    walsh --sizes 8 --variant sequency | 3 1 4 1 5 9 2 6 | 31 -13 -7 5 -1 -1 13 -3
    walsh --sizes 4 --variant gray | 3 1 4 2 | 10 0 -2 -4
    walsh --sizes 2x2 | 3 1 4 2 | 10 4 -2 0
    haar --sizes 4 | 3 1 4 1 | 4.5 -0.5 1.4142 2.1213
    haar --sizes 4 --variant in-place | 3 1 4 1 | 4.5 1.4142 -0.5 2.1213
    slant --sizes 8 | 7 5 3 1 -1 -3 -5 -7 | 0 0 0 0 12.9615 0 0 0
    """)
    void knownAnswers(String command, String input, String output) throws Exception {
        String name = work.generate(command).kernels().get(0).replace('/', '.').replace(".java", "");
        ClassLoader classes = work.compile("--release", "8", "-Xlint:all,-options", "-Werror");
        double[] data = numbers(input);
        Workspace.call(classes, name + ".forward", data);
        assertThat(data).containsExactly(numbers(output), within(1e-4));
        Workspace.call(classes, name + ".inverse", data);
        assertThat(data).containsExactly(numbers(input), within(1e-14));
    }

    @Test
    void knownAnswersOfTheOtherSignatures() throws Exception {
        Stream.of(
                        "real-fft --sizes 4",
                        "ntt --sizes 4 --modulus 17",
                        "haar --sizes 2 --variant integer",
                        "fft --sizes 4 --layout split --stride")
                .forEach(work::generate);
        Map<String, String> convolutions = Map.of(
                "cyclic",
                "11 10",
                "negacyclic",
                "-5 10",
                "linear",
                "3 10 8",
                "correlation",
                "11 10",
                "dyadic",
                "11 10");
        convolutions
                .keySet()
                .forEach(variant -> work.generate("convolution --sizes 2 --name " + variant + " --variant " + variant));
        ClassLoader classes = work.compile("--release", "8", "-Xlint:all,-options", "-Werror");
        double[] spectrum = new double[6];
        Workspace.call(classes, "kernels.RealFftKernels.forward", 4, numbers("3 1 4 2"), spectrum);
        assertThat(spectrum).containsExactly(numbers("10 0 -1 1 4 0"), within(0.0));
        long[] residues = {0, 1, 0, 0};
        Workspace.call(classes, "kernels.Ntt4.forward", residues);
        assertThat(residues).as("the powers of 3^4 mod 17").containsExactly(1, 13, 16, 4);
        int[] pixels = {2, 7};
        Workspace.call(classes, "kernels.Haar2.forward", pixels);
        assertThat(pixels).containsExactly(4, -5);
        double[] re = numbers("9 3 9 1 9 4 9 2");
        Workspace.call(classes, "kernels.Fft4.forward", re, new double[8], 1, 2);
        assertThat(re).containsExactly(numbers("9 10 9 -1 9 4 9 -1"));
        for (String variant : convolutions.keySet()) {
            double[] out = new double[variant.equals("linear") ? 3 : 2];
            Workspace.call(classes, "kernels." + variant + "2.apply", numbers("1 2"), numbers("3 4"), out);
            assertThat(out).as(variant).containsExactly(numbers(convolutions.get(variant)), within(1e-14));
        }
    }

    @Test
    void theOverlappingHalvesOfAnMdctAddUpToTheSignal() throws Exception {
        work.generate("mdct --sizes 6");
        ClassLoader classes = work.compile("--release", "8", "-Xlint:all,-options", "-Werror");
        double[] signal = new Random(6).doubles(18).toArray();
        double[] sum = new double[signal.length];
        for (int start : new int[] {0, 6}) {
            double[] coefficients = new double[6];
            double[] block = new double[12];
            Workspace.call(classes, "kernels.Mdct6.forward", signal, start, coefficients, 0);
            Workspace.call(classes, "kernels.MdctKernels.inverse", 6, coefficients, block);
            IntStream.range(0, 12).forEach(j -> sum[start + j] += block[j]);
            assertThat(coefficients[1])
                    .isCloseTo(
                            IntStream.range(0, 12)
                                    .mapToDouble(j -> 2 * signal[start + j] * Math.cos(Math.PI / 6 * (j + 3.5) * 1.5))
                                    .sum(),
                            within(1e-13));
        }
        assertThat(Arrays.copyOfRange(sum, 6, 12)).containsExactly(Arrays.copyOfRange(signal, 6, 12), within(1e-14));
    }

    @Test
    void theDispatcherKnowsTheSizesOfEveryRun() throws Exception {
        work.generate("FHT --sizes 2, 4");
        work.generate("hartley --sizes 7");
        ClassLoader classes = work.compile();
        for (int n = 0; n < 9; n++) {
            assertThat(Workspace.call(classes, "kernels.HartleyKernels.supports", n))
                    .isEqualTo(n == 2 || n == 4 || n == 7);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Workspace.call(classes, "kernels.HartleyKernels.forward", 5, new double[5]))
                .withMessageContainingAll("5", "2, 4, 7");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Workspace.call(classes, "kernels.Hartley7.forward", new double[8], 2))
                .withMessageContainingAll("needs 9", "has 8");
    }

    @Test
    void aKernelSaysWhatItIsAndWhatItCosts() {
        work.generate("fft --sizes 16 --algorithm split-radix");
        assertThat(work.kernel("Fft16"))
                .contains(
                        "// Command: metagen generate fft --sizes 16 --algorithm split-radix",
                        "144 adds, 24 muls; 168 operations, 10.50 per point",
                        "COS_PI_8 = 0.923879532511286756128183189397;",
                        "cos(pi/8)",
                        "y[k] = ")
                .doesNotContain("for (", "new double", "Math.");
    }

    @Test
    void aTraceShowsTheLoopsLinesVariablesAndComments() {
        work.unroll("""
      static void run(double[] x) {
          for (int i = 0; i < 2; i++) {
              // Scale by the index.
              x[i] *= 2 + i;
          }
      }""", "--sizes 2 --trace");
        assertThat(work.kernel("Loop2"))
                .containsSubsequence(
                        "// Scale by the index.", "// Loop.java:5, i = 0", "2.0", "// Loop.java:5, i = 1", "3.0");
    }

    @Test
    void aKernelOfManyMethodsIsSafeFromManyThreads() throws Exception {
        work.generate("dct --sizes 160 --direction forward");
        assertThat(work.kernel("Dct160")).contains("forwardPart2");
        ClassLoader classes = work.compile("--release", "8", "-Xlint:all,-options", "-Werror");
        IntFunction<List<Double>> transformed = seed -> {
            double[] data = new Random(seed).doubles(160).toArray();
            Assertions.assertDoesNotThrow(() -> Workspace.call(classes, "kernels.Dct160.forward", data));
            return Arrays.stream(data).boxed().toList();
        };
        assertThat(IntStream.range(0, 2000).parallel().mapToObj(transformed).toList())
                .isEqualTo(IntStream.range(0, 2000).mapToObj(transformed).toList());
    }

    /** Modulo 85, the root 13 is 3 modulo 5 and 13 modulo 17. By default it is 47, which is 2 and 13. */
    @ParameterizedTest
    @CsvSource({
        "--modulus 5 --root 2 --variant hartley, 0 3 4 0",
        "--modulus 85 --root 13, 10 71 4 12",
        "--modulus 85, 10 37 4 46",
        "--modulus 25, 10 17 4 6"
    })
    void knownAnswersOfOtherNtts(String options, String expected) throws Exception {
        work.generate("ntt --sizes 4 " + options);
        ClassLoader classes = work.compile();
        long[] data = {3, 1, 4, 2};
        Workspace.call(classes, "kernels.Ntt4.forward", data);
        assertThat(Arrays.stream(data).asDoubleStream().toArray()).isEqualTo(numbers(expected));
        Workspace.call(classes, "kernels.Ntt4.inverse", data);
        assertThat(data).containsExactly(3, 1, 4, 2);
    }

    /** Prime powers, many primes, and two large ones. A round trip holds only if the root suits each of them. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "standard, 2, 9",
        "standard, 6, 4459",
        "hartley, 12, 1085617",
        "hartley, 16, 83521",
        "standard, 32, 2009731336725594113",
        "hartley, 32, 2009731336725594113"
    })
    void anNttOfACompositeModulusHasAnInverse(String variant, int n, long modulus) throws Exception {
        work.generate("ntt --variant " + variant + " --sizes " + n + " --modulus " + modulus);
        ClassLoader classes = work.compile();
        long[] signal = new Random(n).longs(n, 0, modulus).toArray();
        long[] data = signal.clone();
        Workspace.call(classes, "kernels.Ntt" + n + ".forward", data);
        assertThat(data).isNotEqualTo(signal);
        Workspace.call(classes, "kernels.Ntt" + n + ".inverse", data);
        assertThat(data).isEqualTo(signal);
    }

    @ParameterizedTest
    @ValueSource(longs = {998_244_353, 4_611_686_018_326_724_609L})
    void anNttTakesAnyLongAndDividesOnlyToReduceIt(long modulus) throws Exception {
        work.generate("ntt --sizes 16 --direction forward --modulus " + modulus);
        String code = work.kernel("Ntt16").replaceAll("(?s)/\\*.*?\\*/|//[^\n]*", "");
        assertThat(code).contains("*").doesNotContain("/", "floorMod");
        assertThat(code.chars().filter(sign -> sign == '%')).hasSize(16);
        long[] data = new Random(1).longs(16).toArray();
        System.arraycopy(new long[] {Long.MIN_VALUE, Long.MAX_VALUE, -1, modulus}, 0, data, 0, 4);
        long[] residues =
                Arrays.stream(data).map(x -> Math.floorMod(x, modulus)).toArray();
        ClassLoader classes = work.compile();
        Workspace.call(classes, "kernels.Ntt16.forward", data);
        Workspace.call(classes, "kernels.Ntt16.forward", residues);
        assertThat(data).isEqualTo(residues);
    }

    /** One cell of any size has a spectrum that fits, though the sums of the inverse do not. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "1, 1, ''",
        "4, 4, ''",
        "32, 32, --variant sequency",
        "4x8, 32, ''",
        "2, 2, --form loops",
        "512, 512, --form loops",
        "64, 64, --form loops --variant dyadic"
    })
    void theIntegerWalshInverseIsExactWheneverSignalAndSpectrumFit(String size, int n, String options)
            throws Exception {
        work.generate(("walsh --name W --type int,long --sizes " + size + " " + options).strip());
        ClassLoader classes = work.compile();
        Random random = new Random(n);
        for (int shift = 0; shift < 31; shift++) {
            long[] longs = random.longs(n, -9, 10).toArray();
            int[] ints = random.ints(n, -9, 10).toArray();
            longs[random.nextInt(n)] = (Long.MAX_VALUE - 5000) >> shift;
            ints[random.nextInt(n)] = (Integer.MIN_VALUE + 5000) >> shift;
            Object[] data = {longs.clone(), ints.clone()};
            for (Object array : data) {
                Workspace.call(classes, "kernels.W" + size + ".forward", array);
                Workspace.call(classes, "kernels.W" + size + ".inverse", array);
            }
            assertThat(data).containsExactly(longs, ints);
        }
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
