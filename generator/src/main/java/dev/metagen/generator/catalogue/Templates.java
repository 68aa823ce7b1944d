package dev.metagen.generator.catalogue;

import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.interpret.Fidelity;
import dev.metagen.generator.interpret.Interpreter;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.optimize.Optimizer;
import dev.metagen.generator.source.Primitive;
import dev.metagen.generator.source.SourceClass;
import dev.metagen.generator.source.SourcePath;
import dev.metagen.generator.source.SourceUnit;
import dev.metagen.templates.Factors;
import java.util.List;
import java.util.Map;

/** Runs scripts against the sources of the reference loops. Not thread-safe. */
public final class Templates {
    private static final String CONTEXT = """
        package dev.metagen.templates;
        import dev.metagen.templates.convolution.*;
        import dev.metagen.templates.fft.*;
        import dev.metagen.templates.ntt.*;
        import dev.metagen.templates.real.*;
        import dev.metagen.templates.walsh.Sequency;
        class Scripts {}
        """;

    private final SourcePath sources = new SourcePath(List.of(SourcePath.resources(Factors.class.getClassLoader())));
    private final SourceClass context =
            sources.add(new SourceUnit("Scripts.java", null, CONTEXT)).get(0);

    /**
     * The graph of a script that works in place on {@code x}, which is array 0.
     *
     * @param table the length of array 1, which the script knows as {@code table}
     */
    public Graph inPlace(Script script, Primitive type, int n, int cells, int table, boolean trace) {
        Interpreter interpreter = new Interpreter(Fidelity.IDEAL, trace);
        ArrayValue x = interpreter.input(type, 0, cells);
        interpreter.run(
                script.statements(),
                context,
                Value.NULL,
                Map.of("x", x, "n", Value.of(n), "table", interpreter.input(type, 1, table)));
        Graph graph = interpreter.graph(x, 0);
        return script.transposed() ? Optimizer.transposed(graph, cell -> cell.array() == 0) : graph;
    }

    /** The graph of a script that reads {@code a} and {@code b}, and fills {@code x}: arrays 0, 1 and 2. */
    Graph binary(Script script, int n, int outputs, boolean trace) {
        Interpreter interpreter = new Interpreter(Fidelity.IDEAL, trace);
        ArrayValue x = interpreter.zeros(Primitive.DOUBLE, outputs);
        interpreter.run(
                script.statements(),
                context,
                Value.NULL,
                Map.of(
                        "a",
                        interpreter.input(Primitive.DOUBLE, 0, n),
                        "b",
                        interpreter.input(Primitive.DOUBLE, 1, n),
                        "x",
                        x));
        return interpreter.graph(x, 2);
    }
}
