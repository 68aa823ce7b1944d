package dev.metagen.cli;

import dev.metagen.generator.Destination;
import dev.metagen.generator.Metagen;
import dev.metagen.generator.MetagenException;
import dev.metagen.generator.Option;
import dev.metagen.generator.Outcome;
import dev.metagen.generator.Request;
import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Arguments in, messages out. */
public final class Main {
    private static final int FAILED_CHECK = 1;
    private static final int BAD_INPUT = 2;

    private Main() {}

    /** Runs one command, and exits with its status. */
    public static void main(String[] arguments) {
        Charset console = Charset.defaultCharset();
        AtomicBoolean ended = new AtomicBoolean();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!ended.get()) {
                System.err.println("metagen: Interrupted. No file is left half written.");
            }
        }));
        int status;
        try {
            status = run(
                    new PrintWriter(System.out, true, console), new PrintWriter(System.err, true, console), arguments);
        } finally {
            ended.set(true);
        }
        System.exit(status);
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(Commands.root())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setSubcommandsCaseInsensitive(true)
                .setOptionsCaseInsensitive(true);
        try (Progress progress = new Progress(err)) {
            ParseResult parsed = line.parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return 0;
            }
            if (!parsed.hasSubcommand()) {
                line.usage(err);
                return BAD_INPUT;
            }
            out.print(execute(parsed.subcommand(), progress, err));
            if (out.checkError()) {
                err.println("metagen: Cannot write to standard output. Check the pipe, or the free space.");
                return BAD_INPUT;
            }
            return 0;
        } catch (ParameterException e) {
            err.println("metagen: " + e.getMessage());
            UnmatchedArgumentException.printSuggestions(e, err);
            err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return BAD_INPUT;
        } catch (MetagenException | InvalidPathException e) {
            err.println("metagen: " + e.getMessage());
            return e instanceof MetagenException failure && failure.isFailedCheck() ? FAILED_CHECK : BAD_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static String execute(ParseResult command, Progress progress, PrintWriter err) {
        Metagen metagen = new Metagen(progress).withWarnings(warning -> err.println("metagen: warning: " + warning));
        return switch (command.commandSpec().name()) {
            case "generate" -> generate(metagen, command, Option.TRANSFORM);
            case "unroll" -> generate(metagen, command, Option.SOURCE);
            case "verify" ->
                new Metagen(progress, paths(command, Option.SOURCE_PATH), paths(command, Option.CLASS_PATH))
                        .verify(Path.of(subjects(command).get(0)));
            case "report" -> report(metagen, command);
            case "list" -> Metagen.list();
            default -> AutoComplete.bash("metagen", command.commandSpec().root().commandLine());
        };
    }

    private static String generate(Metagen metagen, ParseResult command, Option subject) {
        List<Request> requests = List.of(request(command, subject, subjects(command)));
        Destination destination =
                Destination.of(Path.of(command.matchedOptionValue(Commands.OUT, "generated-sources")));
        boolean check = command.hasMatchedOption(Commands.CHECK);
        Outcome outcome = check ? metagen.check(requests, destination) : metagen.generate(requests, destination);
        int files = outcome.kernels().size() + outcome.dispatchers().size();
        return outcome.summary() + files + " verified files are " + (check ? "up to date " : "") + "in "
                + destination.root() + ".\n";
    }

    private static String report(Metagen metagen, ParseResult command) {
        List<String> subjects = subjects(command);
        List<Request> requests = command.hasMatchedOption(Commands.flag(Option.METHOD))
                        || subjects.get(0).endsWith(".java")
                ? List.of(request(command, Option.SOURCE, subjects))
                : subjects.stream()
                        .flatMap(list -> Stream.of(list.split(",", -1)))
                        .map(transform -> request(command, Option.TRANSFORM, List.of(transform)))
                        .toList();
        String file = command.matchedOptionValue(Commands.OUT, "");
        String ending = file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String format = command.matchedOptionValue(
                Commands.FORMAT, List.of("md", "csv", "json", "html").contains(ending) ? ending : "text");
        if (file.isEmpty()) {
            return metagen.report(requests, format);
        }
        metagen.report(requests, format, Path.of(file));
        return "The report is in " + file + ".\n";
    }

    private static Request request(ParseResult command, Option subject, List<String> subjects) {
        Request request = Request.of("", Path.of(""));
        for (Option option : Option.values()) {
            for (String value : option == subject ? subjects : values(command, option)) {
                request = request.with(option, value);
            }
        }
        return request;
    }

    private static List<String> values(ParseResult command, Option option) {
        String flag = Commands.flag(option);
        return !command.hasMatchedOption(flag)
                ? List.of()
                : option.placeholder().isEmpty()
                        ? List.of(String.valueOf(command.matchedOptionValue(flag, true)))
                        : command.matchedOption(flag).stringValues();
    }

    private static List<String> subjects(ParseResult command) {
        return command.matchedPositional(0).stringValues();
    }

    private static List<Path> paths(ParseResult command, Option option) {
        return values(command, option).stream()
                .flatMap(list -> Stream.of(list.split(File.pathSeparator)))
                .map(Path::of)
                .toList();
    }
}
