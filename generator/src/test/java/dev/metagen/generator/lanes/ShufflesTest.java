package dev.metagen.generator.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.GraphBuilder;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.spec.transform.DataType;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows each lane of a result back through the shuffles, to the element of memory that it holds. */
class ShufflesTest {
    private static int element(Graph graph, int vector, int lane, int lanes) {
        if (graph.node(vector) instanceof Node.Input input) {
            return input.cell().index() * lanes + lane;
        }
        Node.Operation move = (Node.Operation) graph.node(vector);
        int pattern = ((Node.Lanes) graph.node(move.op() == Op.BLEND ? move.c() : move.b()))
                .values()
                .get(lane);
        return move.op() == Op.BLEND
                ? element(graph, pattern == 1 ? move.b() : move.a(), lane, lanes)
                : element(graph, move.a(), pattern, lanes);
    }

    /** The elements in all lanes of some vectors, one vector after the other. */
    private static int[] elements(VectorGraph vectors, int[] results) {
        Graph graph = vectors.build(IntStream.range(0, results.length)
                .mapToObj(i -> new Graph.Output(new Cell(1, i), results[i]))
                .toList());
        return graph.resultsByCell()
                .flatMap(id ->
                        IntStream.range(0, vectors.lanes()).map(lane -> element(graph, id, lane, vectors.lanes())))
                .toArray();
    }

    private static int[] inputs(VectorGraph vectors, int count) {
        return IntStream.range(0, count).map(i -> vectors.input(new Cell(0, i))).toArray();
    }

    @ParameterizedTest
    @CsvSource({"4, false", "4, true", "8, false", "8, true", "16, false"})
    void aSquareIsTransposed(int lanes, boolean sparing) {
        VectorGraph vectors = new VectorGraph(DataType.FLOAT, lanes);
        assertThat(elements(vectors, new Shuffles(vectors, sparing, false).transposed(inputs(vectors, lanes))))
                .containsExactly(IntStream.range(0, lanes * lanes)
                        .map(i -> i % lanes * lanes + i / lanes)
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({"4, false", "8, true", "16, false"})
    void twoVectorsAreInterleaved(int lanes, boolean sparing) {
        VectorGraph vectors = new VectorGraph(DataType.FLOAT, lanes);
        assertThat(elements(vectors, new Shuffles(vectors, sparing, false).records(inputs(vectors, 2), lane -> lane)))
                .containsExactly(IntStream.range(0, 2 * lanes)
                        .map(i -> i % 2 * lanes + i / 2)
                        .toArray());
    }

    @Test
    void lanesThatDoDifferentThingsAreNotPacked() {
        GraphBuilder nodes = new GraphBuilder();
        int a = nodes.append(new Node.Input(DataType.DOUBLE, new Cell(0, 0)));
        int b = nodes.append(new Node.Input(DataType.DOUBLE, new Cell(0, 1)));
        Graph graph = nodes.build(List.of(
                new Graph.Output(new Cell(0, 0), nodes.append(new Node.Operation(DataType.DOUBLE, Op.ADD, a, b))),
                new Graph.Output(new Cell(0, 1), nodes.append(new Node.Operation(DataType.DOUBLE, Op.MUL, a, b)))));
        VectorGraph vectors = new VectorGraph(DataType.DOUBLE, 4);
        assertThatThrownBy(() -> Packer.pack(vectors, graph, 2, cell -> vectors.input(new Cell(0, 0))))
                .hasMessageContaining("different things");
    }
}
