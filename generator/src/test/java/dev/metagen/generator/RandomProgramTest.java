package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares kernels with their originals on its own, so that it does not rest on the verifier. */
class RandomProgramTest extends InWorkspace {
    @Test
    void strictKernelsEqualTheirOriginalsBitForBit() throws Exception {
        check(1, 25);
    }

    @Tag("exhaustive")
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8, 9})
    void manyMore(int seed) throws Exception {
        check(seed, 50);
    }

    private void check(int seed, int programs) throws Exception {
        RandomProgram writer = new RandomProgram(new Random(seed));
        for (int p = 0; p < programs; p++) {
            String method = writer.method("run");
            work.write("P" + p + "/P" + p + ".java", "class P" + p + " {" + method + "}");
            String command = "P" + p + "/P" + p + ".java --method run --sizes 4 --strict --name P" + p + "_";
            Assertions.assertDoesNotThrow(() -> work.generate(command), method);
        }
        ClassLoader classes = work.compile();
        for (int trial = 0; trial < 20 * programs; trial++) {
            Object[] expected = arguments(trial);
            Object[] actual = arguments(trial);
            Workspace.call(classes, "P" + trial % programs + ".run", expected);
            Workspace.call(classes, "kernels.P" + trial % programs + "_4.run", actual);
            assertThat(Arrays.deepToString(actual))
                    .as("program %d", trial % programs)
                    .isEqualTo(Arrays.deepToString(expected));
        }
    }

    private static Object[] arguments(int seed) {
        Random random = new Random(seed);
        byte[] bytes = new byte[4];
        random.nextBytes(bytes);
        return new Object[] {
            random.ints(4).toArray(),
            random.longs(4).toArray(),
            new short[] {(short) random.nextInt(), -1, 0, Short.MIN_VALUE},
            bytes,
            new float[] {random.nextFloat(), -0f, -random.nextFloat(), 3e9f},
            random.doubles(4, -9, 9).toArray()
        };
    }
}
