package dev.metagen.generator.source;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Position;
import com.github.javaparser.Problem;
import com.github.javaparser.TokenRange;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.DataKey;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import dev.metagen.spec.text.InputException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One parsed file, which can point at a place in itself. */
public final class SourceUnit {
    private static final DataKey<SourceUnit> KEY = new DataKey<>() {};
    private static final Pattern LEXICAL_ERROR = Pattern.compile("line (\\d+), column (\\d+)");
    private static final Pattern LOCAL_ENUM =
            Pattern.compile("\\benum\\s+\\p{javaJavaIdentifierPart}+(?=\\s*(\\{|implements\\b|$))");
    private static final int MAX_SHOWN = 200;

    private final String fileName;
    private final @Nullable Path file;
    private final String text;
    private final CompilationUnit tree;
    private final ClassStub.@Nullable Home home;

    /** @param file where the text came from, if that is a file of the user's */
    public SourceUnit(String fileName, @Nullable Path file, String text) {
        this(fileName, file, text, null);
    }

    private SourceUnit(String fileName, @Nullable Path file, String text, ClassStub.@Nullable Home home) {
        this.fileName = fileName;
        this.file = file;
        this.text = text;
        this.home = home;
        this.tree = parse();
        tree.setData(KEY, this);
        if (isCompact()) {
            tree.getType(0).setName(fileName.replaceFirst("\\.java$", ""));
        }
    }

    static SourceUnit stub(String fileName, String text, ClassStub.Home home) {
        return new SourceUnit(fileName, null, text, home);
    }

    public static JavaParser parser() {
        return new JavaParser(new ParserConfiguration()
                .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_25)
                .setPreprocessUnicodeEscapes(true));
    }

    /** The file that holds a node, or null for an expression that was given as an option. */
    public static @Nullable SourceUnit of(Node node) {
        Node root = node.findRootNode();
        return root.containsData(KEY) ? root.getData(KEY) : null;
    }

    public String fileName() {
        return fileName;
    }

    /** Null for a file in a jar. */
    public @Nullable Path file() {
        return file;
    }

    /** The location of the class files, if this unit is only a {@link ClassStub}. */
    public ClassStub.@Nullable Home home() {
        return home;
    }

    public String text() {
        return text;
    }

    public CompilationUnit tree() {
        return tree;
    }

    public String packageName() {
        return tree.getPackageDeclaration().map(name -> name.getNameAsString()).orElse("");
    }

    /** Its place under a source root. */
    public String path() {
        return qualify("").replace('.', '/') + fileName;
    }

    /** The qualified name that a top-level type of this package has. */
    public String qualify(String simpleName) {
        return packageName().isEmpty() ? simpleName : packageName() + "." + simpleName;
    }

    /** An error that gives the file, line and column of a node, and shows the line. */
    public static InputException error(Node node, String message) {
        return error(node, message, "");
    }

    /** @param notes lines to show below, each after a line break */
    public static InputException error(Node node, String message, String notes) {
        SourceUnit unit = of(node);
        return unit == null
                ? new InputException("In '" + node.findRootNode() + "': " + message)
                : unit.error(node.getBegin().orElse(Position.HOME), message, notes);
    }

    /** The file, line and member in which a node of a file stands. */
    public static String locate(Node node) {
        String member = node.stream(Node.TreeTraversal.PARENTS)
                .filter(CallableDeclaration.class::isInstance)
                .findFirst()
                .map(found -> ", in " + ((CallableDeclaration<?>) found).getNameAsString())
                .orElse("");
        return requireNonNull(of(node)).fileName + ":" + node.getBegin().orElse(Position.HOME).line + member;
    }

    /**
     * Whether this is a compact source file, whose members belong to an implicit class that is named after the file.
     */
    boolean isCompact() {
        return tree.getTypes().stream()
                .anyMatch(type -> type instanceof ClassOrInterfaceDeclaration made && made.isCompact());
    }

    private InputException error(Position at, String message, String notes) {
        String line = text.lines().skip(Math.max(0, at.line - 1)).findFirst().orElse("");
        int column = Math.max(0, Math.min(at.column - 1, line.length()));
        int from = Math.max(0, column - MAX_SHOWN / 2);
        String shown =
                line.substring(from, Math.min(line.length(), from + MAX_SHOWN)).replaceAll("\\p{Cntrl}", " ");
        return new InputException(
                fileName + ":" + at.line + ":" + at.column + ": " + message + "\n" + shown + "\n"
                        + " ".repeat(column - from) + "^" + notes,
                file == null ? null : new InputException.Position(file, at.line, at.column));
    }

    private CompilationUnit parse() {
        ParseResult<CompilationUnit> result;
        try {
            JavaParser parser = parser();
            if (home != null) {
                // A class stub lacks the bodies and initialisers that Java requires.
                parser.getParserConfiguration().setLanguageLevel(ParserConfiguration.LanguageLevel.RAW);
            }
            result = parser.parse(text);
        } catch (StackOverflowError e) {
            throw error(Position.HOME, "The code nests too deeply to parse. Split its longest expression.", "");
        }
        if (result.isSuccessful()) {
            return result.getResult().orElseThrow();
        }
        Problem problem = result.getProblem(0);
        Position at = position(problem);
        String line = text.lines().skip(Math.max(0, at.line - 1)).findFirst().orElse("");
        // The parser mistakes a local enum for a variable of a type named "enum", and fails after its name.
        if (LOCAL_ENUM
                .matcher(line)
                .results()
                .anyMatch(found -> found.start() < at.column && at.column <= found.end())) {
            throw error(at, "A local enum is not supported. Move it out of its method, into the class.", "");
        }
        String cause = problem.getMessage().lines().findFirst().orElse("").replaceFirst(",? expected one of.*", "");
        throw error(at, "Syntax error (" + cause.strip() + "). Make the file compile first.", "");
    }

    private static Position position(Problem problem) {
        Matcher lexical = LEXICAL_ERROR.matcher(problem.getMessage());
        return problem.getLocation()
                .flatMap(TokenRange::toRange)
                .map(range -> range.begin)
                .orElseGet(() -> lexical.find()
                        ? new Position(Integer.parseInt(lexical.group(1)), Integer.parseInt(lexical.group(2)))
                        : Position.HOME);
    }
}
