package dev.metagen.generator.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.GraphBuilder;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.spec.transform.DataType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows schedules line by line, and checks that every value is where a line looks for it. */
class SchedulerTest {
    private static final int CELLS = 32;

    /** Random butterflies in place, so that results compete with inputs for their cells. */
    private static Graph butterflies(Random random) {
        GraphBuilder nodes = new GraphBuilder();
        int[] x = IntStream.range(0, CELLS)
                .map(i -> nodes.append(new Node.Input(DataType.DOUBLE, new Cell(0, i))))
                .toArray();
        for (int butterfly = 0; butterfly < 4 * CELLS; butterfly++) {
            int i = random.nextInt(CELLS);
            int j = (i + 1 + random.nextInt(CELLS - 1)) % CELLS;
            int sum = nodes.append(new Node.Operation(DataType.DOUBLE, Op.ADD, x[i], x[j]));
            x[j] = nodes.append(new Node.Operation(DataType.DOUBLE, Op.SUB, x[i], x[j]));
            x[i] = sum;
        }
        return nodes.build(IntStream.range(0, CELLS)
                .mapToObj(i -> new Graph.Output(new Cell(0, i), x[i]))
                .toList());
    }

    @ParameterizedTest
    @CsvSource({"100000, false, 1, 1", "900, false, 3, 20", "300, false, 8, 200", "900, true, 3, 200"})
    void everyResultReachesItsCell(int bytes, boolean fewRegisters, int fewestMethods, int mostMethods) {
        for (int seed = 0; seed < 10; seed++) {
            Graph graph = butterflies(new Random(seed));
            Map<Cell, DataType> writable =
                    graph.outputs().stream().collect(Collectors.toMap(Graph.Output::cell, output -> DataType.DOUBLE));
            Schedule schedule = Scheduler.schedule(
                    graph, new Memory(writable, Set.of(), new Budget.Bytes(bytes, 6), fewRegisters), false);
            assertThat(schedule.parts()).hasSizeBetween(fewestMethods, mostMethods);

            Map<Cell, Integer> memory = new HashMap<>();
            IntStream.range(0, CELLS).forEach(i -> memory.put(new Cell(0, i), i));
            schedule.parts().forEach(part -> follow(part, schedule.trees(), memory));
            assertThat(graph.outputs()).allMatch(output -> memory.get(output.cell()) == output.node());
        }
    }

    /** No variable lives from one method to the next. */
    private static void follow(Schedule.Part method, Trees trees, Map<Cell, Integer> memory) {
        Set<Integer> variables = new HashSet<>();
        for (Instruction line : method.steps()) {
            assertThat(IntStream.of(line.reads(trees))).allMatch(variables::contains);
            switch (line.kind()) {
                case STORE -> memory.put(line.cell(), line.node());
                case LOAD -> assertThat(memory.get(line.cell())).isEqualTo(line.node());
                default -> assertThat(variables).doesNotContain(line.node());
            }
            variables.add(line.node());
        }
    }
}
