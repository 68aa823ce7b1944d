package dev.metagen.verifier.symbolic;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.run.Fault;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.analysis.Value;

/** The values of a symbolic run, apart from terms, conditions and arrays. */
public final class Values {
    public static final Value NULL = new Known(null);

    private Values() {}

    /** A value that takes one slot. */
    interface Narrow extends Value {
        @Override
        default int getSize() {
            return 1;
        }
    }

    /** An int or a long that depends on the call, but not on its data. */
    record Index(Polynomial value, boolean wide) implements Value {
        @Override
        public int getSize() {
            return wide ? 2 : 1;
        }
    }

    /** What {@code lcmp} gives for two indices. */
    record Order(Polynomial left, Polynomial right) implements Narrow {}

    /** The result of a comparing instruction on data. For NaN, the instruction gives {@code unordered}. */
    record Comparison(Term left, Term right, int unordered) implements Narrow {}

    /** An exception object. Its constructor's arguments cannot affect a result. */
    record Raised(Class<?> type) implements Narrow {}

    /** An object that the run only reads, or null. */
    record Known(@Nullable Object object) implements Narrow {}

    /** A value of which nothing is known. It does no harm until a result depends on it. */
    record Opaque(int size) implements Value {
        @Override
        public int getSize() {
            return size;
        }
    }

    public static Value index(Polynomial value) {
        return index(value, false);
    }

    static Value index(Polynomial value, boolean wide) {
        DataType type = wide ? DataType.LONG : DataType.INT;
        return value.isConstant() ? Term.constant(type, type.narrow(value.constant())) : new Index(value, wide);
    }

    static boolean isIndex(Value value) {
        return value instanceof Index
                || (value instanceof Term term
                        && term.isConstant()
                        && !term.type().isFloating());
    }

    static Polynomial polynomial(Value value) {
        if (!isIndex(value)) {
            throw new Fault("has an index that is not made of offsets, strides and constants");
        }
        return value instanceof Index index ? index.value() : Polynomial.of(((Term) value).cell());
    }

    static int known(Value value) {
        if (value instanceof Term term && term.isConstant()) {
            return (int) term.cell();
        }
        throw new Fault("has a count or an index that should be a constant, and is not");
    }

    static boolean isData(Value value) {
        return value instanceof Term term && !term.isConstant();
    }

    public static Term term(Value value) {
        if (value instanceof Term term) {
            return term;
        }
        throw new Fault("has a result that is not a formula in its data");
    }

    /** What a field or a cell holds before it is assigned. */
    static Value initial(Class<?> type) {
        return !type.isPrimitive() ? NULL : Term.constant(DataType.of(type), 0);
    }
}
