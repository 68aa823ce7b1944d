package dev.metagen.generator.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.metagen.generator.graph.PassRound;
import dev.metagen.generator.schedule.Memory;
import dev.metagen.generator.schedule.Schedule;
import dev.metagen.generator.schedule.Scheduler;
import dev.metagen.verifier.SourceFile;
import dev.metagen.verifier.pass.Loop;
import dev.metagen.verifier.pass.PassLayout;
import dev.metagen.verifier.pass.Rehearsal;
import dev.metagen.verifier.spec.Entry;
import dev.metagen.verifier.spec.Header;
import dev.metagen.verifier.spec.OpCount;
import dev.metagen.verifier.spec.PassSpec;
import dev.metagen.verifier.spec.Routine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Prints one class of a pass: the loops of its layout, around the graph of one round, in scalar or in vector code. */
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

    public void add(Routine routine, PassRound round) {
        Entry entry = spec.entries(routine).get(0);
        PassLayout layout = spec.layout(routine.type());
        List<Loop> loops = layout.loops();
        RoundPlaces places = new RoundPlaces(round.addresses(), layout);
        List<String> taken = Stream.concat(
                        entry.parameters().stream().map(Entry.Parameter::name),
                        loops.stream().flatMap(loop -> Stream.of(loop.name(), loop.laneName())))
                .toList();
        Schedule schedule = Scheduler.schedule(round.graph(), Memory.UNCUT, false);
        Dialect dialect = spec.vector() ? vectors : new ScalarDialect();
        PartPrinter printer = new PartPrinter(schedule, schedule.parts().get(0), dialect, literals, places, taken);
        String code = places.declarations() + printer.print();
        for (int depth = loops.size() - 1; depth >= 0; depth--) {
            code = around(loops.get(depth), code);
        }
        String idling = spec.pass().isRehearsed()
                ? "if (" + Rehearsal.idlingOffset(layout)
                        + " < 0) {\n    return; // Only counts as a call, for the JIT.\n}\n"
                : "";
        costs.put(routine, round.graph().count());
        methods.add(JavaText.method(entry)
                .addCode(JavaText.code(idling + vectors.takeInvariants() + printer.steadyLoads() + code))
                .build());
    }

    public SourceFile finish(String packageName, String prefix) {
        Header header = new Header(packageName, prefix, spec, "", costs);
        TypeSpec.Builder type = JavaText.type(
                header.simpleName(),
                "The " + spec.pass().keyword() + " pass of Metagen's runtime. Its cost is that of one round.");
        literals.addTo(type);
        return JavaText.file(header, type.addFields(vectors.fields()).addMethods(methods));
    }

    private static String around(Loop loop, String body) {
        String counter = loop.backsUp() ? loop.name() + "Next" : loop.name();
        String backUp = loop.backsUp()
                ? "int " + loop.name() + " = Math.min(" + counter + ", "
                        + loop.end().plus(-loop.stride()) + ");\n"
                : "";
        String lane =
                loop.period() > 0 ? "int " + loop.laneName() + " = " + loop.name() + " % " + loop.period() + ";\n" : "";
        return "for (int " + counter + " = 0; " + counter + " < " + loop.end() + "; " + counter
                + (loop.stride() == 1 ? "++" : " += " + loop.stride()) + ") {\n" + (backUp + lane + body).indent(4)
                + "}\n";
    }
}
