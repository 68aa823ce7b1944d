package dev.metagen.generator.catalogue;

import dev.metagen.generator.graph.Chain;
import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.source.Primitive;
import dev.metagen.spec.transform.DataType;

/** Scales the Walsh transform of integers exactly, with the reference loops of {@code Quotients}. */
public record QuotientGraphs(Templates templates, int n) {
    private static final String LOOPS = "dev.metagen.templates.walsh.Quotients.";

    /** The sums over n, in the first n cells. */
    Graph divided(Graph sums, boolean trace) {
        Graph wide = sums.withType(DataType.LONG);
        Chain chain = new Chain(DataType.LONG, 2 * n);
        chain.apply(run("share(x, n);", 2 * n, trace), cell -> cell);
        chain.apply(wide, cell -> cell);
        chain.apply(wide, cell -> n + cell);
        chain.apply(run("correct(x, n, n);", 2 * n, trace), cell -> cell);
        return chain.build();
    }

    /**
     * The step that computes the exact quotient from a sum, which may have wrapped, and an estimate of that quotient.
     */
    public Graph correction(int error) {
        return run("correct(x, n, " + error + ");", 2, false).pruned(cell -> true, cell -> cell.index() == 0);
    }

    /**
     * A variant of a step that first divides its inputs by their count, so that it cannot overflow. Its error is less
     * than that count.
     */
    public static Graph estimating(Graph step) {
        int radix = step.outputs().size();
        Chain chain = new Chain(DataType.LONG, radix);
        if (radix > 1) {
            chain.apply(
                    new Chain(DataType.LONG, radix).build().withResults(Op.DIV, cell -> Constant.of(radix)),
                    cell -> cell);
        }
        chain.apply(step.withType(DataType.LONG), cell -> cell);
        return chain.build();
    }

    private Graph run(String call, int cells, boolean trace) {
        return templates.inPlace(Script.of(LOOPS + call), Primitive.LONG, n, cells, 0, trace);
    }
}
