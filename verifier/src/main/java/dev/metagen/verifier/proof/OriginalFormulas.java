package dev.metagen.verifier.proof;

import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.UserSpec;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.verifier.formula.Facts;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.formula.Terms;
import dev.metagen.verifier.original.CompiledOriginal;
import dev.metagen.verifier.original.Driver;
import dev.metagen.verifier.symbolic.BasicBlock;
import dev.metagen.verifier.symbolic.ExpectedTrace;
import dev.metagen.verifier.symbolic.OriginalMachine;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.tree.analysis.Value;

/** A user's method as formulas, for every call that its kernel takes. */
public final class OriginalFormulas {
    private final UserSpec spec;
    private final OriginalMachine machine;
    private final BasicBlock step;
    private final PostState postState;

    /** Throws a {@link Fault} if the method has no such formulas. */
    public OriginalFormulas(UserSpec spec, Terms terms, CompiledOriginal.Prepared original) {
        this.spec = spec;
        Entry entry = spec.entry();
        Facts facts = new Facts();
        ExpectedTrace trace = new ExpectedTrace();
        step = Arguments.step(entry, terms, Buffer::name, Arguments::symbol, buffer -> true);
        trace.add(step);
        // Lengths are sums of these, so two of them and the cells must fit an int.
        int most = Integer.MAX_VALUE / 4;
        Map<String, Integer> least = entry.positions(0, 0);
        int rows = entry.arrays().stream()
                .mapToInt(buffer -> Math.abs(buffer.addressing().row(0))
                        + buffer.length() / buffer.addressing().width())
                .max()
                .orElse(0);
        for (Buffer buffer : entry.arrays()) {
            Buffer.Addressing at = buffer.addressing();
            facts.declare(at.offset(), least.getOrDefault(at.offset(), 0), most);
            facts.declare(at.stride(), least.getOrDefault(at.stride(), 0), most / (2 * rows + 2));
        }
        Arguments arguments = new Arguments(entry, terms, facts, trace, Arguments::symbol, (buffer, array, cells) -> {
            Polynomial end =
                    Arguments.index(buffer, cells - 1, Arguments::symbol).plus(1);
            return buffer.exact() ? end : end.plus(facts.declare(array + ".spare", 0, most));
        });
        machine = new OriginalMachine(original.classes(), terms, facts);
        Value returned = machine.read(
                spec.original().owner(),
                Driver.CALL,
                original.receiver(),
                Stream.concat(Stream.of(Term.of(spec.size().points())), arguments.list(spec.aliases()).stream())
                        .toList());
        postState = arguments.after(step, spec.vector() ? null : returned, machine.thrown());
    }

    public PostState postState() {
        return postState;
    }

    /** Says how the method depends on which arrays it is given, if the kernel's guards do not allow for that. */
    public Optional<String> unguarded() {
        for (Buffer one : spec.entry().arrays()) {
            for (Buffer other : spec.entry().arrays()) {
                boolean mayOverlap = one.type() == other.type()
                        && !one.isWritten()
                        && !other.isWritten()
                        && (!one.equals(other) || one.isMatrix());
                if (mayOverlap
                        && !spec.needsDistinct(one, other)
                        && names(one).anyMatch(step::hasStoredTo)
                        && !isCopiedBack(one)) {
                    return Optional.of("writes to " + one.name() + ", which the kernel lets overlap " + other.name());
                }
                boolean rowsApart = (one.isMatrix() || other.isMatrix()) && !mayOverlap;
                if (!rowsApart
                        && !spec.needsDistinct(one, other)
                        && machine.compared().stream()
                                .anyMatch(pair -> names(one).anyMatch(pair.get(0)::equals)
                                        && names(other).anyMatch(pair.get(1)::equals))) {
                    return Optional.of(
                            "asks whether " + one.name() + " is " + other.name() + ", which the kernel lets it be");
                }
            }
        }
        return Optional.empty();
    }

    /** Says what the method does that its formulas do not show. */
    public Optional<String> sideEffect() {
        return machine.locks() && !spec.original().frozen().locks()
                ? Optional.of("takes a lock, and the kernel does not")
                : machine.state().map(field -> "carries state in the field " + field);
    }

    /** A field adapter copies back everything that the objects hold after the call, whether it has changed or not. */
    private boolean isCopiedBack(Buffer buffer) {
        return spec.original()
                .adapter()
                .after()
                .contains("$" + spec.entry().parameters().indexOf(buffer.parameter()) + "[");
    }

    private static Stream<String> names(Buffer buffer) {
        return Stream.concat(Stream.of(buffer.name()), buffer.rows().stream());
    }
}
