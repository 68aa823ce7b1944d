package dev.metagen.generator.interpret.values;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Mapping;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.generator.interpret.Fidelity;
import dev.metagen.generator.interpret.Machine;
import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.offsets.Offsets;
import dev.metagen.generator.source.Primitive;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns operations on data into nodes, exactly as the loop wrote them. Simplifying is the optimizer's job. */
public final class Symbols {
    private final Machine machine;
    private final Map<Value.Real, Integer> reals = new HashMap<>();

    private final BitSet stale = new BitSet();

    public Symbols(Machine machine) {
        this.machine = machine;
    }

    public Value.Data input(Primitive type, Cell cell) {
        return new Value.Data(type, machine.graph.append(new Node.Input(type.dataType(), cell)));
    }

    public Value.Data apply(Op op, Primitive type, Value... operands) {
        return data(type, machine.graph.append(operation(op, null, type, operands)));
    }

    public Value.Data map(Op op, Mapping mapping, Primitive type, Value... operands) {
        return data(type, machine.graph.append(operation(op, mapping, type, operands)));
    }

    /**
     * Reuses an equal node. This is for the selections that merges create, since the same ones are created again at
     * every merge.
     */
    public Value.Data share(Op op, Primitive type, Value... operands) {
        return data(type, machine.graph.share(operation(op, null, type, operands)));
    }

    /** Starts a new call. From here on, any earlier node is data left over from another call. */
    public void startCall() {
        stale.set(0, machine.graph.size());
    }

    /** Whether a value is made from the data of an earlier call. */
    public boolean isStale(Value value) {
        return value instanceof Value.Data data && stale.get(data.node());
    }

    private Value.Data data(Primitive type, int id) {
        for (int operand : machine.graph.node(id).operands()) {
            if (stale.get(operand) && !machine.graph.node(operand).isConstant()) {
                stale.set(id);
            }
        }
        return new Value.Data(type, id);
    }

    private Node operation(Op op, @Nullable Mapping mapping, Primitive type, Value... operands) {
        int[] nodes = {Node.NONE, Node.NONE, Node.NONE};
        for (int i = 0; i < operands.length; i++) {
            nodes[i] = node(operands[i]);
        }
        machine.limits.graphSize(machine.graph.size());
        machine.graph.from(machine.tracer.origin());
        return new Node.Operation(type.dataType(), op, nodes[0], nodes[1], nodes[2], mapping);
    }

    /** The node of a number, which is a literal if the number is known. */
    public int node(Value value) {
        if (value instanceof Value.Data data) {
            return data.node();
        }
        if (value instanceof Value.Whole whole) {
            return literal(whole.type(), Constant.of(whole.value()));
        }
        if (value instanceof Value.Real real) {
            return reals.computeIfAbsent(real, this::real);
        }
        throw Value.intact(value) instanceof Value.Offset offset
                ? Offsets.misused(offset)
                : Refusal.unsupported("A " + value.type() + " as data");
    }

    private int real(Value.Real real) {
        Constant exact = machine.reals.trustedExact(real);
        if (exact != null && machine.fidelity == Fidelity.IDEAL) {
            return literal(real.type(), exact);
        }
        // Two equal doubles may represent different exact values, so each gets a node of its own.
        int node = machine.graph.append(Node.of(real.type().dataType(), real.value()));
        if (exact != null) {
            machine.findings.exact().put(node, exact);
        }
        return node;
    }

    private int literal(Primitive type, Constant value) {
        return machine.graph.share(new Node.Literal(type.dataType(), value));
    }
}
