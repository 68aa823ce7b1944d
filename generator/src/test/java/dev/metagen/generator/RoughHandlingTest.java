package dev.metagen.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.metagen.generator.output.FileTransaction;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoughHandlingTest extends InWorkspace {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    walsh --sizes 12 | 8 and 16
    fft --sizes 99999999999999999999 | limit of 1048576
    dst --sizes 2..1000000 | limit of 4096
    fft --sizes 8192 --form straight | loops goes further
    fft --sizes 8192 --stride | stride does not apply to the form loops
    fft --sizes 4099 | 4096 and 4116
    fft --sizes 17 --form loops | no prime factor over 13
    fft --sizes 4x4 --form loops | one dimension
    fft --sizes 99999x99999 | limit of 4096
    fft --sizes 8 --form loops --algorithm split-radix | algorithm does not apply
    dct --sizes 8 --form loops --variant 4 | dct of type 2
    walsh --sizes 12288 | 8192 and 16384
    mdct --sizes 7 | 6 and 8
    fft --sizes 1..4096 | 100000 points
    fft --sizes 128x128 | limit of 4096
    fft --sizes 64..2 | smaller end first
    ftt --sizes 8 | Did you mean 'fft'
    fft --sizes 8 --package com.int.x | cannot be the package
    fft --sizes 8 --package ../up | cannot be the package
    fft --sizes 8 --name 9;lives | cannot start a class name
    fft --sizes 8 --vector | only to split
    fft --sizes 8 --outputs 8 | has only 0..7
    ntt --sizes 8 --modulus 15 | prime
    ntt --sizes 2 --modulus 34 | odd primes
    ntt --sizes 8 --modulus 85 | each prime p
    ntt --sizes 4 --modulus 85 --root 4 | modulo 5
    ntt --sizes 4 --modulus 85 --root 5 | does not suit
    ntt --sizes 6 --modulus 13 --variant hartley | multiples of 4
    hartley --sizes 8 --sign +1 | does not apply to hartley
    """)
    void badInputIsRefusedAndNothingIsWritten(String command, String message) {
        assertThatThrownBy(() -> work.generate(command))
                .isInstanceOf(MetagenException.class)
                .hasMessageContaining(message);
        assertThat(work.out()).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Fft4", "FftKernels"})
    void someoneElsesFileIsNeverOverwritten(String name) {
        Path own = work.write("out/kernels/" + name + ".java", "class Mine {}");
        assertThatThrownBy(() -> work.generate("fft --sizes 2,4")).hasMessageContaining("Metagen did not write it");
        assertThat(own).hasContent("class Mine {}");
        assertThat(own.getParent().toFile().list()).hasSize(1);
    }

    @Test
    void anOutputFolderThatIsAFileIsRefused() {
        work.write("out", "");
        assertThatThrownBy(() -> work.generate("fft --sizes 2")).hasMessageContaining("is not a folder");
    }

    @Test
    void aWriteThatFailsLeavesNoFileBehind() {
        FileTransaction changes = new FileTransaction();
        changes.write(work.folder().resolve("First.java"), "first");
        changes.write(work.write("blocked", "").resolve("Second.java"), "second");
        assertThatThrownBy(changes::commit).isInstanceOf(IOException.class);
        assertThat(work.folder().toFile().list()).containsExactly("blocked");
    }

    @Test
    void anInterruptLeavesNoFileBehind() throws InterruptedException {
        Thread caller = Thread.currentThread();
        BlockingQueue<Thread> workers = new LinkedBlockingQueue<>();
        Metagen metagen = new Metagen(step -> {
            if (workers.isEmpty() && workers.add(Thread.currentThread())) {
                caller.interrupt();
            }
        });
        assertThatThrownBy(
                        () -> metagen.generate(List.of(work.request("fft --sizes 2..8")), Destination.of(work.out())))
                .hasMessageContaining("Interrupted");
        assertThat(Thread.interrupted()).isTrue();
        workers.element().join();
        assertThat(work.out()).doesNotExist();
    }

    @Test
    void verifyNeedsKernelsWithWholeHeaders() {
        work.write("out/Other.java", "class Other {}");
        assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out())).hasMessageContaining("no kernels");
        work.generate("fft --sizes 4");
        assertThat(Workspace.METAGEN.verify(work.out())).contains("Fft4.forward", "Verified 2 files");
        String text = work.kernel("Fft4");
        for (String damaged :
                List.of(text.replace("size=4", "size="), text.substring(text.indexOf("package kernels;")))) {
            work.write("out/kernels/Fft4.java", damaged);
            assertThatThrownBy(() -> Workspace.METAGEN.verify(work.out()))
                    .hasMessageContainingAll("Fft4.java", "header");
        }
    }

    @Test
    void checkPassesOverLineEndsButNotOverEdits() {
        work.generate("fft --sizes 4");
        Runnable check =
                () -> Workspace.METAGEN.check(List.of(work.request("fft --sizes 4")), Destination.of(work.out()));
        work.write("out/kernels/Fft4.java", work.kernel("Fft4").replace("\n", "\r\n"));
        check.run();
        work.write("out/kernels/Fft4.java", work.kernel("Fft4") + "// Mine.");
        assertThat(catchThrowableOfType(MetagenException.class, check::run).isFailedCheck())
                .isTrue();
        assertThat(work.kernel("Fft4")).endsWith("// Mine.");
    }

    @Test
    void oneDispatcherNeverMixesConventions() {
        work.generate("fft --sizes 4");
        assertThatThrownBy(() -> work.generate("fft --sizes 8 --norm ortho"))
                .hasMessageContaining("do not compute the same");
    }
}
