package dev.metagen.generator.loops;

import dev.metagen.generator.graph.Graph;
import dev.metagen.spec.header.OpCount;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A part of a {@link Program}. All its loops have known ends. */
public sealed interface Statement permits Repeat, PassCall {
    /** The operations that it executes. */
    OpCount count();

    /** The transposed map. This is correct only if each call reads each cell once. */
    Statement transposed();

    Statement withSteps(UnaryOperator<Graph> change);

    static List<Statement> transposed(List<Statement> statements) {
        List<Statement> backwards = new ArrayList<>();
        statements.forEach(statement -> backwards.add(0, statement.transposed()));
        return backwards;
    }

    static OpCount count(List<Statement> statements) {
        return statements.stream().map(Statement::count).reduce(OpCount.ZERO, OpCount::plus);
    }
}
