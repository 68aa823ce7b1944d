package dev.metagen.generator.emit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.schedule.Memory;
import dev.metagen.generator.schedule.Schedule;
import dev.metagen.generator.schedule.Scheduler;
import dev.metagen.verifier.SourceFile;
import dev.metagen.verifier.spec.DataType;
import dev.metagen.verifier.spec.Entry;
import dev.metagen.verifier.spec.Header;
import dev.metagen.verifier.spec.OpCount;
import dev.metagen.verifier.spec.Pass;
import dev.metagen.verifier.spec.PassSpec;
import dev.metagen.verifier.spec.Routine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Prints one of the runtime's passes: its loops, around one step in scalar or in vector code. */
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

    /** In a graph, array 0 is a column and array 1 its twiddles; or array i is track i. */
    public void add(Routine routine, List<Graph> graphs) {
        Graph graph = graphs.get(0);
        Entry entry = spec.entries(routine).get(0);
        int cells = spec.cells(routine.type());
        Places places = places(cells);
        String code;
        if (spec.vector()) {
            VectorCode step = new VectorCode(vectors, literals, routine.type(), cells);
            new VectorSteps(spec, routine.direction(), step, places).print(graphs);
            costs.put(routine, step.count());
            code = step.invariants() + loops(step.body(), routine.type());
        } else {
            Schedule schedule = Scheduler.schedule(graph, Memory.UNCUT, false);
            costs.put(routine, graph.count());
            code = loops(
                    new PartPrinter(schedule, schedule.parts().get(0), new ScalarDialect(), literals, places, List.of())
                            .print(),
                    routine.type());
        }
        methods.add(JavaText.method(entry).addCode(JavaText.code(code)).build());
    }

    public SourceFile finish(String packageName, String prefix) {
        Header header = new Header(packageName, prefix, spec, "", costs);
        TypeSpec.Builder type = JavaText.type(
                header.simpleName(),
                "The " + spec.pass().keyword() + " pass of Metagen's runtime. Its cost is that of one step.");
        literals.addTo(type);
        return JavaText.file(header, type.addFields(vectors.fields()).addMethods(methods));
    }

    private String loops(String step, DataType type) {
        int radix = spec.radix();
        int cells = spec.cells(type);
        int lanes = spec.lanes(type);
        String count = spec.fixedCount() > 0 ? Integer.toString(spec.fixedCount()) : "count";
        String row = "int row = 2 * " + count + ";\n";
        return switch (spec.pass()) {
            case FFT_WHOLE -> step;
            case FFT_LEAF ->
                row
                        + loop(
                                "next",
                                count,
                                lanes,
                                // A last vector that would pass the end of the row does some columns again.
                                "int i = "
                                        + (lanes == 1 || spec.fixedCount() > 0
                                                ? "next"
                                                : "Math.min(next, count - " + lanes + ")")
                                        + ";\nint from = srcOffset + 2 * i;\n"
                                        + IntStream.range(0, lanes)
                                                .mapToObj(lane -> "int to" + lane + " = dstOffset + starts["
                                                        + Places.index("first + i", 0, "", lane) + "];\n")
                                                .collect(joining())
                                        + step);
            case FFT_COMBINE, FFT_SPREAD_COMBINE ->
                row
                        + loop(
                                "block",
                                "blocks",
                                1,
                                "int start = block * " + radix + " * row;\n"
                                        + loop(
                                                "k",
                                                "row",
                                                2 * lanes,
                                                "int from = srcOffset + start + k;\nint to = dstOffset + start + k;\nint w = "
                                                        + (radix - 1) * (spec.spreadsTwiddles() ? 2 : 1) + " * k;\n"
                                                        + step));
            case WALSH_COLUMNS ->
                loop(
                        "block",
                        "blocks",
                        1,
                        "int start = offset + block * " + radix + " * count;\n"
                                + loop("k", "count", cells, "int at = start + k;\n" + step));
            case WALSH_RUNS -> loop("block", "blocks", 1, "int at = offset + block * " + radix * cells + ";\n" + step);
            default -> loop("k", "steps", cells, step);
        };
    }

    private static String loop(String variable, String end, int step, String body) {
        return "for (int " + variable + " = 0; " + variable + " < " + end + "; " + variable
                + (step == 1 ? "++" : " += " + step) + ") {\n" + body.indent(4) + "}\n";
    }

    private Places places(int cells) {
        return new Places() {
            @Override
            public Place read(Cell cell) {
                int index = cell.index();
                return switch (spec.pass()) {
                    case FFT_LEAF, FFT_COMBINE, FFT_SPREAD_COMBINE ->
                        cell.array() == 1
                                ? new Place("twiddles", Places.index("w", 0, "", index))
                                : new Place("src", Places.index("from", index / 2, "row", index % 2));
                    case WALSH_COLUMNS -> new Place("data", Places.index("at", index, "count", 0));
                    case WALSH_RUNS -> new Place("data", Places.index("at", 0, "", index * cells));
                    default -> {
                        Pass.Track track = spec.pass().tracks().get(cell.array());
                        yield new Place(track.array(), Places.index(track.start(), track.step(), "k", index));
                    }
                };
            }

            @Override
            public Place written(Cell cell) {
                return switch (spec.pass()) {
                    case FFT_LEAF -> new Place("dst", Places.index("to0", 0, "", cell.index()));
                    case FFT_COMBINE, FFT_SPREAD_COMBINE ->
                        new Place("dst", Places.index("to", cell.index() / 2, "row", cell.index() % 2));
                    default -> read(cell);
                };
            }

            @Override
            public String name(Cell cell) {
                return "x" + cell.array() + "_" + cell.index();
            }
        };
    }
}
