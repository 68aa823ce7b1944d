package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares kernels with their originals on its own, so that it does not rest on the verifier. */
class RandomProgramTest extends InWorkspace {
    private static final int TRIALS = 61;
    private static final int SMALL_TRIALS = 400;

    @Test
    void strictKernelsEqualTheirOriginalsBitForBit() throws Exception {
        checkPrograms(1, 25);
    }

    @Tag("slow")
    @Test
    void simplifyingChangesOnlyLinearResultsAndThoseOnlyByRounding() throws Exception {
        checkFormulas(1, 20);
    }

    @Tag("slow")
    @Test
    void classesAreInitialisedAndMethodsChosenAsJavaDoes() throws Exception {
        checkHierarchies(1, 20);
    }

    @Tag("slow")
    @Test
    void branchesOnDataGoTheOriginalsWay() throws Exception {
        checkBranches(1, 15);
    }

    /** Each operator, as an expression and as an assignment, on each type, in each kind of variable. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"byte", "short", "char", "int", "long", "float", "double", "boolean"})
    void everyOperatorHasItsMeaningInEveryForm(String type) throws Exception {
        OperatorForms forms = new OperatorForms(type);
        work.unroll(forms.members(), "--sizes 2 --length out=" + forms.results());
        ClassLoader classes = work.compile();
        for (int trial = 0; trial < TRIALS; trial++) {
            Object[][] results = {forms.arguments(trial), forms.arguments(trial)};
            Workspace.call(classes, "Loop.run", results[0]);
            Workspace.call(classes, "kernels.Loop2.run", results[1]);
            assertThat(Arrays.deepToString(results[1])).isEqualTo(Arrays.deepToString(results[0]));
        }
    }

    @Tag("slow")
    @Test
    void whatTheOriginalThrowsFirstTheKernelThrows() throws Exception {
        checkExceptions(1, 20);
    }

    @Exhaustive
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 9})
    void manyMore(int seed) throws Exception {
        checkPrograms(seed, 50);
        checkFormulas(seed, 30);
        checkHierarchies(seed, 20);
    }

    @Exhaustive
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void manyMoreBranches(int seed) throws Exception {
        checkBranches(seed, 50);
        checkExceptions(seed, 40);
    }

    private void checkBranches(int seed, int programs) throws Exception {
        int thrown = checkThrowing(new RandomBranches(new Random(seed))::members, programs);
        assertThat(thrown).isBetween(1, SMALL_TRIALS * programs / 2);
    }

    private void checkExceptions(int seed, int programs) throws Exception {
        int thrown = checkThrowing(new RandomExceptions(new Random(seed))::members, programs);
        assertThat(thrown).isBetween(SMALL_TRIALS * programs / 10, SMALL_TRIALS * programs * 9 / 10);
    }

    /** Returns how many calls have thrown. */
    private int checkThrowing(Supplier<String> writer, int programs) throws Exception {
        IntStream.range(0, programs).forEach(p -> unroll("B" + p, writer.get(), ""));
        work.requireProof(IntStream.range(0, programs)
                .mapToObj(p -> "B" + p + "/B" + p + ".java")
                .toArray(String[]::new));
        ClassLoader classes = work.compile();
        int thrown = 0;
        for (int trial = 0; trial < SMALL_TRIALS * programs; trial++) {
            String name = "B" + trial / SMALL_TRIALS;
            Object[] expected = smallArguments(trial);
            Object[] actual = smallArguments(trial);
            Throwable failure = catchThrowable(() -> Workspace.call(classes, name + ".run", expected));
            Throwable rejection = catchThrowable(() -> Workspace.call(classes, "kernels." + name + "_4.run", actual));
            thrown += failure == null ? 0 : 1;
            assertThat(rejection == null ? null : rejection.getClass())
                    .as(name)
                    .isEqualTo(failure == null ? null : failure.getClass());
            assertThat(Arrays.deepToString(actual))
                    .as(name)
                    .isEqualTo(Arrays.deepToString(failure == null ? expected : smallArguments(trial)));
        }
        return thrown;
    }

    /** So few values that cells are often equal or zero, and each comparison goes both ways. */
    private static Object[] smallArguments(int trial) {
        SplittableRandom random = new SplittableRandom(trial);
        double[] reals = {0, -0.0, 0.5, -1, 2.5, Double.NaN};
        Object[] arguments = {new int[4], new long[4], new short[4], new byte[4], new float[4], new double[4]};
        for (int cell = 0; cell < 24; cell++) {
            if (cell < 16) {
                Array.setByte(arguments[cell / 4], cell % 4, (byte) random.nextInt(-2, 6));
            } else {
                Array.setFloat(arguments[cell / 4], cell % 4, (float) reals[random.nextInt(reals.length)]);
            }
        }
        return arguments;
    }

    private void checkPrograms(int seed, int programs) throws Exception {
        RandomProgram writer = new RandomProgram(new Random(seed));
        // Every fifth is not strict, but must still keep all that reaches an integer.
        IntStream.range(0, programs)
                .forEach(p -> unroll("P" + p, writer.method("run"), p % 5 == 4 ? " --strict false" : ""));
        ClassLoader classes = work.compile();
        for (int trial = 0; trial < TRIALS * programs; trial++) {
            int p = trial / TRIALS;
            int input = trial;
            Object[][] results = callBoth(classes, "P" + p, () -> arguments(input));
            int compared = p % 5 == 4 ? 4 : 6;
            assertThat(Arrays.deepToString(Arrays.copyOf(results[1], compared)))
                    .as("program %d", p)
                    .isEqualTo(Arrays.deepToString(Arrays.copyOf(results[0], compared)));
        }
    }

    private void checkFormulas(int seed, int programs) throws Exception {
        Random random = new Random(seed);
        List<RandomFormulas> writers = IntStream.range(0, programs)
                .mapToObj(p -> new RandomFormulas(random, p % 2 == 0 ? "double" : "float"))
                .toList();
        IntStream.range(0, programs).forEach(p -> unroll("F" + p, writers.get(p).method(), " --strict false"));
        assertThat(IntStream.range(0, programs)
                        .filter(p -> work.kernel("F" + p + "_4").contains("within rounding error"))
                        .count())
                .isGreaterThan(programs / 4);
        ClassLoader classes = work.compile();
        for (int trial = 0; trial < TRIALS * programs; trial++) {
            int p = trial / TRIALS;
            double magnitude = magnitude(trial);
            double[] x = random.doubles(4, 0.5, 1)
                    .map(cell -> cell * magnitude * (random.nextBoolean() ? 1 : -1))
                    .toArray();
            Object[][] results = callBoth(
                    classes,
                    "F" + p,
                    () -> p % 2 == 0
                            ? new Object[] {x.clone(), new double[4], new double[4]}
                            : new Object[] {
                                new float[] {(float) x[0], (float) x[1], (float) x[2], (float) x[3]},
                                new float[4],
                                new float[4]
                            });
            for (int i = 0; i < 4; i++) {
                double linear = Array.getDouble(results[0][1], i);
                double allowed = 16
                                * (p % 2 == 0 ? Math.ulp(1.0) : Math.ulp(1f))
                                * writers.get(p).gain(i)
                                * magnitude
                        + (p % 2 == 0 ? 0 : Float.MIN_NORMAL);
                if (Double.isFinite(linear)) {
                    assertThat(Array.getDouble(results[1][1], i))
                            .as("program %d at %g", p, magnitude)
                            .isCloseTo(linear, within(allowed));
                }
                // Adding 0 makes the two zeros one.
                assertThat((Object) (Array.getDouble(results[1][2], i) + 0.0))
                        .as("program %d at %g", p, magnitude)
                        .isEqualTo(Array.getDouble(results[0][2], i) + 0.0);
            }
        }
    }

    private void checkHierarchies(int seed, int programs) throws Exception {
        Random random = new Random(seed);
        for (int p = 0; p < programs; p++) {
            String members = new RandomHierarchy(random).members();
            unroll("H" + p, members, " --freeze order" + (members.contains(".value;") ? ",value" : ""));
        }
        ClassLoader classes = work.compile();
        for (int p = 0; p < programs; p++) {
            Object[][] results = callBoth(classes, "H" + p, () -> new Object[] {new long[4]});
            assertThat(results[1]).as("program %d", p).isEqualTo(results[0]);
        }
    }

    private void unroll(String name, String members, String options) {
        work.write(name + "/" + name + ".java", "class " + name + " {" + members + "}");
        Assertions.assertDoesNotThrow(
                () -> work.generate(name + "/" + name + ".java --method run --sizes 4 --name " + name + "_" + options),
                members);
    }

    /** The arguments after a call of the original, and after one of the kernel. */
    private static Object[][] callBoth(ClassLoader classes, String name, Supplier<Object[]> arguments)
            throws ReflectiveOperationException {
        Object[][] results = {arguments.get(), arguments.get()};
        Workspace.call(classes, name + ".run", results[0]);
        Workspace.call(classes, "kernels." + name + "_4.run", results[1]);
        return results;
    }

    /** From 1e-30 to 1e30. */
    private static double magnitude(int trial) {
        return Math.pow(10, trial % TRIALS - 30);
    }

    private static Object[] arguments(int trial) {
        Random random = new Random(trial);
        byte[] bytes = new byte[4];
        random.nextBytes(bytes);
        return new Object[] {
            random.ints(4).toArray(),
            random.longs(4).toArray(),
            new short[] {(short) random.nextInt(), -1, 0, Short.MIN_VALUE},
            bytes,
            new float[] {(float) magnitude(trial) * random.nextFloat(), -0f, -random.nextFloat(), 3e9f},
            random.doubles(4, -9, 9)
                    .map(cell -> random.nextBoolean() ? cell : cell * magnitude(trial))
                    .toArray()
        };
    }
}
