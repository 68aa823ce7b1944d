package dev.metagen.verifier.symbolic;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.formula.Condition;
import dev.metagen.verifier.formula.DecisionDiagrams;
import dev.metagen.verifier.formula.Facts;
import dev.metagen.verifier.formula.Failures;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.formula.Terms;
import dev.metagen.verifier.paths.Paths;
import dev.metagen.verifier.run.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Interpreter;
import org.objectweb.asm.tree.analysis.Value;

/**
 * What single instructions do to symbols. A subclass supplies the world around the code: its fields, its objects and
 * the methods that it calls. Whatever cannot be followed ends the run with a {@link Fault}.
 */
abstract class Machine extends Interpreter<Value> {
    private static final Class<?>[] NEWARRAY_TYPES = {
        boolean[].class,
        char[].class,
        float[].class,
        double[].class,
        byte[].class,
        short[].class,
        int[].class,
        long[].class
    };

    final Facts facts;
    final Arithmetic arithmetic;
    final DecisionDiagrams choices;
    final Paths paths;
    final Lookups lookups;
    final Failures failures;

    /** The class of each exception so far that only some data causes, for the handlers around it. */
    final List<Class<?>> raised = new ArrayList<>();

    /** How many running methods are following one of several paths. */
    int forks;

    /** How many of the open paths come from a branch that could not be decided, and that does not depend on data. */
    int doubts;

    /** The conditions of the path that is being followed, as far as they are known. */
    List<Condition> assumptions = List.of();

    Machine(Terms terms, Facts facts) {
        super(Opcodes.ASM9);
        this.facts = facts;
        this.arithmetic = new Arithmetic(terms, this);
        this.choices = terms.choices();
        this.paths = new Paths(choices);
        this.lookups = new Lookups(this, terms);
        this.failures = new Failures(choices);
    }

    /** Reads a field, or writes it if a value is given. A static field has no object. */
    abstract Value field(FieldInsnNode field, @Nullable Value object, @Nullable Value written);

    abstract Value create(String className);

    abstract Value newArray(Class<?> type, List<? extends Value> lengths);

    abstract Class<?> resolve(Type type);

    abstract boolean isInstance(Value value, Class<?> type);

    abstract Value invoke(MethodInsnNode call, List<? extends Value> arguments);

    abstract Value link(InvokeDynamicInsnNode call, List<? extends Value> arguments);

    /** Compares two references that are not the same symbol, nor null. */
    abstract Condition same(Value one, Value other);

    /** Whether branches on data are followed. */
    abstract boolean followsData();

    /** Throws a fault if nothing may be written on the running path. */
    abstract void requireWritable();

    /** Ends a path that only some data takes. */
    abstract void raise(Class<?> exception);

    /** Records an exception that the running instruction throws for some inputs. */
    abstract void mayThrow(Class<?> exception, Term flag);

    /** Records the object of a {@code synchronized} block. */
    abstract void lock(Value object);

    /**
     * Guards an operand that could make its operation throw, as a kernel must: for inputs that do not reach this code,
     * a harmless value replaces it.
     */
    abstract Term whereReached(Term operand, int harmless);

    /** A fresh condition for a branch that cannot be decided, if this machine allows such branches. */
    abstract Condition unknown();

    /** Handles a path that ends in an exception. */
    abstract void refuse(Value thrown, List<Condition> when);

    /**
     * The expected trace by which a method's loops are read for all counts, or null if the loops are simply to be run.
     */
    abstract @Nullable ExpectedTrace traceOfLoops(MethodNode method);

    /** How often one call of one method may jump back. */
    abstract int maxIterations();

    final void requireOnePath() {
        if (forks > 0) {
            throw new Fault("has a branch that is not one of its guards");
        }
    }

    /** The flag of the inputs on which each exception is thrown. */
    public final Map<Class<?>, Term> thrown() {
        return paths.thrown();
    }

    final void store(Value array, Polynomial index, Value value) {
        SymbolicArray target = SymbolicArray.of(array);
        boolean shared = target.isShared(paths.epoch());
        if (shared || !followsData()) {
            requireWritable();
        }
        if (shared && forks > 0) {
            paths.remember(new CellSlot(target, index));
        }
        target.store(index, narrowed(target, value));
    }

    final Value narrowed(SymbolicArray array, Value value) {
        Class<?> cell = array.type().componentType();
        return cell == byte.class || cell == short.class || cell == char.class
                ? arithmetic.cast(value, DataType.of(cell))
                : value;
    }

    /** The value that is one of two, as a flag decides. */
    final Value select(Term flag, Value yes, Value no) {
        if (flag.isConstant() || yes.equals(no)) {
            return flag.is(0) ? no : yes;
        }
        if (yes instanceof Term a
                && no instanceof Term b
                && a.type().onStack() == b.type().onStack()) {
            return choices.select(flag, a, b);
        }
        if (yes instanceof SymbolicArray a && no instanceof SymbolicArray b && a.type() == b.type()) {
            return new EitherArray(this, flag, a, b);
        }
        return yes instanceof Heap.Instance a && no instanceof Heap.Instance b && a.type == b.type
                ? Heap.Instance.either(this, flag, a, b)
                : new Values.Opaque(yes.getSize());
    }

    private record CellSlot(SymbolicArray array, Polynomial index) implements Paths.Slot {
        @Override
        public Value read() {
            return array.load(index);
        }

        @Override
        public void write(Value value) {
            array.store(index, value);
        }
    }

    @Override
    public final Value newValue(@Nullable Type type) {
        return new Values.Opaque(type == null ? 1 : type.getSize());
    }

    @Override
    public final Value newOperation(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof LdcInsnNode load) {
            return load.cst instanceof Number
                    ? Term.unboxed(load.cst)
                    : load.cst instanceof String text ? new Values.Known(text.intern()) : newValue(null);
        }
        return switch (opcode) {
            case Opcodes.ACONST_NULL -> Values.NULL;
            case Opcodes.LCONST_0, Opcodes.LCONST_1 -> Term.constant(DataType.LONG, opcode - Opcodes.LCONST_0);
            case Opcodes.FCONST_0, Opcodes.FCONST_1, Opcodes.FCONST_2 ->
                Term.real(DataType.FLOAT, opcode - Opcodes.FCONST_0);
            case Opcodes.DCONST_0, Opcodes.DCONST_1 -> Term.real(DataType.DOUBLE, opcode - Opcodes.DCONST_0);
            case Opcodes.BIPUSH, Opcodes.SIPUSH -> Term.of(((IntInsnNode) instruction).operand);
            case Opcodes.GETSTATIC -> field((FieldInsnNode) instruction, null, null);
            case Opcodes.NEW -> create(((TypeInsnNode) instruction).desc);
            default -> Term.of(opcode - Opcodes.ICONST_0);
        };
    }

    @Override
    public final Value copyOperation(AbstractInsnNode instruction, Value value) {
        return value;
    }

    @Override
    public final Value unaryOperation(AbstractInsnNode instruction, Value value) {
        return switch (instruction.getOpcode()) {
            case Opcodes.IINC ->
                arithmetic.instruction(Opcodes.IADD, value, Term.of(((IincInsnNode) instruction).incr));
            case Opcodes.PUTSTATIC -> field((FieldInsnNode) instruction, null, value);
            case Opcodes.GETFIELD -> field((FieldInsnNode) instruction, value, null);
            case Opcodes.NEWARRAY ->
                newArray(NEWARRAY_TYPES[((IntInsnNode) instruction).operand - Opcodes.T_BOOLEAN], List.of(value));
            case Opcodes.ANEWARRAY -> newArray(named(instruction).arrayType(), List.of(value));
            case Opcodes.ARRAYLENGTH -> Values.index(SymbolicArray.of(value).length());
            case Opcodes.INSTANCEOF -> Term.of(isInstance(value, named(instruction)) ? 1 : 0);
            // A cast can only throw, and would do so on every input, which a real run shows.
            case Opcodes.CHECKCAST, Opcodes.MONITOREXIT -> value;
            case Opcodes.MONITORENTER -> {
                lock(value);
                yield value;
            }
            default -> arithmetic.instruction(instruction.getOpcode(), value);
        };
    }

    @Override
    public final Value binaryOperation(AbstractInsnNode instruction, Value left, Value right) {
        if (instruction instanceof FieldInsnNode field) {
            return field(field, left, right);
        }
        if (instruction.getOpcode() > Opcodes.SALOAD) {
            return arithmetic.instruction(instruction.getOpcode(), left, right);
        }
        return Values.isData(right) && followsData()
                ? SymbolicArray.of(left).lookUp((Term) right, lookups)
                : SymbolicArray.of(left).load(Values.polynomial(right));
    }

    @Override
    public final Value ternaryOperation(AbstractInsnNode instruction, Value array, Value index, Value value) {
        if (Values.isData(index) && followsData()) {
            lookups.store(SymbolicArray.of(array), (Term) index, value);
        } else {
            store(array, Values.polynomial(index), value);
        }
        return value;
    }

    @Override
    public final Value naryOperation(AbstractInsnNode instruction, List<? extends Value> values) {
        if (instruction instanceof MultiANewArrayInsnNode creation) {
            return newArray(resolve(Type.getType(creation.desc)), values);
        }
        return instruction instanceof MethodInsnNode call
                ? invoke(call, values)
                : link((InvokeDynamicInsnNode) instruction, values);
    }

    @Override
    public final void returnOperation(AbstractInsnNode instruction, Value value, Value expected) {}

    @Override
    public final Value merge(Value one, Value other) {
        return one.equals(other) ? one : new Values.Opaque(one.getSize());
    }

    final Value zeros(Class<?> type, List<? extends Value> lengths) {
        int length = Values.known(lengths.get(0));
        ConcreteArray array = ConcreteArray.zeros(type, length);
        array.born = paths.epoch();
        for (int row = 0; lengths.size() > 1 && row < length; row++) {
            array.store(Polynomial.of(row), zeros(type.componentType(), lengths.subList(1, lengths.size())));
        }
        return array;
    }

    private Class<?> named(AbstractInsnNode instruction) {
        return resolve(Type.getObjectType(((TypeInsnNode) instruction).desc));
    }
}
