package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.metagen.spec.user.SearchPath;
import dev.metagen.verifier.SourceFile;
import dev.metagen.verifier.Verifier;
import dev.metagen.verifier.run.VerificationFailure;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damages kernels of every kind. A mutant that the verifier lets through must behave as the kernel does. */
class MutationTest extends InWorkspace {
    private static final String LOOPS = """
            class Loops {
                static void dct(float[] x, int from, float[] y, int to, int n) {
                    for (int k = 0; k < n; k++) {
                        y[to + k] = 0;
                        for (int j = 0; j < n; j++) y[to + k] += x[from + j] * (float) Math.cos(Math.PI * (j + 0.5) * k / n);
                    }
                }
                static void units(double[] x) { x[0] = 1e9 * x[0] + 1e-9 * x[1]; x[1] *= 1e-12; x[2] = x[2] / 7 - x[3]; }
                static void limit(double[] x, double gain) {
                    for (int i = 0; i < x.length; i++) x[i] = Math.max(-32768.0, Math.min(32767.0, gain * x[i] + 0.25)) / (1 + Math.abs(x[i]));
                }
                static double[][] product(double[][] a, double[][] b, int n) {
                    double[][] c = new double[n][n];
                    for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) for (int k = 0; k < n; k++) c[i][j] += a[i][k] * b[k][j];
                    return c;
                }
                static void turn(float[][] parts, float[] gains) { float[] re = parts[0]; parts[0] = parts[1]; parts[1] = re; re[1] *= gains[0]; }
                static int hash(short[] in, int[] state, int[] same) {
                    for (int i = 0; i < in.length; i++) same[i] = (state[i] << 5 ^ state[(i + 1) % in.length] >>> 27) + (in[i] & 255) * 31;
                    return state[0] % 1000 - Math.max(state[1], 3);
                }
                static int select(int[] x, float[] y, boolean[] marks) {
                    for (int i = 0; i < x.length; i++) {
                        if (x[i] == 0 && !marks[i]) return i;
                        x[i] = x[i] > 255 ? 255 : x[i] < -3 ? 100 / x[i] : x[i];
                        marks[i] = y[i] <= 0.5f;
                    }
                    return -1;
                }
                static void checked(double[] x, int k) {
                    if (x[0] < 0) throw new IllegalArgumentException("negative");
                    if (k == 3 || x[1] >= x[0]) throw new IllegalStateException("unsorted");
                    x[0] = Math.exp(x[1]) + Math.floor(x[0]);
                    x[1] = StrictMath.atan2(x[1], k);
                }
                private static final int[] STEPS = {7, 8, 90000, -10};
                static void map(int[] x) {
                    x[0] = Integer.rotateLeft(STEPS[x[0] & 3], 5) + (x[1] >= 0 && x[1] < 4 ? STEPS[x[1]] : 0);
                }
                static void edge(int[] picture, int at, int pitch, int[] out) {
                    for (int i = 0; i < 2; i++) out[i] = picture[at + i * pitch - 1] - picture[at - pitch + i];
                }
                private final double[] taps = new double[2];
                private double last;
                void smooth(double[] x) {
                    for (int i = 0; i < x.length; i++) x[i] = last = taps[0] * last + taps[1] * x[i];
                }
            }
            """;

    /** A command, and the class to damage. */
    static Stream<String> kernels() {
        return """
                fft --sizes 4 --layout split --stride | Fft4
                fft --sizes 7 --type float --fma | Fft7
                real-fft --sizes 6 --stride | RealFft6
                dct --sizes 2x4 --norm ortho | Dct2x4
                haar --sizes 8 --variant integer --type int | Haar8
                walsh --sizes 8 --type long | Walsh8
                ntt --sizes 4 | Ntt4
                convolution --sizes 3 --variant linear --stride | Convolution3
                mdct --sizes 4 | Mdct4
                real-fft --sizes 36 --form loops | RealFft36
                dct --sizes 21 --form loops --type float --fma --direction inverse | Dct21
                walsh --sizes 32 --form loops --variant sequency --type int | Walsh32
                hartley --sizes 5 --direction forward --vector | Hartley5Vector
                real-fft --sizes 8 --direction forward --type float --vector | RealFft8Vector
                internal-pass:fft-leaf --sizes 4 | FftLeaf4Vector256
                internal-pass:fft-combine --sizes 3 | FftCombine3Scalar
                internal-pass:fft-spread-combine --sizes 4x16 --type float | FftSpreadCombine4x16Vector256
                internal-pass:fft-whole --sizes 4x4 | FftWhole4x4Vector512
                internal-pass:walsh-columns --sizes 4 --type int | WalshColumns4Scalar
                internal-pass:fft-spread-combine --sizes 2 | FftSpreadCombine2Fallback256
                internal-pass:real-spread-untangle | RealSpreadUntangleVector256
                internal-pass:tile-stage --sizes 64x2 | TileStage64x2Scalar
                internal-pass:small-ntt --sizes 4 --type long | SmallNtt4Scalar
                internal-pass:wide-ntt --sizes 4x4 --type long | WideNtt4x4Scalar
                internal-pass:fir --sizes 3 | Fir3Vector256
                internal-pass:fft-scaled-combine --sizes 2 | FftScaledCombine2Vector256
                internal-pass:dct-untangle | DctUntangleVector256
                internal-pass:power-untangle | PowerUntangleVector256
                Loops.java --method dct --sizes 4 --offset from,to | Loops4
                Loops.java --method dct --sizes 7 --offset from,to --vector --fma | Loops7Vector
                Loops.java --method units --sizes 4 | Loops4
                Loops.java --method limit --sizes 3 | Loops3
                Loops.java --method select --sizes 2 | Loops2
                Loops.java --method checked --sizes 2 | Loops2
                Loops.java --method map --sizes 2 | Loops2
                Loops.java --method edge --sizes 2 --offset at --pitch pitch | Loops2
                Loops.java --method smooth --sizes 2 --data taps,last | Loops2
                Loops.java --method product --sizes 2 | Loops2
                Loops.java --method turn --sizes 2 | Loops2
                Loops.java --method hash --sizes 3 --alias same=state | Loops3
                """.lines();
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("kernels")
    void aFewOfEachKind(String kernel) throws Exception {
        damage(kernel, 1, 1);
    }

    @Exhaustive
    @ParameterizedTest
    @MethodSource("kernels")
    void manyOfEachKind(String kernel) throws Exception {
        damage(kernel, 2, 60);
    }

    @Tag("slow")
    @Test
    void theComparisonThatJudgesSurvivorsSeesDamage() throws Exception {
        work.generate("fft --sizes 3 --layout split --stride --direction forward");
        String source = work.kernel("Fft3");
        for (String[] edit : new String[][] {
            {"0.8660254037", "0.8660254038"}, {"2 * stride]", "2 * 3]"}, {"stride, 1);", "stride, 0);"}
        }) {
            assertThat(KernelPair.of("kernels.Fft3", source, source.replace(edit[0], edit[1]))
                            .behaveAlike())
                    .as(edit[1])
                    .isFalse();
        }
        assertThat(KernelPair.of("kernels.Fft3", source, source).behaveAlike()).isTrue();
    }

    private void damage(String kernel, int seed, int ofEachKind) throws Exception {
        String[] parts = kernel.split(" \\| ");
        work.write("Loops.java", LOOPS);
        work.generate(parts[0]);
        String source = work.kernel(parts[1]);
        Verifier verifier = new Verifier(step -> {}, SearchPath.NONE);
        List<String> missed = new ArrayList<>();
        int rejected = 0;
        int equivalent = 0;
        for (Mutation mutation : Mutation.values()) {
            Iterator<Mutation.Mutant> mutants = mutation.mutants(source, new Random(seed + kernel.hashCode()))
                    .iterator();
            for (int tried = 0; tried < ofEachKind && mutants.hasNext(); ) {
                Mutation.Mutant mutant = mutants.next();
                String failure = failure(verifier, mutant.text());
                if (failure.contains("does not compile")) {
                    continue;
                }
                tried++;
                // The count is checked last, and a header is as easily edited as the code.
                if (!failure.isEmpty() && !failure.contains("but its header states")) {
                    rejected++;
                } else if ((mutation != Mutation.ADDED_BRANCH || dependsOnNoInput(mutant))
                        && KernelPair.of("kernels." + parts[1], source, mutant.text())
                                .behaveAlike()) {
                    equivalent++;
                } else {
                    missed.add(mutant.change());
                }
            }
        }
        System.out.printf("Mutants of %s: %d rejected, %d equivalent%n", kernel, rejected, equivalent);
        assertThat(missed).isEmpty();
        assertThat(rejected).isGreaterThan(equivalent);
    }

    /** The code that fills a table has no arguments, so such a branch goes the same way in every run. */
    private static boolean dependsOnNoInput(Mutation.Mutant mutant) {
        return mutant.change().contains("to 'if (table");
    }

    private String failure(Verifier verifier, String text) {
        try {
            verifier.kernels(List.of(SourceFile.of("A mutant", text).under(work.out())));
            return "";
        } catch (VerificationFailure e) {
            return e.getMessage();
        }
    }
}
