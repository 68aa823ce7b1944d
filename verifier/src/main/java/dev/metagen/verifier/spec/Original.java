package dev.metagen.verifier.spec;

import java.util.List;

/**
 * Where a user's method is, and how to call it. The Java texts stand inside its class, and may use {@code n}. Paths start
 * from the kernel's source root.
 *
 * @param owner the binary name of its class, which the first source declares
 * @param receiver an expression, or empty for a static method
 * @param setup statements
 * @param call an expression, in which {@code $0}, {@code $1} and so on are the kernel's parameters
 */
public record Original(
        String owner,
        String receiver,
        String setup,
        String call,
        List<String> sources,
        List<String> sourcePath,
        List<String> classPath) {
    Fields fields() {
        return new Fields()
                .with("class", owner)
                .unless("", "receiver", receiver)
                .unless("", "setup", setup)
                .with("call", call)
                .withEach("source", sources)
                .withEach("source-path", sourcePath)
                .withEach("class-path", classPath);
    }

    static Original from(Fields fields) {
        fields.text("source1");
        return new Original(
                fields.text("class"),
                fields.has("receiver") ? fields.text("receiver") : "",
                fields.has("setup") ? fields.text("setup") : "",
                fields.text("call"),
                fields.each("source"),
                fields.each("source-path"),
                fields.each("class-path"));
    }
}
