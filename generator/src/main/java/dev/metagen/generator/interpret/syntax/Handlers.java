package dev.metagen.generator.interpret.syntax;

import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.values.Flow;
import dev.metagen.generator.interpret.values.Frame;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.JavaType;
import java.util.ArrayList;
import java.util.List;

/** Runs {@code try} statements. A throw at a known size ends the run, so only data can reach a handler. */
public final class Handlers {

    private final Machine machine;
    /** What the running try statements catch. */
    private final List<JavaType> caught = new ArrayList<>();

    public Handlers(Machine machine) {
        this.machine = machine;
    }

    Flow run(TryStmt statement, Frame frame) {
        int outer = caught.size();
        statement.getCatchClauses().stream()
                .flatMap(clause -> clause.getParameter().getType().findAll(ClassOrInterfaceType.class).stream())
                .forEach(type -> caught.add(frame.resolve(type)));
        BlockStmt last = statement.getFinallyBlock().orElse(null);
        if (last != null && last.findFirst(Statement.class, Statements::isJump).isPresent()) {
            caught.add(ForeignType.OBJECT);
        }
        int mark = machine.branches.mark();
        Flow flow;
        try {
            flow = machine.statements.run(statement.getTryBlock(), frame);
        } finally {
            caught.subList(outer, caught.size()).clear();
        }
        return last == null
                ? flow
                : machine.branches.onEach(mark, flow, before -> {
                    Flow after = machine.statements.run(last, frame);
                    return after.isNormal() ? before : after;
                });
    }

    /** Refuses an exception that only some data causes, if a handler would catch it. */
    public void requireUncaught(JavaType exception, String otherwise) {
        if (caught.stream().anyMatch(exception::fits)) {
            throw Refusal.limit(otherwise);
        }
    }
}
