package dev.metagen.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A folder in which tests run the facade as users do, and call what it wrote. */
record Workspace(Path folder) {
    static final Metagen METAGEN = new Metagen(step -> {});

    Path out() {
        return folder.resolve("out");
    }

    /** @param command a transform or a Java file, and then options as on the command line, with no quoting */
    Request request(String command) {
        String[] parts = command.strip().split(" --");
        Request request = Request.of("", folder);
        for (String subject : parts[0].split(" ")) {
            request = request.with(subject.endsWith(".java") ? Option.SOURCE : Option.TRANSFORM, subject);
        }
        for (String part : List.of(parts).subList(1, parts.length)) {
            String[] words = (part + (part.contains(" ") ? "" : " true")).split(" ", 2);
            request = request.with(
                    Option.valueOf(words[0].toUpperCase(Locale.ROOT).replace('-', '_')), words[1]);
        }
        return request;
    }

    Outcome generate(String command) {
        return METAGEN.generate(List.of(request(command)), Destination.of(out()));
    }

    /** Unrolls method {@code run} of class {@code Loop}, whose members are given, unless they are a whole file. */
    Outcome unroll(String code, String options) {
        write("Loop.java", code.contains("class Loop") ? code : "class Loop {\n" + code + "\n}");
        return generate("Loop.java --method run " + options);
    }

    /** Once a source has changed, the verifier accepts only a proof, and no longer lets samples decide. */
    void requireProof(String... sources) {
        try {
            for (String source : sources) {
                Files.writeString(
                        folder.resolve(source),
                        "\nclass Added" + source.replaceAll("\\W", "") + " {}",
                        StandardOpenOption.APPEND);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        assertThat(METAGEN.verify(out())).contains("changed");
    }

    String report(String command, String format) {
        return METAGEN.report(List.of(request(command)), format);
    }

    List<Map<String, String>> rows(String command) {
        List<String[]> lines =
                report(command, "csv").lines().map(line -> line.split(",", -1)).toList();
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, lines.get(0).length)
                        .boxed()
                        .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])))
                .toList();
    }

    int total(String command) {
        return Integer.parseInt(rows(command).get(0).get("total"));
    }

    Path write(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Copies a resource, whose name ends in .txt so that no tool takes it for source. */
    void copy(String resource, String name) {
        try (InputStream in = Workspace.class.getResourceAsStream(resource + ".txt")) {
            write(name, new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String kernel(String name) {
        try {
            return Files.readString(out().resolve("kernels/" + name + ".java"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Compiles every Java file in the folder, as strictly as generated code promises. */
    ClassLoader compile(String... options) throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-encoding", "UTF-8", "-cp", classes.toString(), "-d", classes.toString()));
        arguments.addAll(List.of(options));
        try (Stream<Path> files = Files.walk(folder)) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new)))
                .as("%s", errors)
                .isZero();
        return new URLClassLoader(new URL[] {classes.toUri().toURL()}, null);
    }

    /** @param name such as {@code kernels.Fft8.forward} */
    static Object call(ClassLoader classes, String name, Object... arguments) throws ReflectiveOperationException {
        int dot = name.lastIndexOf('.');
        Class<?>[] types = Stream.of(arguments)
                .map(argument ->
                        MethodType.methodType(argument.getClass()).unwrap().returnType())
                .toArray(Class<?>[]::new);
        Method method = classes.loadClass(name.substring(0, dot)).getDeclaredMethod(name.substring(dot + 1), types);
        method.setAccessible(true);
        try {
            return method.invoke(null, arguments);
        } catch (InvocationTargetException e) {
            throw (RuntimeException) e.getCause();
        }
    }
}
