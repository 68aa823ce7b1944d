package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes a class of each shape to Android's list of APIs, to Javadoc, and to many threads. */
@Tag("slow")
class GeneratedClassesIT {
    @TempDir
    static Path folder;

    private static Shell shell;

    @BeforeAll
    static void generate() throws Exception {
        shell = Shell.in(folder);
        Files.writeString(folder.resolve("Mix.java"), """
                class Mix {
                    static double[] run(double[][] m, int[] x, int from, double gain, int n) {
                        double[] out = new double[n];
                        for (int i = 0; i < n; i++) {
                            out[i] = gain * m[i][i] * Math.floorMod(x[from + i], 7);
                        }
                        return out;
                    }
                }""");
        shell.run("""
                ./metagen generate fft --sizes 65536 --direction forward --name Long &
                ./metagen generate fft --sizes 4,23 --stride
                ./metagen generate mdct --sizes 4 --type float
                ./metagen generate walsh --sizes 16 --vector
                ./metagen generate walsh --sizes 4 --type long --name Whole
                ./metagen generate dct --sizes 2x2
                ./metagen generate ntt --sizes 4 --modulus 4179340454199820289
                ./metagen unroll Mix.java --method run --sizes 2 --offset from
                wait $!
                javac -d classes $(ls generated-sources/kernels/*.java | grep -v Vector)""");
    }

    @Test
    void theyNeedApi21() throws Exception {
        assertThat(folder.resolve("classes/kernels/Fft23$Scratch.class")).exists();
        assertThat(AndroidApiIT.missing(21, folder.resolve("classes"))).isEmpty();
    }

    /** The warning about the incubator module cannot be silenced, so those classes are checked without -Werror. */
    @Test
    void javadocHasNoWarning() throws Exception {
        assertThat(shell.run("""
                javadoc="javadoc -J-XX:TieredStopAtLevel=1 -quiet -Xdoclint:all -d docs"
                $javadoc -Werror $(ls generated-sources/kernels/*.java | grep -v Vector) 2>&1
                $javadoc --add-modules jdk.incubator.vector generated-sources/kernels/*Vector.java 2>&1""").lines()).noneMatch(line -> line.contains("warning:") && !line.contains("incubating"));
        assertThat(folder.resolve("docs/kernels/Walsh16Vector.html")).content().contains("the number of columns");
    }

    /** The threads are virtual where the JDK has those. All stay alive, so an array for each would take 450 MB. */
    @Test
    void threadsDoNotKeepScratch() throws Exception {
        Files.writeString(folder.resolve("Threads.java"), """
                import java.util.*;
                import java.util.concurrent.*;

                class Threads {
                    public static void main(String[] args) throws Exception {
                        ExecutorService threads = Runtime.version().feature() < 21
                                ? Executors.newCachedThreadPool()
                                : (ExecutorService) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
                        Semaphore running = new Semaphore(4);
                        CountDownLatch done = new CountDownLatch(300);
                        Callable<Double> task = () -> {
                            double bin;
                            running.acquire();
                            try {
                                bin = lastBinOfImpulse();
                            } finally {
                                running.release();
                                done.countDown();
                            }
                            done.await();
                            return bin;
                        };
                        double sum = 0;
                        List<Future<Double>> bins = threads.invokeAll(Collections.nCopies(300, task));
                        threads.shutdown();
                        for (Future<Double> bin : bins) {
                            sum += bin.get();
                        }
                        System.out.print(sum);
                    }

                    static double lastBinOfImpulse() {
                        double[] data = new double[131072];
                        data[0] = 1;
                        kernels.Long65536.forward(data);
                        return data[131070];
                    }
                }""");
        assertThat(shell.run("java -Xmx128m -cp classes Threads.java")).isEqualTo("300.0");
    }
}
