package dev.metagen.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.metagen.Fft;
import dev.metagen.cli.Main;
import dev.metagen.generator.Metagen;
import dev.metagen.generator.Option;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Lists all that the Metagen on the class path offers to programs and builds. */
final class Surface {
    private static final String LOOPS = """
            class Loops {
                static void copy(float[] x, int from, float[] y, int to, int n) {
                    for (int i = 0; i < n; i++) y[to + i] = 2 * x[from + i];
                }
                static double[][] scaled(double[][] a, double gain) {
                    return new double[][] {{gain * a[0][0], a[1][1]}};
                }
                float[] taps = {1, 2};
                float last;
                void smooth(float[] x, int at, int pitch) {
                    last = x[at] = taps[0] * x[at + pitch] + taps[1] * last;
                }
                int sum(short[] in, int[] state, int[] same) {
                    same[0] = state[1] + in[0];
                    return same[0];
                }
            }
            """;

    /** One command for each shape of signature, by the package that it writes. */
    private static final Map<String, String> KERNELS = Map.ofEntries(
            Map.entry("fft", "generate fft --sizes 2 --type double,float --stride"),
            Map.entry("split", "generate fft --sizes 2 --layout split --stride --vector"),
            Map.entry("real", "generate real-fft --sizes 2 --stride --vector"),
            Map.entry("packed", "generate real-fft --sizes 2 --layout packed"),
            Map.entry("halfcomplex", "generate real-fft --sizes 2 --layout halfcomplex"),
            Map.entry("hartley", "generate hartley --sizes 2 --type float --vector"),
            Map.entry("walsh", "generate walsh --sizes 2 --type int,long"),
            Map.entry("dct", "generate dct --sizes 2,2x2 --stride"),
            Map.entry("dst", "generate dst --sizes 2 --direction inverse --name Sine"),
            Map.entry("haar", "generate haar --sizes 2 --variant integer --type int"),
            Map.entry("slant", "generate slant --sizes 2"),
            Map.entry("ntt", "generate ntt --sizes 2"),
            Map.entry("convolution", "generate convolution --sizes 2 --variant linear --stride"),
            Map.entry("mdct", "generate mdct --sizes 2"),
            Map.entry("loops", "generate real-fft --sizes 32 --form loops"),
            Map.entry("data", "unroll LOOPS --method smooth --sizes 2 --offset at --pitch pitch --data taps,last"),
            Map.entry("offsets", "unroll LOOPS --method copy --sizes 2 --offset from,to --vector"),
            Map.entry("matrix", "unroll LOOPS --method scaled --sizes 2"),
            Map.entry("alias", "unroll LOOPS --method sum --sizes 2 --alias same=state"));

    private Surface() {}

    /** Prints the list of a release. Give it the plugin's jar, and an empty folder. */
    public static void main(String[] arguments) throws Exception {
        of(Path.of(arguments[0]), Path.of(arguments[1])).forEach(System.out::println);
    }

    static SortedSet<String> of(Path pluginJar, Path folder) throws Exception {
        SortedSet<String> lines = new TreeSet<>(Signatures.ofModule(Fft.class));
        lines.addAll(Signatures.ofModule(Metagen.class));
        lines.addAll(commandLine());
        lines.addAll(plugin(pluginJar));
        lines.addAll(generated(folder));
        return lines;
    }

    private static List<String> commandLine() throws Exception {
        List<String> lines = new ArrayList<>();
        for (String command : List.of("generate", "unroll", "verify", "report", "list", "completion")) {
            Pattern.compile("(?m)^ {2}(-\\w, | {4})(--[\\w-]+=?)")
                    .matcher(run(command, "--help").replaceAll("(?m)^( +)--\\[no-](\\w+)", "$1--no-$2\n$1--$2"))
                    .results()
                    .forEach(flag ->
                            lines.add("metagen " + command + " " + flag.group().strip()));
        }
        for (String entry : run("list").split("\n\n")) {
            String transform = entry.substring(0, entry.indexOf(':'));
            Pattern.compile("(?m)^ +(aliases|layouts|variants|types|algorithms) +(.*)")
                    .matcher(entry)
                    .results()
                    .forEach(choices -> Stream.of(choices.group(2).split(", "))
                            .forEach(choice ->
                                    lines.add("transform " + transform + " " + choices.group(1) + " " + choice)));
        }
        return lines;
    }

    private static List<String> plugin(Path jar) throws Exception {
        List<String> lines = new ArrayList<>();
        Stream.of(Option.values()).forEach(option -> lines.add("plugin <kernel> <" + option.element() + ">"));
        try (JarFile file = new JarFile(jar.toFile())) {
            Element plugin = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(file.getInputStream(file.getEntry("META-INF/maven/plugin.xml")))
                    .getDocumentElement();
            for (Element mojo : elements(plugin, "mojo")) {
                String goal = "plugin " + text(plugin, "goalPrefix") + ":" + text(mojo, "goal");
                lines.add(goal + " phase=" + text(mojo, "phase"));
                for (Element parameter : elements(mojo, "parameter")) {
                    String name = text(parameter, "name");
                    if (text(parameter, "editable").equals("true")) {
                        lines.add(goal + " <" + name + "> " + text(parameter, "type") + " required="
                                + text(parameter, "required"));
                        for (Element setting :
                                elements(elements(mojo, "configuration").get(0), name)) {
                            lines.add(goal + " <" + name + "> " + setting.getTextContent() + " default="
                                    + setting.getAttribute("default-value"));
                        }
                    }
                }
            }
        }
        return lines;
    }

    private static List<String> generated(Path folder) throws Exception {
        Path loops = Files.writeString(folder.resolve("Loops.java"), LOOPS);
        Path out = folder.resolve("out");
        for (Map.Entry<String, String> kernel : KERNELS.entrySet()) {
            run(Stream.concat(
                            Stream.of(kernel.getValue().split(" "))
                                    .map(word -> word.equals("LOOPS") ? loops.toString() : word),
                            Stream.of("--package", "generated." + kernel.getKey(), "--out", out.toString()))
                    .toArray(String[]::new));
        }
        String[] javac = Stream.concat(
                        Stream.of("-proc:none", "-nowarn", "--add-modules=jdk.incubator.vector"),
                        files(out, ".java").stream().map(Path::toString))
                .toArray(String[]::new);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac))
                .isZero();
        List<String> lines = new ArrayList<>();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {out.toUri().toURL()})) {
            for (Path file : files(out, ".class")) {
                String name =
                        out.relativize(file).toString().replace(".class", "").replaceAll("[/\\\\]", ".");
                lines.addAll(Signatures.of(loader.loadClass(name)));
            }
        }
        return lines;
    }

    /** Runs a command in this JVM, where it starts much sooner. */
    private static String run(String... arguments) throws Exception {
        Method run = Main.class.getDeclaredMethod("run", PrintWriter.class, PrintWriter.class, String[].class);
        run.setAccessible(true);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Object status = run.invoke(null, new PrintWriter(out), new PrintWriter(err), arguments);
        assertThat(status).as("%s: %s", List.of(arguments), err).isEqualTo(0);
        return out.toString().replace("\r", "");
    }

    private static List<Path> files(Path folder, String ending) throws Exception {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    private static List<Element> elements(Element parent, String name) {
        NodeList found = parent.getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    private static String text(Element parent, String name) {
        return elements(parent, name).stream()
                .findFirst()
                .map(Element::getTextContent)
                .orElse("");
    }
}
