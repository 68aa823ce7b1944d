package dev.metagen.spec.user;

import dev.metagen.spec.text.Fields;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where a user's method is, and how to call it. The Java texts stand inside its class, and may use {@code n}. Paths start
 * from the kernel's source root.
 *
 * @param owner the binary name of its class, which the first source declares
 * @param receiver an expression, or empty for a static method
 * @param setup statements
 * @param call an expression, in which {@code $0}, {@code $1} and so on are the kernel's parameters
 * @param used the other files whose code ran, such as {@code com/acme/Table.java}, as the source path finds them
 * @param encodings the charsets of the files that cannot be read without one, each named as in its list, or else as the used ones
 * @param digest of the sources and then the used files, or empty in header format 1
 */
public record Original(
        String owner,
        String receiver,
        String setup,
        String call,
        FieldAdapter adapter,
        Frozen frozen,
        List<String> sources,
        List<String> sourcePath,
        List<String> classPath,
        List<String> used,
        Map<String, Charset> encodings,
        String digest) {
    /** The functions whose last bit {@code Math} leaves to the JDK and the processor. Kernels take them from StrictMath. */
    public static final Set<String> LOOSE_FUNCTIONS = Set.of(
            "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "exp", "expm1", "log",
            "log10", "log1p", "pow", "cbrt", "hypot");

    /** How to call a method whose files are not known yet. */
    public Original(String owner, String receiver, String setup, String call, FieldAdapter adapter, Frozen frozen) {
        this(owner, receiver, setup, call, adapter, frozen, List.of(), List.of(), List.of(), List.of(), Map.of(), "");
    }

    /** The part that determines the compiled classes. It is usually the same for all sizes. */
    public Original withoutDigest() {
        return new Original(
                owner, receiver, setup, call, adapter, frozen, sources, sourcePath, classPath, used, encodings, "");
    }

    public Fields fields() {
        return new Fields()
                .with("class", owner)
                .unless("", "receiver", receiver)
                .unless("", "setup", setup)
                .with("call", call)
                .unless("", "before", adapter.before())
                .unless("", "after", adapter.after())
                .with(frozen.fields())
                .withEach("source", sources)
                .withEach("source-path", sourcePath)
                .withEach("class-path", classPath)
                .withEach("used", used)
                .withEach(
                        "encoding",
                        encodings.keySet().stream()
                                .sorted()
                                .map(file -> file + ":" + encodings.get(file))
                                .toList())
                .unless("", "digest", digest);
    }

    public static Original from(Fields fields) {
        fields.text("source1");
        Map<String, Charset> encodings = new HashMap<>();
        for (String pair : fields.each("encoding")) {
            int colon = pair.lastIndexOf(':');
            encodings.put(pair.substring(0, Math.max(0, colon)), SourceText.charsetNamed(pair.substring(colon + 1)));
        }
        return new Original(
                fields.text("class"),
                fields.has("receiver") ? fields.text("receiver") : "",
                fields.has("setup") ? fields.text("setup") : "",
                fields.text("call"),
                new FieldAdapter(
                        fields.has("before") ? fields.text("before") : "",
                        fields.has("after") ? fields.text("after") : ""),
                Frozen.from(fields),
                fields.each("source"),
                fields.each("source-path"),
                fields.each("class-path"),
                fields.each("used"),
                encodings,
                fields.has("digest") ? fields.text("digest") : "");
    }
}
