package dev.metagen.verifier.proof;

import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Spec;
import dev.metagen.spec.header.UserSpec;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.verifier.formula.Condition;
import dev.metagen.verifier.formula.Facts;
import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.formula.Terms;
import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.symbolic.BasicBlock;
import dev.metagen.verifier.symbolic.ExpectedTrace;
import dev.metagen.verifier.symbolic.KernelMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.analysis.Value;

/**
 * Reads one method of a kernel symbolically, for all offsets, strides and lengths at once. The method must refuse
 * exactly the specified calls, and touch exactly the specified cells, in the specified loops. What remains to be
 * checked is one formula.
 */
public final class EntryProof {
    private static final long MAX_CROWDS = Integer.MAX_VALUE / Entry.CROWDED_COLUMNS;

    private final Spec spec;
    private final Entry entry;
    private final Terms terms;
    private final boolean crowded;
    private final ExpectedTrace trace = new ExpectedTrace();
    private final Arguments arguments;
    private final Value returned;
    private final KernelMachine machine;

    /**
     * @param crowded whether the number of columns is one for which a matrix is copied in strips
     * @param passes the method that must be left all the work, in the loop form
     */
    private EntryProof(Bytecode code, Spec spec, Entry entry, Terms terms, boolean crowded, @Nullable Entry passes) {
        this.spec = spec;
        this.entry = entry;
        this.terms = terms;
        this.crowded = crowded;
        Facts found = facts();
        Facts stated = facts();
        StatedGuards.state(spec, entry, stated, this::number);
        arguments = new Arguments(
                entry, terms, found, trace, this::number, (buffer, array, cells) -> StatedGuards.length(found, array));
        if (passes == null) {
            expectTrace();
        } else {
            trace.add(new ExpectedTrace.Call(Bytecode.key(passes), arguments.passedTo(passes)));
        }
        machine = new KernelMachine(code, terms, found, trace, spec instanceof UserSpec);
        returned = machine.read(entry, arguments.list(Map.of()));
        Optional<String> missing = stated.refusedBeyond(found);
        Optional<String> extra = found.refusedBeyond(stated);
        if (missing.isPresent()) {
            throw new Fault("does not refuse just the arrays that are too short or overlap: it lacks the guard "
                    + missing.get() + extra.map(guard -> ", and has " + guard).orElse(""));
        }
        if (extra.isPresent()) {
            throw new Fault("refuses right calls, where " + extra.get());
        }
    }

    /** The formula of a built-in transform. Outputs that are not specified are 0 in it. */
    public static Formula transform(Bytecode code, Spec spec, Entry entry, Terms terms, IntPredicate specified) {
        return common(read(code, spec, entry, terms, (proof, step) -> step.formula(specified)), Formula::results);
    }

    /** Shows that an overload of the loop form does nothing but guard, and then call its passes. */
    public static void guarding(Bytecode code, Spec spec, Entry entry, Entry passes) {
        new EntryProof(code, spec, entry, new Terms(), false, passes);
    }

    /** What an unrolled kernel leaves its caller. */
    public static PostState unrolled(Bytecode code, UserSpec spec, Entry entry, Terms terms) {
        return common(
                read(
                        code,
                        spec,
                        entry,
                        terms,
                        (proof, step) -> proof.arguments.after(step, proof.returned, proof.machine.thrown())),
                PostState::cells);
    }

    private static <T> List<T> read(
            Bytecode code, Spec spec, Entry entry, Terms terms, BiFunction<EntryProof, BasicBlock, T> result) {
        List<T> results = new ArrayList<>();
        for (boolean crowded : spec.vector() && entry.isStaged() ? List.of(false, true) : List.of(false)) {
            EntryProof proof = new EntryProof(code, spec, entry, terms, crowded, null);
            proof.trace.steps().forEach(step -> results.add(result.apply(proof, step)));
        }
        return results;
    }

    private static <T> T common(List<T> results, Function<T, List<Term>> cells) {
        if (results.stream().map(cells).distinct().count() > 1) {
            throw new Fault("does not compute the same in all columns");
        }
        return results.get(0);
    }

    private Facts facts() {
        Facts facts = new Facts();
        if (spec.vector() && entry.isStaged()) {
            facts.declare("#crowds", -MAX_CROWDS - 1, MAX_CROWDS);
            facts.declare(
                    Polynomial.call("rem", Polynomial.symbol(columnsName()), Polynomial.of(Entry.CROWDED_COLUMNS))
                            .toString(),
                    1,
                    Entry.CROWDED_COLUMNS - 1);
        }
        return facts;
    }

    private String columnsName() {
        return entry.arrays().get(0).addressing().stride();
    }

    private Polynomial number(String parameter) {
        return crowded && parameter.equals(columnsName())
                ? Polynomial.symbol("#crowds").times(Entry.CROWDED_COLUMNS)
                : Arguments.symbol(parameter);
    }

    private void expectTrace() {
        if (!spec.vector()) {
            trace.add(Arguments.step(entry, terms, Buffer::name, this::number, Buffer::isWritten));
        } else if (!entry.isStaged()) {
            stateColumns(number(columnsName()));
        } else {
            Polynomial columns = number(columnsName());
            Polynomial width = crowded ? Polynomial.of(Entry.STRIP_COLUMNS) : columns;
            trace.loop(iteration -> Condition.less(width.times(iteration), columns), iteration -> {
                stateCopies(width.times(iteration), true);
                stateColumns(width);
                stateCopies(width.times(iteration), false);
            });
        }
    }

    /** Whole vectors of columns, and then the rest one by one. */
    private void stateColumns(Polynomial columns) {
        Polynomial vectors = trace.loop(
                iteration -> Condition.less(ExpectedTrace.LANES.times(iteration.plus(1)), columns.plus(1)),
                iteration -> stateColumn(
                        columns, ExpectedTrace.LANES.times(iteration).plus(ExpectedTrace.LANE)));
        Polynomial done = ExpectedTrace.LANES.times(vectors);
        trace.loop(
                iteration -> Condition.less(done.plus(iteration), columns),
                iteration -> stateColumn(columns, done.plus(iteration)));
    }

    private void stateColumn(Polynomial columns, Polynomial column) {
        trace.add(Arguments.step(
                entry,
                terms,
                buffer -> crowded && !buffer.isScalar() ? strip(buffer) : buffer.name(),
                name -> name.equals(columnsName())
                        ? columns
                        : crowded ? column : number(name).plus(column),
                Buffer::isWritten));
    }

    private void stateCopies(Polynomial first, boolean in) {
        Polynomial columns = number(columnsName());
        Polynomial count = Polynomial.call("min", Polynomial.of(Entry.STRIP_COLUMNS), columns.minus(first));
        for (Buffer buffer : entry.arrays()) {
            for (int row = 0; crowded && (in || buffer.isWritten()) && row < buffer.length(); row++) {
                BasicBlock.Address matrix = new BasicBlock.Address(
                        buffer.name(),
                        number(buffer.addressing().offset()).plus(first).plus(columns.times(row)));
                BasicBlock.Address strip =
                        new BasicBlock.Address(strip(buffer), Polynomial.of((long) row * Entry.STRIP_COLUMNS));
                trace.add(new ExpectedTrace.Copy(in ? matrix : strip, in ? strip : matrix, count));
            }
        }
    }

    private String strip(Buffer buffer) {
        return ExpectedTrace.strip(entry.arrays().indexOf(buffer));
    }
}
