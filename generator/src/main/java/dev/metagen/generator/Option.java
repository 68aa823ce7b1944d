package dev.metagen.generator;

import dev.metagen.spec.text.Keyword;
import dev.metagen.spec.transform.Transform;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything that a {@link Request} can say. The command line and the Maven plugin both take their options from here. */
public enum Option {
    /** The built-in transform. */
    TRANSFORM(
            Scope.TRANSFORMS,
            "TRANSFORM",
            Stream.of(Transform.values()).map(Transform::keyword).collect(Collectors.joining(", ", "One of ", "."))),
    /** A file of the user's. */
    SOURCE(
            Scope.LOOPS,
            "FILE.java",
            "A Java file that holds the method, or code that it uses. Or the name of a class on the source path."),
    /** The method to unroll. */
    METHOD(Scope.LOOPS, "NAME", "The method to unroll: name, Class.name or name(double[],int)."),
    /** The sizes. */
    SIZES(Scope.ALL, "LIST", "Sizes and ranges, such as 8,16,64 or 2..64 or 8x8."),
    /** The package of the generated classes. */
    PACKAGE(Scope.ALL, "P", "The package of the generated classes. Default: kernels."),
    /** The class prefix. */
    NAME(Scope.ALL, "PREFIX", "The class prefix. Default: that of the transform, or the method's class."),
    /** The form of the transform. */
    VARIANT(Scope.TRANSFORMS, "V", "The form of the transform, as 'metagen list' shows."),
    /** The reference loop. */
    ALGORITHM(
            Scope.TRANSFORMS,
            "A",
            "best (fewest operations, the default), or one that 'metagen list' shows. A report takes several, or all."),
    /** The array types. */
    TYPE(Scope.TRANSFORMS, "TYPES", "double, float, int or long. Several give overloads."),
    /** The methods to generate. */
    DIRECTION(Scope.TRANSFORMS, "D", "both (the default), forward or inverse."),
    /** The scaling. */
    NORM(Scope.TRANSFORMS, "N", "Which side is scaled: backward (the default), ortho, forward or none."),
    /** The sign of the exponent. */
    SIGN(Scope.TRANSFORMS, "S", "The sign of the forward exponent: -1 (the default) or +1."),
    /** The arrays of a Fourier transform. */
    LAYOUT(Scope.TRANSFORMS, "L", "For fft: interleaved or split. For real-fft: bins, packed or halfcomplex."),
    /** The order of the signal. */
    INPUT_ORDER(Scope.TRANSFORMS, "O", "The order of the signal: natural (the default), revbin or gray."),
    /** The order of the spectrum. */
    OUTPUT_ORDER(Scope.TRANSFORMS, "O", "The order of the spectrum: natural (the default), revbin or gray."),
    /** Pruning of inputs. */
    NONZERO_INPUTS(
            Scope.TRANSFORMS, "LIST", "The elements that forward reads, such as 0..3. The others count as zero."),
    /** Pruning of outputs. */
    OUTPUTS(Scope.TRANSFORMS, "LIST", "The elements that forward computes. The others are left as scratch."),
    /** The NTT's prime. */
    MODULUS(Scope.TRANSFORMS, "P", "For ntt: a prime or an odd number, of up to 62 bits. Default: 998244353."),
    /** The NTT's root. */
    ROOT(Scope.TRANSFORMS, "W", "For ntt: a root of unity whose order is the size, or a multiple of it."),
    /** Overloads with a stride. */
    STRIDE(Scope.TRANSFORMS, "", "Adds overloads with a stride."),
    /** A fixed parameter. */
    ARG(
            Scope.LOOPS,
            "name=EXPR",
            "Fixes a parameter. EXPR is Java and may use n. An int parameter named n is the size."),
    /** An array's length. */
    LENGTH(Scope.LOOPS, "name=EXPR", "An array parameter's length: n by default, and 2,n for two dimensions."),
    /** An offset parameter. */
    OFFSET(Scope.LOOPS, "name", "An int parameter that stays, and is only ever added to indices."),
    /** The object of an instance method. */
    RECEIVER(
            Scope.LOOPS,
            "EXPR",
            "The object of an instance method, such as 'new Fft(n)'. Default: the no-argument constructor."),
    /** What runs before the method. */
    SETUP(Scope.LOOPS, "STATEMENT", "Runs before the method, such as 'init(n)'."),
    /** Two parameters that are one array. */
    ALIAS(Scope.LOOPS, "out=in", "The caller passes one array for both parameters."),
    /** Further sources. */
    SOURCE_PATH(Scope.LOOPS, "PATH", "Folders and jars that hold further sources."),
    /** What the original needs to run. */
    CLASS_PATH(Scope.LOOPS, "PATH", "Folders and jars that the original needs to run, or whose constants it reads."),
    /** Bit-identical results. */
    STRICT(
            Scope.LOOPS,
            "",
            "Strict, the default, keeps every bit of the method's results. Without it, linear code is simplified, and may round differently."),
    /** Fused multiply-add. */
    FMA(Scope.ALL, "", "Uses Math.fma. A method of your own is then not strict."),
    /** Vector API kernels. */
    VECTOR(Scope.ALL, "", "Adds Vector API kernels that transform many signals at once."),
    /** Traceable code. */
    TRACE(Scope.ALL, "", "Keeps the loop's order and comments, and shows its loop variables."),
    /** A field whose value the kernel may keep. */
    FREEZE(
            Scope.LOOPS,
            "FIELD",
            "Accepts that a field keeps the value that it has after the set-up: NAME, Class.NAME, Class.* or NAME=VALUE."
                    + " Also accepts a lock or an exception class that a refusal names."),
    /** The charset of the sources. */
    ENCODING(Scope.LOOPS, "NAME", "The charset of sources with no byte-order mark. Default: UTF-8."),
    /** The shape of the code. */
    FORM(
            Scope.TRANSFORMS,
            "F",
            "straight, or loops over small kernels. Default: straight up to 4096 points. A report takes both."),
    /** Adds timings to a report. Generating ignores it, so that one request can be used for both. */
    TIME(Scope.ALL, "", "Measures each kernel on this machine, and the original of a loop of yours."),
    /** Data in a field or an object. */
    DATA(
            Scope.LOOPS,
            "EXPR",
            "A field, a parameter's field, or an object parameter that is data. It becomes a last parameter."),
    /** A pitch parameter. */
    PITCH(Scope.LOOPS, "name", "An int parameter that stays, and only multiplies known numbers in indices.");

    private enum Scope {
        TRANSFORMS,
        LOOPS,
        ALL
    }

    private final Scope scope;
    private final String placeholder;
    private final String description;

    Option(Scope scope, String placeholder, String description) {
        this.scope = scope;
        this.placeholder = placeholder;
        this.description = description;
    }

    /**
     * Finds an option by the name of its element in a POM.
     *
     * @throws MetagenException if there is none
     */
    public static Option ofElement(String element) {
        List<String> elements = Stream.of(values()).map(Option::element).toList();
        if (!elements.contains(element)) {
            throw new MetagenException(Keyword.unknown("option", element, elements), "");
        }
        return values()[elements.indexOf(element)];
    }

    /** Its name on the command line, without the dashes in front. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Its name in a POM. */
    public String element() {
        return Pattern.compile("-(.)")
                .matcher(keyword())
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }

    /** What help shows in place of its value. Empty for a switch, whose value is {@code true} or {@code false}. */
    public String placeholder() {
        return placeholder;
    }

    /** Its help text. */
    public String description() {
        return description;
    }

    /** Whether it applies to the built-in transforms. */
    public boolean isForTransforms() {
        return scope != Scope.LOOPS;
    }

    /** Whether it applies to a user's own loops. */
    public boolean isForLoops() {
        return scope != Scope.TRANSFORMS;
    }
}
