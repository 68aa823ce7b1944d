package dev.metagen.cli;

import dev.metagen.generator.Metagen;
import dev.metagen.generator.Option;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands and their help. The kernels' options come from {@link Option}. */
final class Commands {
    static final String OUT = "--out";
    static final String CHECK = "--check";
    static final String FORMAT = "--format";

    private Commands() {}

    static CommandSpec root() {
        CommandSpec root = command(
                        "Turns plain Java transform loops into fast, verified, straight-line kernels.",
                        "metagen generate fft --sizes 8,16,64",
                        "metagen unroll Filter.java --method run --sizes 8",
                        "metagen report fft --sizes 2..64 --algorithm all")
                .name("metagen");
        root.usageMessage()
                .exitCodeListHeading("%nExit status:%n")
                .exitCodeList(new TreeMap<>(Map.of(
                        "0",
                        "Done.",
                        "1",
                        "A kernel failed verification, or --check found a difference.",
                        "2",
                        "Bad usage or input.")));
        return root.addSubcommand(
                        "generate",
                        writing(
                                Option.TRANSFORM,
                                "1",
                                Option::isForTransforms,
                                command(
                                        "Writes verified kernels of a built-in transform.",
                                        "metagen generate fft --sizes 8,16,64 --package com.acme.dsp",
                                        "metagen generate dct --sizes 8x8 --type float --norm ortho")))
                .addSubcommand(
                        "unroll",
                        writing(
                                Option.SOURCE,
                                "1..*",
                                Option::isForLoops,
                                command(
                                        "Writes verified kernels of a method of your own.",
                                        "metagen unroll Filter.java --method run --sizes 8",
                                        "metagen unroll Fft.java --method apply --sizes 16 --receiver 'new Fft(n)'")))
                .addSubcommand(
                        "verify",
                        withOptions(
                                option -> option == Option.SOURCE_PATH || option == Option.CLASS_PATH,
                                command(
                                                "Verifies the kernels under a folder again.",
                                                "metagen verify generated-sources")
                                        .addPositional(positional("DIR", "1", "The folder."))))
                .addSubcommand(
                        "report",
                        withOptions(
                                option -> true,
                                command(
                                                "Says what kernels cost.",
                                                "metagen report fft hartley --sizes 2..64 --algorithm all",
                                                "metagen report Filter.java --method run --sizes 8 --format csv")
                                        .addPositional(positional(
                                                "TRANSFORM", "1..*", "Transforms, or Java files with --method."))
                                        .addOption(
                                                valued(
                                                        FORMAT,
                                                        "F",
                                                        "text, markdown, csv, json or html. Default: by the file's ending, or text."))
                                        .addOption(
                                                valued(OUT, "FILE", "The file to write. Default: standard output."))))
                .addSubcommand(
                        "list", command("Lists the transforms, their variants and their algorithms.", "metagen list"))
                .addSubcommand(
                        "completion",
                        command("Prints a completion script for bash and zsh.", "source <(metagen completion)"));
    }

    static String flag(Option option) {
        return "--" + option.keyword();
    }

    private static CommandSpec command(String description, String... examples) {
        CommandSpec command =
                CommandSpec.create().mixinStandardHelpOptions(true).version("metagen " + Metagen.version());
        command.usageMessage()
                .description(description)
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .width(100)
                .footerHeading("%nExamples:%n")
                .footer(Stream.of(examples).map(example -> "  " + example).toArray(String[]::new));
        return command;
    }

    private static CommandSpec writing(Option subject, String arity, Predicate<Option> applies, CommandSpec command) {
        return withOptions(
                applies.and(option -> option != Option.TIME),
                command.addPositional(positional(subject.placeholder(), arity, subject.description()))
                        .addOption(valued(OUT, "DIR", "The source root to write to. Default: generated-sources."))
                        .addOption(OptionSpec.builder(CHECK)
                                .description("Writes nothing, and fails if the files on disk differ.")
                                .build()));
    }

    private static CommandSpec withOptions(Predicate<Option> applies, CommandSpec command) {
        for (Option option : Option.values()) {
            if (option != Option.TRANSFORM && option != Option.SOURCE && applies.test(option)) {
                command.addOption(
                        option.placeholder().isEmpty()
                                ? OptionSpec.builder(flag(option))
                                        .negatable(option == Option.STRICT)
                                        .description(option.description())
                                        .build()
                                : OptionSpec.builder(flag(option))
                                        .paramLabel(option.placeholder())
                                        .description(option.description())
                                        .type(List.class)
                                        .auxiliaryTypes(String.class)
                                        .build());
            }
        }
        return command;
    }

    private static OptionSpec valued(String name, String label, String description) {
        return OptionSpec.builder(name)
                .paramLabel(label)
                .arity("1")
                .type(String.class)
                .description(description)
                .build();
    }

    private static PositionalParamSpec positional(String label, String arity, String description) {
        boolean single = arity.equals("1");
        return PositionalParamSpec.builder()
                .paramLabel(label)
                .index(single ? "0" : "0..*")
                .arity(arity)
                .required(true)
                .type(single ? String.class : List.class)
                .auxiliaryTypes(String.class)
                .description(description)
                .build();
    }
}
