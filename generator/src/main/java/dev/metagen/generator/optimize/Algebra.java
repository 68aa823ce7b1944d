package dev.metagen.generator.optimize;

import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.GraphBuilder;
import dev.metagen.generator.graph.Node;
import dev.metagen.generator.graph.Op;
import dev.metagen.spec.transform.DataType;
import java.math.BigDecimal;
import java.util.BitSet;

/**
 * Simplifies floating-point arithmetic. Each value is held as a constant times a node, and is multiplied out only when
 * it must be. That folds 0 and 1, merges nested factors, and lets a node be shared with its negative. Sums keep their
 * grouping, so compensated arithmetic survives.
 */
public final class Algebra {
    /** What to do with the factors of a sum's terms. */
    public enum Factors {
        /** Multiply each term out. */
        MULTIPLY,
        /** Write ax + ay as a (x + y). */
        COLLECT,
        /** Also write ax + by as a (x + (b/a) y), with one fused multiply-add. */
        FUSE
    }

    /** A constant alone has no node. */
    private record Term(Constant factor, int node) {
        static final Term ZERO = new Term(Constant.ZERO, Node.NONE);

        Term negated() {
            return new Term(factor.negated(), node);
        }
    }

    private static final Constant MINUS_ONE = Constant.ONE.negated();

    private final GraphBuilder result = new GraphBuilder();
    private final Folding folding = new Folding(result);
    private final Factors factors;
    private final Graph source;
    private final Term[] terms;

    private Algebra(Graph source, Factors factors) {
        this.source = source;
        this.factors = factors;
        this.terms = new Term[source.size()];
    }

    public static Graph simplify(Graph graph, Factors factors) {
        return DeadCode.remove(new Algebra(graph, factors).run());
    }

    private Graph run() {
        BitSet results = source.results();
        for (int id = 0; id < terms.length; id++) {
            result.from(source.origin(id));
            terms[id] = source.node(id) instanceof Node.Operation operation
                    ? rewrite(operation)
                    : termOf(result.share(source.node(id)));
            if (results.get(id)) {
                // Multiplied out here, so that a trace shows it at its own line.
                value(id);
            }
        }
        return result.build(source.outputs(), this::value);
    }

    private Term rewrite(Node.Operation operation) {
        DataType type = operation.type();
        Term a = terms[operation.a()];
        Term b = operation.b() == Node.NONE ? Term.ZERO : terms[operation.b()];
        boolean byConstant =
                b.node() == Node.NONE && fits(type, b.factor()) && !b.factor().isZero();
        return switch (type.isFloating() ? operation.op() : Op.CAST) {
            case ADD -> add(type, a, b);
            case SUB -> add(type, a, b.negated());
            case NEG -> a.negated();
            case MUL -> multiply(type, a, b);
            case DIV ->
                byConstant
                        ? multiply(type, a, new Term(Constant.ONE.dividedBy(b.factor()), Node.NONE))
                        : opaque(operation);
            default -> opaque(operation);
        };
    }

    private Term opaque(Node.Operation operation) {
        return termOf(folding.make(operation.mapOperands(this::value)));
    }

    private Term multiply(DataType type, Term a, Term b) {
        Constant factor = a.factor().times(b.factor());
        if (factor.isZero()) {
            return Term.ZERO;
        }
        if (!fits(type, factor)) {
            return termOf(make(type, Op.MUL, node(type, a), node(type, b)));
        }
        if (a.node() == Node.NONE || b.node() == Node.NONE) {
            return new Term(factor, Math.max(a.node(), b.node()));
        }
        return new Term(factor, make(type, Op.MUL, a.node(), b.node()));
    }

    private Term add(DataType type, Term a, Term b) {
        if (a.factor().isZero() || b.factor().isZero()) {
            return a.factor().isZero() ? b : a;
        }
        if (a.node() == b.node() && fits(type, a.factor().plus(b.factor()))) {
            Constant factor = a.factor().plus(b.factor());
            return factor.isZero() ? Term.ZERO : new Term(factor, a.node());
        }
        boolean data = a.node() != Node.NONE && b.node() != Node.NONE;
        if (data
                && factors != Factors.MULTIPLY
                && a.factor().abs().equals(b.factor().abs())) {
            return signedSum(type, a.factor().abs(), a, b);
        }
        if (data && factors == Factors.FUSE) {
            boolean aLeads = a.factor().isUnit()
                    || (!b.factor().isUnit()
                            && a.factor().abs().compareTo(b.factor().abs()) > 0);
            Term lead = aLeads ? a : b;
            Term other = aLeads ? b : a;
            Constant ratio = other.factor().dividedBy(lead.factor());
            if (fits(type, ratio)) {
                return new Term(
                        lead.factor(),
                        folding.make(
                                new Node.Operation(type, Op.FMA, literal(type, ratio), other.node(), lead.node())));
            }
        }
        return signedSum(type, Constant.ONE, multipliedOut(type, a), multipliedOut(type, b));
    }

    /** Returns magnitude times the sum of the two nodes, each with the sign of its factor. */
    private Term signedSum(DataType type, Constant magnitude, Term a, Term b) {
        boolean aPositive = a.factor().signum() > 0;
        if (a.factor().signum() == b.factor().signum()) {
            return new Term(aPositive ? magnitude : magnitude.negated(), make(type, Op.ADD, a.node(), b.node()));
        }
        int plus = aPositive ? a.node() : b.node();
        int minus = aPositive ? b.node() : a.node();
        int reversed = result.find(new Node.Operation(type, Op.SUB, minus, plus));
        return reversed != Node.NONE
                ? new Term(magnitude.negated(), reversed)
                : new Term(magnitude, make(type, Op.SUB, plus, minus));
    }

    /** The same value, with a node and a factor of 1 or -1. */
    private Term multipliedOut(DataType type, Term term) {
        if (term.node() != Node.NONE && term.factor().isUnit()) {
            return term;
        }
        int magnitude = literal(type, term.factor().abs());
        return new Term(
                term.factor().signum() < 0 ? MINUS_ONE : Constant.ONE,
                term.node() == Node.NONE ? magnitude : make(type, Op.MUL, magnitude, term.node()));
    }

    private int value(int id) {
        return node(source.node(id).type(), terms[id]);
    }

    private int node(DataType type, Term term) {
        if (term.node() == Node.NONE) {
            return literal(type, term.factor());
        }
        Term signed = multipliedOut(type, term);
        return signed.factor().signum() > 0
                ? signed.node()
                : folding.make(new Node.Operation(type, Op.NEG, signed.node()));
    }

    private Term termOf(int node) {
        Constant constant = result.constant(node);
        return constant == null ? new Term(Constant.ONE, node) : new Term(constant, Node.NONE);
    }

    private int make(DataType type, Op op, int a, int b) {
        return folding.make(new Node.Operation(type, op, a, b));
    }

    private int literal(DataType type, Constant value) {
        return result.share(new Node.Literal(type, value));
    }

    /** Whether a factor is far enough from overflow and underflow to be moved. */
    private static boolean fits(DataType type, Constant factor) {
        BigDecimal decimal = factor.decimal();
        return Math.abs(decimal.precision() - decimal.scale()) < (type == DataType.FLOAT ? 15 : 100);
    }
}
