package dev.metagen.generator.passes;

import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Node;
import java.util.stream.IntStream;

/**
 * How long a vector method of a pass may be. HotSpot's first compiler, C1, inlines every call of the Vector API, and gives up when it runs
 * out of virtual registers. Such a method may never reach C2, and then stays about 200 times slower.
 *
 * <p>The weights, in units of one addition, were fitted to the kernels on which the C1 of JDK 17 gives up. That of JDK 25 allows more.
 * The runtime's {@code ForkedJvmTest} has C1 compile every bundled kernel, and so shows when they need fitting again.
 */
public record C1Limit(int weight) {
    public static final C1Limit JDK_17 = new C1Limit(750);

    private static final int LOAD_OR_STORE = 9;
    private static final int FMA = 2;
    private static final int BROADCAST = 2;
    private static final int TWO_SOURCE_PERMUTE = 6;

    boolean allows(Graph graph) {
        return LOAD_OR_STORE * graph.outputs().size()
                        + IntStream.range(0, graph.size())
                                .map(id -> weigh(graph.node(id)))
                                .sum()
                <= weight;
    }

    private static int weigh(Node node) {
        if (node instanceof Node.Operation operation) {
            return switch (operation.op()) {
                case REARRANGE, BLEND -> 0;
                case FMA -> FMA;
                case EVENS, ODDS -> TWO_SOURCE_PERMUTE;
                default -> 1;
            };
        }
        if (node instanceof Node.Lanes constant) {
            // Shuffles and masks are static fields, but a vector of signs is loaded from an array.
            return constant.use() == Node.Lanes.Use.SIGNS ? LOAD_OR_STORE : 0;
        }
        return node instanceof Node.Input ? LOAD_OR_STORE : BROADCAST;
    }
}
