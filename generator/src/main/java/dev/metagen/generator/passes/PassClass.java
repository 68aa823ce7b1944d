package dev.metagen.generator.passes;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.metagen.generator.emit.JavaText;
import dev.metagen.generator.emit.Literals;
import dev.metagen.generator.emit.LoopPrinter;
import dev.metagen.generator.emit.ScalarDialect;
import dev.metagen.generator.emit.VectorDialect;
import dev.metagen.generator.graph.IterationGraph;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.OpCount;
import dev.metagen.spec.header.PassSpec;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.WarmUpCall;
import dev.metagen.verifier.SourceFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Prints one class of a pass: the loops of its layout, around the graph of one iteration, in scalar or in vector code.
 */
public final class PassClass {
    private final PassSpec spec;
    private final Literals literals = new Literals();
    private final VectorDialect vectors;
    private final Map<Routine, OpCount> costs = new LinkedHashMap<>();
    private final List<MethodSpec> methods = new ArrayList<>();

    public PassClass(PassSpec spec) {
        this.spec = spec;
        this.vectors = new VectorDialect(spec.bits());
    }

    public void add(Routine routine, IterationGraph iteration) {
        Entry entry = spec.entries(routine).get(0);
        PassLayout layout = spec.layout(routine);
        boolean twoSources = spec.vector() && spec.pass().bundle().twoSources();
        String code = LoopPrinter.print(
                iteration,
                layout.loops(),
                layout::isInvariant,
                twoSources ? new TwoSourceDialect(vectors) : spec.vector() ? vectors : new ScalarDialect(),
                literals,
                entry.parameters().stream().map(Entry.Parameter::name));
        // The runtime hurries the JIT only with passes that have vector kernels. In a tile's short loop, this test
        // would cost a tenth.
        String idling = spec.pass().bundle().hasVectors()
                ? "if (" + WarmUpCall.idlingOffset(layout)
                        + " < 0) {\n    return; // Only counts as a call, for the JIT.\n}\n"
                : "";
        costs.put(routine, iteration.graph().count());
        methods.add(JavaText.method(entry)
                .addExceptions(twoSources ? List.of(ClassName.get(Throwable.class)) : List.of())
                .addCode(JavaText.code(idling + vectors.takeInvariants() + code))
                .build());
    }

    public SourceFile finish(String packageName) {
        Header header = new Header(packageName, spec.pass().family().name(), spec, "", costs);
        TypeSpec.Builder type = JavaText.type(
                header.simpleName(),
                "The " + spec.pass().keyword() + " pass of Metagen's runtime. Its cost is that of one round.");
        literals.addTo(type);
        return JavaText.file(header, type.addFields(vectors.fields()).addMethods(methods));
    }
}
