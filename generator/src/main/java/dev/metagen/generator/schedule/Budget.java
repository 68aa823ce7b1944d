package dev.metagen.generator.schedule;

import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Node;
import java.util.Set;
import java.util.stream.IntStream;

/** How much one method may hold. */
public sealed interface Budget {
    int limit();

    /** The cost of a load or a store. */
    int access(int variableBytes);

    /** @param constants those that the method has used so far, to which this adds */
    int statement(Graph graph, Trees trees, int id, int variableBytes, Set<Integer> constants);

    /** Bytes of bytecode. */
    record Bytes(int limit, int accessBytes) implements Budget {
        @Override
        public int access(int variableBytes) {
            return accessBytes + variableBytes;
        }

        @Override
        public int statement(Graph graph, Trees trees, int id, int variableBytes, Set<Integer> constants) {
            return trees.bytes(id) + variableBytes * (1 + trees.reads(id).length);
        }
    }

    /**
     * What C1 inlines for calls of the Vector API, in units of one addition. Past the limit, the C1 of JDK 17 runs out of
     * registers, and may then leave the method boxed for good. The weights were fitted to the methods on which it did.
     */
    record VectorCalls() implements Budget {
        private static final int BROADCAST = 5;

        @Override
        public int limit() {
            return 785;
        }

        @Override
        public int access(int variableBytes) {
            return 9;
        }

        @Override
        public int statement(Graph graph, Trees trees, int id, int variableBytes, Set<Integer> constants) {
            if (!(graph.node(id) instanceof Node.Operation operation)) {
                return constants.add(id) ? BROADCAST : 0;
            }
            return 1
                    + IntStream.of(operation.operands())
                            .filter(trees::isInlined)
                            .map(operand -> statement(graph, trees, operand, variableBytes, constants))
                            .sum();
        }
    }
}
