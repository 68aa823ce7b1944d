package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.metagen.spec.transform.Layout;
import dev.metagen.spec.transform.Transform;
import dev.metagen.spec.transform.Variant;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Compiles with the checks of the Javadoc tool, which a formula could fail as bad HTML. */
@Tag("slow")
class JavadocTest extends InWorkspace {
    @Test
    void noDescriptionGivesAWarning() throws Exception {
        int classes = 0;
        for (Transform transform : Transform.values()) {
            for (Variant variant : transform.variants()) {
                for (Layout layout : transform.layouts()) {
                    work.generate(transform.keyword() + " --sizes 4 --name Kind" + classes++ + "Size"
                            + (transform.variants().size() > 1 ? " --variant " + variant.keyword() : "")
                            + (transform.layouts().size() > 1 ? " --layout " + layout.keyword() : ""));
                }
            }
        }
        work.generate("fft --sizes 4 --input-order gray --outputs 1 --nonzero-inputs 0,1 --direction forward --fma");
        work.unroll(
                "static int run(int[] x, int from, int by) { return x[from + 1] >> by; }", "--sizes 2 --offset from");
        work.compile("-Xdoclint:all/protected", "-Werror");
        assertThat(work.kernel("Loop2"))
                .contains(
                        "@param x an input",
                        "@param from the index from which the cells of {@code x} count",
                        "@return");
    }
}
