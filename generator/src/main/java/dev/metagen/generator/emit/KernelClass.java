package dev.metagen.generator.emit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.metagen.generator.graph.Checks;
import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.OpCount;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.header.Spec;
import dev.metagen.spec.header.UserSpec;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.SourceFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Prints the class of one transform or unrolled method at one size. */
public final class KernelClass {
    /** Checks longer than this, in characters, leave no room for arithmetic in the same method. */
    private static final int MAX_INLINE_GUARDS = 600;

    private final Header header;
    private final TypeSpec.Builder type;
    private final Literals literals = new Literals();
    private final Guards guards = new Guards();
    private final ScratchPools pools = new ScratchPools();
    private final ColumnLoop strips = new ColumnLoop(pools);
    private final VectorDialect vectors = new VectorDialect(0);
    private final Methods methods;

    private KernelClass(Header header, String javadoc, boolean asWritten) {
        this.header = header;
        this.type = JavaText.type(header.simpleName(), javadoc);
        this.methods = new Methods(literals, pools, asWritten, header.spec() instanceof UserSpec);
    }

    /** @param asWritten whether to keep the order of the graphs' nodes */
    public static Kernel print(
            Naming naming, Spec spec, String javadoc, boolean asWritten, List<Computation> computations) {
        Map<Routine, OpCount> costs = new LinkedHashMap<>();
        computations.forEach(computation -> costs.put(
                computation.routine(),
                computation.graph().count().plus(computation.checks().count())));
        KernelClass printer = new KernelClass(
                new Header(naming.packageName(), naming.prefix(), spec, naming.command(), costs), javadoc, asWritten);
        List<Kernel.Profile> profiles = computations.stream()
                .map(computation -> Kernel.Profile.of(computation, printer.add(computation)))
                .toList();
        return new Kernel(printer.finish(), profiles);
    }

    /** Adds a routine's overloads, and returns the most values that are live at one time. */
    private int add(Computation computation) {
        List<Entry> entries = header.spec().entries(computation.routine());
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            String code =
                    i == 0 && entries.size() > 1 ? withZeroOffsets(entry, entries.get(1)) : body(computation, entry);
            type.addMethod(overload(header.spec(), entries, i, computation.javadoc(), code));
        }
        return methods.peakLive();
    }

    private SourceFile finish() {
        literals.addTo(type);
        type.addFields(vectors.fields());
        pools.addTo(type);
        methods.addTo(type);
        strips.addTo(type);
        return JavaText.file(header, type.addMethods(guards.helpers()));
    }

    /** @param javadoc of the simplest overload, to which the others refer */
    public static MethodSpec overload(Spec spec, List<Entry> entries, int index, String javadoc, String code) {
        String text = index == 0
                ? javadoc
                : "As {@link #" + entries.get(0) + "}, from the given array cell on"
                        + (index == 1 ? "." : ",\nwith the given number of cells from one element to the next.");
        Entry entry = entries.get(index);
        return JavaText.method(entry)
                .addJavadoc("$L\n$L\n", text, BlockTags.ofKernel(entry, spec.vector()))
                .addCode(JavaText.code(code))
                .build();
    }

    public static String withZeroOffsets(Entry entry, Entry target) {
        return target.parameters().stream()
                .map(parameter -> entry.parameters().contains(parameter) ? parameter.name() : "0")
                .collect(joining(", ", target.name() + "(", ");\n"));
    }

    private String body(Computation computation, Entry entry) {
        StringBuilder code = new StringBuilder();
        computation.nonNull().forEach(array -> code.append(guards.nonNull(array)));
        computation.aliases().forEach((name, other) -> code.append(guards.same(name, other)));
        code.append(guards.statements(entry, header.spec()));
        if (header.spec().vector()) {
            if (!entry.isStaged()) {
                return code + columnLoops(computation, entry);
            }
            String inner = entry.name() + "Directly";
            type.addMethod(JavaText.method(inner, Modifier.PRIVATE, void.class, entry.parameters())
                    .addCode(JavaText.code(columnLoops(computation, entry)))
                    .build());
            return code + strips.statements(entry, inner);
        }
        if (!computation.checks().isEmpty()) {
            code.append(dataChecks(computation.checks(), entry));
        }
        List<Entry.Parameter> scope = new ArrayList<>(entry.parameters());
        for (Buffer local : computation.locals()) {
            if (!local.isScalar()) {
                scope.add(local.parameter());
                code.append(local.type().keyword() + "[] " + local.name() + " = new "
                        + local.type().keyword() + "[" + local.length() + "];\n");
            }
        }
        List<Buffer> buffers = Stream.concat(entry.buffers().stream(), computation.locals().stream())
                .toList();
        boolean inline = code.length() + computation.closing().length() <= MAX_INLINE_GUARDS;
        return code
                + methods.statements(entry.name(), computation.graph(), buffers, scope, new ScalarDialect(), inline)
                + computation.closing();
    }

    private String dataChecks(Checks checks, Entry entry) {
        String finder = entry.name() + "Fault";
        List<Buffer> buffers = new ArrayList<>(entry.buffers());
        buffers.add(new Buffer("fault", DataType.INT, Buffer.Access.WRITE, List.of(), Buffer.Addressing.PLAIN, false));
        type.addMethod(JavaText.method(finder, Modifier.PRIVATE, int.class, entry.parameters())
                .addJavadoc("Looks at the data before anything is written, and throws where the original would.\n")
                .addCode(JavaText.code(methods.statements(
                        finder, checks.graph(), buffers, entry.parameters(), new ScalarDialect(), true)))
                .build());
        String call = finder + "(" + entry.arguments() + ")";
        return checks.rejections().isEmpty() ? call + ";\n" : guards.noFault(checks.rejections(), call);
    }

    /** Whole vectors of columns first, and then the rest one by one. */
    private String columnLoops(Computation computation, Entry entry) {
        List<Buffer> arrays = entry.arrays();
        String columns = arrays.get(0).addressing().stride();
        String column = entry.freeName("column");
        String lanes = vectors.species(computation.routine().type()) + ".length()";
        String advance = arrays.stream()
                .map(buffer -> buffer.addressing().offset())
                .distinct()
                .map(offset -> ", " + offset + " += STEP")
                .collect(joining());
        BiFunction<String, Dialect, String> calls = (suffix, dialect) -> methods.statements(
                        entry.name() + suffix, computation.graph(), entry.buffers(), entry.parameters(), dialect, false)
                .indent(4);
        return "int " + column + " = 0;\n"
                + "for (; " + column + " <= " + columns + " - " + lanes + "; "
                + (column + " += STEP" + advance).replace("+= STEP", "+= " + lanes) + ") {\n" + calls.apply("", vectors)
                + "}\n"
                + "for (; " + column + " < " + columns + "; "
                + (column + " += STEP" + advance).replace(" += STEP", "++") + ") {\n"
                + calls.apply("Tail", new ScalarDialect()) + "}\n";
    }
}
