package dev.metagen.generator.emit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.PassSpec;
import dev.metagen.verifier.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/** The parts that all generated files have in common. */
public final class JavaText {
    private static final Pattern TYPE = Pattern.compile(
            "\\b(Math|StrictMath|Integer|Long|Short|Byte|Float|Double|DoubleVector|FloatVector|IntVector|LongVector|VectorShuffle|VectorMask)(?=[. ])");

    private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7F]");

    private JavaText() {}

    public static String version() {
        try (InputStream in = requireNonNull(JavaText.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Makes any text safe inside a comment: one line of ASCII, with no Unicode escape and no end of comment. */
    public static String comment(String text) {
        return text.replaceAll("\\s+", " ")
                .replaceAll("[^ -~]|\\\\", "?")
                .replace("*/", "* /")
                .strip();
    }

    /** Finished code, in which only the types that need an import are marked. */
    public static CodeBlock code(String text) {
        CodeBlock.Builder code = CodeBlock.builder();
        Matcher type = TYPE.matcher(text);
        int done = 0;
        while (type.find()) {
            code.add(
                    "$L$T",
                    text.substring(done, type.start()),
                    ClassName.get(type.group().contains("Vector") ? VectorDialect.PACKAGE : "java.lang", type.group()));
            done = type.end();
        }
        return code.add("$L", text.substring(done)).build();
    }

    public static MethodSpec.Builder method(
            String name, Modifier access, Class<?> returns, List<Entry.Parameter> parameters) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(name)
                .addModifiers(access, Modifier.STATIC)
                .returns(returns);
        parameters.forEach(parameter -> method.addParameter(parameter.type(), parameter.name()));
        return method;
    }

    public static MethodSpec.Builder method(Entry entry) {
        return method(entry.name(), Modifier.PUBLIC, entry.returns(), entry.parameters());
    }

    public static TypeSpec.Builder type(String name, String javadoc) {
        return type(name, javadoc, Modifier.FINAL);
    }

    public static TypeSpec.Builder type(String name, String javadoc, Modifier finalOrAbstract) {
        return TypeSpec.classBuilder(name)
                .addJavadoc("$L\n", javadoc)
                .addModifiers(Modifier.PUBLIC, finalOrAbstract)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(finalOrAbstract == Modifier.FINAL ? Modifier.PRIVATE : Modifier.PROTECTED)
                        .build());
    }

    public static SourceFile file(Header header, TypeSpec.Builder type) {
        TypeSpec marker = TypeSpec.annotationBuilder("Generated")
                .addJavadoc("$L, which coverage tools pass over.\n", SourceFile.TRAILER)
                .addAnnotation(AnnotationSpec.builder(Retention.class)
                        .addMember("value", "$T.CLASS", RetentionPolicy.class)
                        .build())
                .build();
        // Passes are never part of a user's project, and the marker would double their class files in the runtime's
        // jar.
        if (!(header.spec() instanceof PassSpec)) {
            type.addAnnotation(ClassName.get(header.packageName(), header.simpleName(), "Generated"))
                    .addType(marker);
        }
        // java.lang is imported by name, in case the package has a Math or a String of its own.
        TypeSpec built = type.build();
        String text = ScratchPools.declaredIn(
                built,
                header.text(version())
                        + JavaFile.builder(header.packageName(), built)
                                .indent("    ")
                                .build());
        // Only a user's method name can be other than ASCII.
        String ascii = NOT_ASCII
                .matcher(text)
                .replaceAll(found -> found.group()
                        .chars()
                        .mapToObj(unit -> String.format(Locale.ROOT, "\\\\u%04x", unit))
                        .collect(joining()));
        return SourceFile.of(header.simpleName(), ascii);
    }
}
