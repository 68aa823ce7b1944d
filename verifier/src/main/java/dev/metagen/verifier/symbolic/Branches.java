package dev.metagen.verifier.symbolic;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.verifier.formula.Condition;
import dev.metagen.verifier.formula.DecisionDiagrams;
import dev.metagen.verifier.formula.Op;
import dev.metagen.verifier.formula.Term;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Value;

/** Says when a jump is taken. */
final class Branches {
    static final Condition ALWAYS = Condition.equal(Polynomial.ZERO, Polynomial.ZERO);
    static final Condition NEVER = ALWAYS.negated();

    private Branches() {}

    /**
     * Pops the operands of a conditional jump, and returns when it is taken: a condition on indices, or a flag for
     * data.
     */
    static Value taken(Machine machine, int opcode, Frame<Value> frame) {
        if (opcode >= Opcodes.IF_ACMPEQ) {
            Value one = frame.pop();
            Value same = same(machine, one, opcode >= Opcodes.IFNULL ? Values.NULL : frame.pop());
            return opcode == Opcodes.IF_ACMPEQ || opcode == Opcodes.IFNULL ? same : negated(machine, same);
        }
        Value right = opcode >= Opcodes.IF_ICMPEQ ? frame.pop() : Term.of(0);
        Value left = frame.pop();
        // Both kinds of jump come in the order ==, !=, <, >=, >, <=.
        int relation = (opcode - Opcodes.IFEQ) % 6;
        boolean negated = relation % 2 == 1;
        if (left instanceof Term a && a.isConstant() && right instanceof Term b && b.isConstant()) {
            boolean holds =
                    relation < 2 ? a.cell() == b.cell() : relation < 4 ? a.cell() < b.cell() : a.cell() > b.cell();
            return holds != negated ? ALWAYS : NEVER;
        }
        Value holds;
        if (machine.followsData() && left instanceof Term a && right instanceof Term b) {
            holds = relation(machine.choices, relation, new Values.Comparison(a, b, 0));
        } else if (machine.followsData()
                && left instanceof Values.Comparison comparison
                && opcode < Opcodes.IF_ICMPEQ) {
            holds = relation(machine.choices, relation, comparison);
        } else if (left instanceof Condition flag && opcode <= Opcodes.IFNE) {
            holds = flag.negated();
        } else if (left instanceof Values.Order order && opcode < Opcodes.IF_ICMPEQ) {
            holds = relation(relation, order.left(), order.right());
        } else if (Values.isIndex(left) && Values.isIndex(right)) {
            holds = relation(relation, machine.arithmetic.exact(left), machine.arithmetic.exact(right));
        } else {
            holds = machine.unknown();
        }
        return negated ? negated(machine, holds) : holds;
    }

    static Value negated(Machine machine, Value holds) {
        return holds instanceof Condition condition ? condition.negated() : machine.choices.not((Term) holds);
    }

    /** The keys of a switch that do not lead to its default, in ascending order. */
    static List<Integer> keys(AbstractInsnNode choice) {
        Stream<Integer> keys = choice instanceof TableSwitchInsnNode table
                ? IntStream.rangeClosed(table.min, table.max).boxed()
                : ((LookupSwitchInsnNode) choice).keys.stream();
        return keys.filter(key -> !target(choice, key).equals(fallback(choice))).toList();
    }

    static LabelNode fallback(AbstractInsnNode choice) {
        return choice instanceof TableSwitchInsnNode table ? table.dflt : ((LookupSwitchInsnNode) choice).dflt;
    }

    private static Term relation(DecisionDiagrams choices, int relation, Values.Comparison of) {
        if (relation < 2) {
            return choices.compare(Op.EQUAL, of.left(), of.right());
        }
        Term low = relation < 4 ? of.left() : of.right();
        Term high = relation < 4 ? of.right() : of.left();
        return of.unordered() == (relation < 4 ? -1 : 1)
                ? choices.not(choices.compare(Op.AT_MOST, high, low))
                : choices.compare(Op.LESS, low, high);
    }

    static LabelNode target(AbstractInsnNode choice, int key) {
        if (choice instanceof TableSwitchInsnNode table) {
            return key < table.min || key > table.max ? table.dflt : table.labels.get(key - table.min);
        }
        LookupSwitchInsnNode lookup = (LookupSwitchInsnNode) choice;
        int place = Collections.binarySearch(lookup.keys, key);
        return place < 0 ? lookup.dflt : lookup.labels.get(place);
    }

    private static Condition relation(int relation, Polynomial left, Polynomial right) {
        return relation < 2
                ? Condition.equal(left, right)
                : relation < 4 ? Condition.less(left, right) : Condition.less(right, left);
    }

    @SuppressWarnings("ReferenceEquality")
    private static Value same(Machine machine, Value one, Value other) {
        if (one != other && one instanceof Heap.Instance object && object.either != null) {
            return machine.choices.select(
                    object.either.flag(),
                    flag(same(machine, object.either.yes(), other)),
                    flag(same(machine, object.either.no(), other)));
        }
        if (one != other && other instanceof Heap.Instance object && object.either != null) {
            return same(machine, other, one);
        }
        if (one instanceof Values.Opaque || other instanceof Values.Opaque) {
            return machine.unknown();
        }
        if (one instanceof Values.Known a && other instanceof Values.Known b) {
            return a.object() == b.object() ? ALWAYS : NEVER;
        }
        return one == other
                ? ALWAYS
                : one.equals(Values.NULL) || other.equals(Values.NULL) ? NEVER : machine.same(one, other);
    }

    private static Term flag(Value holds) {
        return holds.equals(ALWAYS)
                ? DecisionDiagrams.YES
                : holds.equals(NEVER) ? DecisionDiagrams.NO : Values.term(holds);
    }
}
