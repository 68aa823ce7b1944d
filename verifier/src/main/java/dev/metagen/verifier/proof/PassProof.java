package dev.metagen.verifier.proof;

import static java.util.Objects.requireNonNull;

import dev.metagen.spec.header.Entry;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Address;
import dev.metagen.spec.pass.Iteration;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.formula.Condition;
import dev.metagen.verifier.formula.Facts;
import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.formula.Terms;
import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.symbolic.BasicBlock;
import dev.metagen.verifier.symbolic.ExpectedTrace;
import dev.metagen.verifier.symbolic.KernelMachine;
import dev.metagen.verifier.symbolic.Values;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.tree.analysis.Value;

/**
 * Reads one of the runtime's passes for all offsets and counts at once. Its loops must be those of its layout, and each
 * iteration must apply one map to the stated cells.
 */
public final class PassProof {
    /** No count that fits an array makes an index overflow, so the proof need not look further. */
    private static final int MAX_NUMBER = 1 << 26;

    private final PassLayout layout;
    private final Iteration iteration;
    private final DataType type;
    private final Terms terms = new Terms();
    private final Facts facts = new Facts();
    private final ExpectedTrace trace = new ExpectedTrace();
    private final BasicBlock step = new BasicBlock(terms);

    /** The positions that an iteration looks up in each table of offsets. */
    private final Map<String, Set<Polynomial>> lookups = new HashMap<>();

    private PassProof(PassLayout layout, Iteration iteration, DataType type) {
        this.layout = layout;
        this.iteration = iteration;
        this.type = type;
    }

    /** The formula of one iteration. Its inputs are the iteration's reads, and then its table. */
    public static Formula read(Bytecode code, Entry entry, PassLayout layout, Iteration iteration, DataType type) {
        return new PassProof(layout, iteration, type).read(code, entry);
    }

    private Formula read(Bytecode code, Entry entry) {
        state(layout.loops(), Map.of());

        new KernelMachine(code, terms, facts, trace, false)
                .read(entry, entry.parameters().stream().map(this::argument).toList());
        if (facts.refusesAny()) {
            throw new Fault("refuses some calls, but a pass has no guards");
        }
        return step.formula(output -> true);
    }

    private Value argument(Entry.Parameter parameter) {
        String name = parameter.name();
        return switch (requireNonNull(layout.parameters().get(name))) {
            case NUMBER -> Values.index(facts.declare(name, 0, MAX_NUMBER));
            case INDICES -> trace.table(name, lookups.getOrDefault(name, Set.of()));
            case CELLS -> trace.array(parameter.type(), StatedGuards.length(facts, name), name);
        };
    }

    /** @param outer the variables of the loops around these */
    private void state(List<Loop> loops, Map<String, Polynomial> outer) {
        if (loops.isEmpty()) {
            expectIteration(outer);
            return;
        }
        List<BasicBlock.Address> invariant = iteration.table().stream()
                .filter(cell -> loops.size() == 1 && layout.isInvariant(cell))
                .map(cell -> place(cell.with(outer)))
                .toList();
        BasicBlock ahead = new BasicBlock(terms);
        if (!invariant.isEmpty()) {
            trace.add(ahead);
        }
        Loop loop = loops.get(0);
        Polynomial end = loop.end().with(outer);
        trace.loop(number -> Condition.less(number.times(loop.stride()), end), number -> {
            Polynomial next = number.times(loop.stride());
            Map<String, Polynomial> variables = new HashMap<>(outer);
            variables.put(loop.name(), loop.backsUp() ? Polynomial.call("min", next, end.plus(-loop.stride())) : next);
            for (Loop.Digit digit : loop.digits()) {
                Polynomial quotient =
                        digit.weight() > 1 ? Polynomial.call("div", next, Polynomial.of(digit.weight())) : next;
                variables.put(
                        digit.name(),
                        digit.base() > 0 ? Polynomial.call("rem", quotient, Polynomial.of(digit.base())) : quotient);
            }
            state(loops.subList(1, loops.size()), variables);
        });
        ahead.readsAheadOf(step, invariant);
    }

    private void expectIteration(Map<String, Polynomial> variables) {
        if (layout.inPlace()) {
            step.allowInPlace();
        }
        Stream.concat(iteration.reads().stream(), iteration.table().stream())
                .forEach(cell -> step.reads(place(cell.with(variables)), type));
        iteration.writes().forEach(cell -> step.writes(place(cell.with(variables))));
        trace.add(step);
    }

    private BasicBlock.Address place(Address cell) {
        return new BasicBlock.Address(cell.array(), cell.index(lookup -> {
            lookups.computeIfAbsent(lookup.table(), table -> new HashSet<>()).add(lookup.position());
            return Polynomial.call(lookup.table(), lookup.position());
        }));
    }
}
