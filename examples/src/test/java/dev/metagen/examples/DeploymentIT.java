package dev.metagen.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.metagen.Dct;
import dev.metagen.Fft;
import dev.metagen.Norm;
import dev.metagen.Plan;
import dev.metagen.RealFft;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Takes the runtime's jars through the tools of docs/deployment.md, with that page's settings, and runs what comes out. */
@Tag("exhaustive")
class DeploymentIT {
    private static final String PAGE = "docs/deployment.md";
    private static final String EVERY_PLAN = " dev.metagen.clients.EveryPlan";
    private static final String ONE_REAL_FFT = " dev.metagen.clients.OneRealFft ";
    private static final String JARS = " app.jar runtime.jar kernels.jar";
    private static final String WITH_VECTORS = "java --add-modules=jdk.incubator.vector";

    /** All tools but ProGuard end before the optimising compiler would pay for itself. */
    private static final String QUICK_COMPILER = " -XX:TieredStopAtLevel=1";

    private static final String TOOL =
            "java" + QUICK_COMPILER + " -XX:+UseParallelGC -cp '" + System.getProperty("java.class.path") + "' ";

    /** Names a JDK 8, which stands in for Android. */
    private static final String JDK_8 = System.getenv("JDK_8");

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void copyJars() throws Exception {
        shell = Shell.in(folder);
        Jars.copyTo(folder);
    }

    @Test
    void afterD8EveryPlanRunsOnJava8() throws Exception {
        assumeJdk8();
        shell.run(TOOL + "com.android.tools.r8.D8 --min-api 26 --classfile --lib \"$JDK_8\" --output d8.jar" + JARS);
        assertThat(shell.run("\"$JDK_8/bin/java\" -cp d8.jar" + EVERY_PLAN))
                .contains("scalar back end", "no Vector API");
        assertReadsAndWritesStreams("\"$JDK_8/bin/java\" -cp d8.jar");
    }

    @Test
    void r8KeepsOnlyWhatARealFftCanRunOnAndroid() throws Exception {
        assumeJdk8();
        // R8 stops at a missing class that no rule excuses.
        // When it writes for Android, it does without Record and the three classes that are excused here.
        Files.createDirectories(folder.resolve("java/lang"));
        Files.copy(
                Path.of(URI.create("jrt:/java.base/java/lang/Record.class")), folder.resolve("java/lang/Record.class"));
        shell.run("jar cf record.jar java");
        shrinkWithR8(
                ONE_REAL_FFT,
                "-dontwarn **.ObjectMethods,**.TypeDescriptor,**.StringConcatFactory",
                "\"$JDK_8\" --lib record.jar");
        assertThat(kernelsIn("map.txt"))
                .contains("RealFft16", "FftLeaf16Scalar")
                .noneMatch(name -> name.matches(".*(Vector|Fallback)\\d+.*|(Dct\\d|Walsh|Fir|Haar\\d|Slant|.*Ntt).*"));
        assertThat(Files.size(folder.resolve("shrunk.jar"))).isLessThan(Files.size(folder.resolve("kernels.jar")) / 4);
        assertThat(assertReadsAndWritesStreams(WITH_VECTORS + " -cp shrunk.jar"))
                .contains("a shrinker has removed");
        for (Plan removed : List.of(Fft.of(8), Dct.of(8))) {
            write(removed);
            assertThat(shell.run("java -cp shrunk.jar" + ONE_REAL_FFT + "plan.ser"))
                    .contains("keep the plan's class");
        }
    }

    @Test
    void r8KeepsEveryPlanWorkingAndVectorsIfAsked() throws Exception {
        shrinkWithR8(EVERY_PLAN, Docs.blocks(PAGE, "proguard").get(0), "'" + System.getProperty("java.home") + "'");
        assertRunsEveryPlan(WITH_VECTORS + " -cp shrunk.jar" + EVERY_PLAN);
    }

    @Test
    void proGuardKeepsPlansSerializableAndRemovesOtherTransforms() throws Exception {
        // From JDK 24 on, a JDK may lack the jmods from which ProGuard reads its classes.
        assumeTrue(Runtime.version().feature() < 24);
        String settings = Docs.blocks(PAGE, "proguard").get(1) + "-printmapping map.txt\n";
        Files.writeString(folder.resolve("rules.pro"), settings + keepMain(ONE_REAL_FFT));
        shell.run(TOOL.replace(QUICK_COMPILER, "") + "proguard.ProGuard @rules.pro");
        assertThat(kernelsIn("map.txt"))
                .contains("RealFft16", "FftLeaf16Vector256")
                .noneMatch(name -> name.matches("(Dct\\d|Walsh|Fir|Haar\\d|Slant|.*Ntt).*"));
        assertReadsAndWritesStreams("java -cp shrunk.jar");
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.eclipse.osgi.launch.EquinoxFactory", "org.apache.felix.framework.FrameworkFactory"})
    void theBundlesRunInOsgi(String factory) throws Exception {
        Files.writeString(folder.resolve("app.mf"), """
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: app
                Import-Package: dev.metagen;version=0.2
                """);
        Files.writeString(folder.resolve("Launch.java"), """
                import java.util.Map;
                import org.osgi.framework.Bundle;

                class Launch {
                    public static void main(String[] jars) throws Exception {
                        var framework = new %s().newFramework(Map.of(
                                "org.osgi.framework.storage", "cache", "org.osgi.framework.storage.clean", "onFirstInit"));
                        framework.start();
                        try {
                            Bundle app = null;
                            for (String jar : jars) {
                                app = framework.getBundleContext().installBundle("file:" + jar);
                            }
                            app.start();
                            app.loadClass("dev.metagen.clients.EveryPlan").getMethod("main", String[].class).invoke(null, (Object) jars);
                        } finally {
                            framework.stop();
                        }
                    }
                }""".formatted(factory));
        shell.run("jar ufm app.jar app.mf");
        String launch = " -cp '" + Jars.of(factory) + "' Launch.java kernels.jar runtime.jar app.jar";
        assertRunsEveryPlan(WITH_VECTORS + launch);
        assertThat(shell.run("java" + launch)).contains("scalar back end");
    }

    @Test
    void anImageFromJlinkRunsVectorCodeWithoutFlags() throws Exception {
        shell.run(Docs.blocks(PAGE, "sh").get(0));
        assertThat(shell.run("image/bin/java --list-modules")).doesNotContain("management");
        assertRunsEveryPlan("image/bin/java -cp app.jar" + EVERY_PLAN);
    }

    /** It must get the back end that the unchanged jars get on this machine. */
    private void assertRunsEveryPlan(String command) throws Exception {
        write(RealFft.of(8));
        String plain = shell.run(WITH_VECTORS + " -cp app.jar:" + Jars.RUNTIME + ONE_REAL_FFT + "plan.ser");
        assertThat(shell.run(command)).contains(plain.substring(plain.indexOf(" on the "), plain.indexOf('\n')));
    }

    /** Streams must pass both ways between this JVM and the changed program. Returns what that has printed. */
    private String assertReadsAndWritesStreams(String java) throws Exception {
        RealFft plan = RealFft.of(1000, Norm.FORWARD);
        write(plan);
        String printed = shell.run(java + ONE_REAL_FFT + "plan.ser");
        assertThat(printed).startsWith("Peak 0.5 from RealFft(1000)");
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(folder.resolve("written.ser")))) {
            assertThat(in.readObject()).isSameAs(plan);
        }
        return printed;
    }

    private void write(Plan plan) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(folder.resolve("plan.ser")))) {
            out.writeObject(plan);
        }
    }

    private void shrinkWithR8(String main, String rules, String libraries) throws Exception {
        Files.writeString(folder.resolve("rules.pro"), keepMain(main) + rules);
        shell.run(TOOL + "com.android.tools.r8.R8 --release --classfile --lib " + libraries
                + " --pg-conf rules.pro --pg-map-output map.txt --output shrunk.jar" + JARS);
    }

    private static String keepMain(String main) {
        return "-keep class" + main + " { public static void main(java.lang.String[]); }\n";
    }

    private List<String> kernelsIn(String mapping) throws IOException {
        return Files.readAllLines(folder.resolve(mapping)).stream()
                .filter(line -> line.startsWith("dev.metagen.kernels."))
                .map(line -> line.substring("dev.metagen.kernels.".length(), line.indexOf(' ')))
                .toList();
    }

    /** Where the tools are required, a missing JDK 8 must fail the test. */
    private static void assumeJdk8() {
        assumeTrue(JDK_8 != null || System.getenv("METAGEN_REQUIRE_TOOLS") != null);
    }
}
