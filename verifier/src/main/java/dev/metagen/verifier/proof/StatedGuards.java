package dev.metagen.verifier.proof;

import dev.metagen.spec.header.Buffer;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Spec;
import dev.metagen.spec.header.UserSpec;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.verifier.formula.Condition;
import dev.metagen.verifier.formula.Facts;
import java.util.List;
import java.util.function.Function;

/** The calls that a kernel must refuse, as docs/kernels.md and docs/unroll.md promise. */
record StatedGuards(Spec spec, Facts facts, Function<String, Polynomial> numbers) {

    static Polynomial length(Facts facts, String array) {
        return facts.declare(array + ".length", 0, Integer.MAX_VALUE);
    }

    /** Adds the refusals to the facts. */
    static void state(Spec spec, Entry entry, Facts facts, Function<String, Polynomial> numbers) {
        StatedGuards guards = new StatedGuards(spec, facts, numbers);
        if (spec instanceof UserSpec user && !spec.vector()) {
            user.aliases()
                    .forEach((name, other) ->
                            facts.refuse(Condition.same(name, other).negated()));
        }
        List<Buffer> arrays = entry.arrays();
        arrays.forEach(guards::refuseShort);
        for (int i = 0; i < arrays.size(); i++) {
            for (Buffer other : arrays.subList(i, arrays.size())) {
                guards.refuseOverlap(arrays.get(i), other);
            }
        }
    }

    private void refuseShort(Buffer buffer) {
        Buffer.Addressing at = buffer.addressing();
        facts.refuse(Condition.less(Arguments.stride(buffer, numbers), Polynomial.of(spec.vector() ? 0 : at.width())));
        facts.refuse(Condition.less(start(buffer), Polynomial.ZERO));
        refuseShort(
                buffer,
                buffer.name(),
                buffer.isMatrix() ? Polynomial.of(buffer.dimensions().get(0)) : end(buffer));
        buffer.rows()
                .forEach(row -> refuseShort(
                        buffer, row, Polynomial.of(buffer.dimensions().get(1))));
    }

    private void refuseShort(Buffer buffer, String array, Polynomial needed) {
        Polynomial length = length(facts, array);
        facts.refuse(buffer.exact() ? Condition.equal(length, needed).negated() : Condition.less(length, needed));
    }

    private void refuseOverlap(Buffer one, Buffer other) {
        boolean distinct = spec.needsDistinct(one, other);
        if (one.type() != other.type() || !(distinct || one.isWritten() || other.isWritten())) {
            return;
        }
        if (one.isMatrix() || other.isMatrix() || distinct) {
            for (String a : one.isMatrix() ? one.rows() : List.of(one.name())) {
                for (String b : other.isMatrix() ? other.rows() : List.of(other.name())) {
                    if (!a.equals(b)) {
                        facts.refuse(Condition.same(a, b));
                    }
                }
            }
        } else if (!one.equals(other)) {
            facts.refuse(
                    Condition.same(one.name(), other.name()),
                    Condition.less(start(one), end(other)),
                    Condition.less(start(other), end(one)));
        }
    }

    private Polynomial start(Buffer buffer) {
        return Arguments.index(buffer, 0, numbers);
    }

    private Polynomial end(Buffer buffer) {
        return spec.vector()
                ? start(buffer).plus(Arguments.stride(buffer, numbers).times(buffer.length()))
                : Arguments.index(buffer, buffer.length() - 1, numbers).plus(1);
    }
}
