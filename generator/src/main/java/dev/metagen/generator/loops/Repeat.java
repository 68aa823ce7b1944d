package dev.metagen.generator.loops;

import dev.metagen.generator.graph.Graph;
import dev.metagen.spec.header.OpCount;
import dev.metagen.spec.pass.Loop;
import java.util.List;
import java.util.function.UnaryOperator;

/** A loop whose iterations do not depend on each other. */
public record Repeat(Loop loop, List<Statement> body) implements Statement {
    @Override
    public OpCount count() {
        return Statement.count(body).times(loop.iterations());
    }

    @Override
    public Repeat transposed() {
        return new Repeat(loop, Statement.transposed(body));
    }

    @Override
    public Repeat withSteps(UnaryOperator<Graph> change) {
        return new Repeat(
                loop, body.stream().map(part -> part.withSteps(change)).toList());
    }
}
