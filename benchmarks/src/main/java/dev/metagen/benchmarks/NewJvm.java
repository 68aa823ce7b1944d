package dev.metagen.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs a program that must be the first thing that its JVM does, and so cannot run under JMH. */
final class NewJvm {
    private NewJvm() {}

    /** Returns the numbers that it prints. */
    static List<Double> run(List<String> flags, String classPath, Class<?> main, List<String> arguments)
            throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(flags);
        command.addAll(List.of("-cp", classPath, main.getName()));
        command.addAll(arguments);
        Process jvm = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(jvm.getInputStream().readAllBytes(), UTF_8).strip();
        if (jvm.onExit().join().exitValue() != 0) {
            throw new IOException(command + " failed: " + output);
        }
        // Warnings come before the last line.
        return Stream.of(output.substring(output.lastIndexOf('\n') + 1).split(" "))
                .map(Double::valueOf)
                .toList();
    }

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }
}
