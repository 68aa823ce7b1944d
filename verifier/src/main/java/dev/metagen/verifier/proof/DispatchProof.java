package dev.metagen.verifier.proof;

import dev.metagen.spec.header.Entry;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.formula.Facts;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.formula.Terms;
import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.symbolic.ExpectedTrace;
import dev.metagen.verifier.symbolic.KernelMachine;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.Value;

/** Reads a method of a dispatcher for one key, and for all values of its other arguments. */
public final class DispatchProof extends KernelMachine {
    private final List<List<Object>> calls = new ArrayList<>();
    private final Facts refusals;
    private final ExpectedTrace trace;
    private final Terms terms;

    private DispatchProof(Bytecode code, Terms terms, Facts facts, ExpectedTrace trace) {
        super(code, terms, facts, trace, false);
        this.terms = terms;
        this.refusals = facts;
        this.trace = trace;
    }

    public static DispatchProof of(Bytecode code) {
        return new DispatchProof(code, new Terms(), new Facts(), new ExpectedTrace());
    }

    /** Whether the dispatcher does nothing but call that method with the same arguments, and return its result. */
    public boolean passesOn(Entry dispatching, List<Integer> key, String className, Entry target) {
        List<Value> arguments = arguments(dispatching, key);
        try {
            Value result = read(dispatching, arguments);
            return !refusals.refusesAny()
                    && calls.equals(List.of(List.of(
                            className.replace('.', '/'),
                            Bytecode.key(target),
                            arguments.subList(key.size(), arguments.size()))))
                    && (target.returns() == void.class || result.equals(resultOf(Bytecode.key(target))));
        } catch (Fault e) {
            return false;
        }
    }

    /** Whether every call with this key ends in an IllegalArgumentException. */
    public boolean refuses(Entry dispatching, List<Integer> key) {
        try {
            read(dispatching, arguments(dispatching, key));
            return false;
        } catch (Fault e) {
            return calls.isEmpty() && refusals.refusesAll();
        }
    }

    @Override
    protected Value callOut(MethodInsnNode call, List<? extends Value> arguments) {
        calls.add(List.of(call.owner, call.name + call.desc, arguments));
        return resultOf(call.name + call.desc);
    }

    private Value resultOf(String method) {
        return terms.input(method.endsWith(")D") || method.endsWith(")J") ? DataType.LONG : DataType.INT, -1);
    }

    private List<Value> arguments(Entry dispatching, List<Integer> key) {
        List<Value> arguments = new ArrayList<>(key.stream().map(Term::of).toList());
        for (Entry.Parameter parameter : dispatching
                .parameters()
                .subList(key.size(), dispatching.parameters().size())) {
            arguments.add(
                    parameter.type().isArray()
                            ? trace.array(
                                    parameter.type(), Polynomial.symbol(parameter.name() + ".length"), parameter.name())
                            : terms.input(DataType.of(parameter.type()), arguments.size()));
        }
        return arguments;
    }
}
