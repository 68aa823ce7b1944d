package dev.metagen.generator.catalogue;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.optimize.Optimizer;
import dev.metagen.generator.source.Primitive;
import dev.metagen.verifier.spec.Direction;
import dev.metagen.verifier.spec.Pass;
import dev.metagen.verifier.spec.PassSpec;
import dev.metagen.verifier.spec.Routine;
import dev.metagen.verifier.spec.Size;
import java.util.List;
import java.util.stream.IntStream;

/** The graph of one step of each of the runtime's passes. */
public final class PassGraphs {
    private final Templates templates;

    public PassGraphs(Templates templates) {
        this.templates = templates;
    }

    /** One graph, or for a whole FFT one for each of its two radices. */
    public List<Graph> steps(PassSpec spec, Routine routine) {
        return (spec.pass() == Pass.FFT_WHOLE ? spec.size().lengths() : List.of(spec.radix()))
                .stream()
                        .map(radix -> step(new PassSpec(spec.pass(), Size.of(radix), spec.bits()), routine))
                        .toList();
    }

    /** Vector code always fuses, since the runtime takes it only where the processor can. */
    private Graph step(PassSpec spec, Routine routine) {
        Graph graph = switch (spec.pass()) {
            case FFT_LEAF, FFT_COMBINE, FFT_SPREAD_COMBINE, FFT_WHOLE -> fourier(spec, routine.direction());
            case WALSH_COLUMNS, WALSH_RUNS -> run(WalshRecipe.LOOPS.get(0).code() + ".transform(x);", spec.radix(), 0);
            default -> tracks(spec.pass(), routine.direction());
        };
        return Optimizer.optimize(graph, spec.vector()).withType(routine.type());
    }

    private Graph fourier(PassSpec spec, Direction direction) {
        int radix = spec.radix();
        int sign = direction == Direction.FORWARD ? -1 : 1;
        if (spec.vector()) {
            // With fused multiply-adds, the defining sum is the cheapest way to a small odd radix.
            return run(
                    "RealDft.halfcomplex(x, "
                            + (radix % 2 == 1 && radix != 9 ? "Fourier.DIRECT" : "Fourier.forLength(n)") + ", -1);",
                    radix,
                    0);
        }
        String twiddles = spec.pass() == Pass.FFT_COMBINE ? "Twiddles.apply(x, table, " + sign + ");" : "";
        return run(twiddles + "Fourier.forLength(n / 2).transform(x, " + sign + ");", 2 * radix, 2 * radix - 2);
    }

    private Graph tracks(Pass pass, Direction direction) {
        List<Cell> sources = cells(pass, Pass.Role.SOURCE);
        List<Cell> targets = cells(pass, Pass.Role.TARGET);
        List<Cell> table = cells(pass, Pass.Role.TABLE);
        String statements = switch (pass) {
            case REAL_UNTANGLE -> "Steps.untangleReal(x, table);";
            case HARTLEY_UNTANGLE -> "Steps.untangleHartley(x, table);";
            case DCT_UNTANGLE -> "Steps.untangleCosine(x, table);";
            case MULTIPLY -> "Steps.multiply(x, table);";
            default -> "";
        };
        Graph forward = run(statements, sources.size(), table.size())
                .withCells(
                        cell -> (cell.array() == 0 ? sources : table).get(cell.index()),
                        cell -> targets.get(cell.index()));
        return direction == Direction.FORWARD ? forward : Optimizer.transposed(forward, sources::contains);
    }

    private static List<Cell> cells(Pass pass, Pass.Role role) {
        List<Pass.Track> tracks = pass.tracks();
        return IntStream.range(0, tracks.size())
                .filter(track -> tracks.get(track).role() == role)
                .boxed()
                .flatMap(track ->
                        IntStream.range(0, tracks.get(track).width()).mapToObj(index -> new Cell(track, index)))
                .toList();
    }

    private Graph run(String statements, int cells, int table) {
        return templates.inPlace(Script.of(statements), Primitive.DOUBLE, cells, cells, table, false);
    }
}
