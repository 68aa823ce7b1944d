package dev.metagen.verifier.symbolic;

import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.ScratchPool;
import dev.metagen.spec.header.UserSpec;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.transform.Form;
import dev.metagen.verifier.formula.Condition;
import dev.metagen.verifier.formula.Facts;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.formula.Terms;
import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Fault;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Value;

/** Reads a generated class. It knows only the fields and calls that kernels have, so any other is a fault. */
public class KernelMachine extends Machine {

    private static final int MAX_DEPTH = 64;
    private static final int MAX_LANES = 64;

    /** A lambda that creates scratch, or the ThreadLocal that holds its result. Kernels up to 0.2.0 have these in place of a pool. */
    private record Recipe(String method) implements Values.Narrow {}

    /** A {@link ScratchPool}. Its constructor gives the type and the length of its arrays, and the name of its field says whether they hold strips. */
    private static final class Pool implements Values.Narrow {
        Class<?> type = Object.class;
        Polynomial length = Polynomial.ZERO;
        boolean holdsStrips;
    }

    private final Bytecode code;
    private final ExpectedTrace trace;
    private final boolean unrolled;
    private final Vectors vectors = new Vectors(this);
    private final Map<String, Value> statics = new HashMap<>();
    private final Map<Value, Value> scratch = new HashMap<>();
    private Phase phase = Phase.CLASS;
    private int depth;
    private int strips;

    private enum Phase {
        CLASS,
        THREAD,
        CALL
    }

    /** @param unrolled whether the method may make arrays, choose by its data and check it, as its original does */
    public KernelMachine(Bytecode code, Terms terms, Facts facts, ExpectedTrace trace, boolean unrolled) {
        super(terms, facts);
        this.code = code;
        this.trace = trace;
        this.unrolled = unrolled;
        facts.declare(ExpectedTrace.LANES.toString(), 1, MAX_LANES);
    }

    /** Initialises the class, and follows a call to the end of the expected trace. */
    public final Value read(Entry entry, List<Value> arguments) {
        if (!trace.handsOver() && code.methods().stream().anyMatch(method -> method.name.equals("<clinit>"))) {
            run("<clinit>()V", List.of());
        }
        statics.values().stream()
                .filter(ConcreteArray.class::isInstance)
                .forEach(table -> ((ConcreteArray) table).becomeReadOnly());
        phase = Phase.CALL;
        Value result = run(Bytecode.key(entry), arguments);
        trace.finish();
        return result;
    }

    /** Handles a call of a method that is neither the class's own nor one that kernels use. */
    protected Value callOut(MethodInsnNode call, List<? extends Value> arguments) {
        throw new Fault("calls " + call.owner.replace('/', '.') + "." + call.name + ", which a kernel must not");
    }

    private Value run(String key, List<? extends Value> arguments) {
        MethodNode method = code.method(key);
        if (++depth > MAX_DEPTH
                || !method.tryCatchBlocks.isEmpty()
                || (method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNCHRONIZED)) != Opcodes.ACC_STATIC) {
            throw new Fault("has a method " + method.name + " that recurses, catches, locks or is not static");
        }
        Value result = new Execution(this, method, arguments).run();
        depth--;
        return result;
    }

    @Override
    final Value invoke(MethodInsnNode call, List<? extends Value> arguments) {
        if (isOwn(call.owner) && call.name.endsWith(Form.PASSES_SUFFIX) && trace.handsOver()) {
            requireOnePath();
            trace.meet(new ExpectedTrace.Call(call.name + call.desc, arguments));
            return Values.NULL;
        }
        if (call.name.equals("<init>") && arguments.get(0) instanceof Values.Raised) {
            return Values.NULL;
        }
        if (!arguments.isEmpty() && arguments.get(0) instanceof Pool pool && call.owner.equals(code.poolClass())) {
            return use(pool, call, arguments);
        }
        if (isOwn(call.owner)) {
            return run(call.name + call.desc, arguments);
        }
        Value result = call.owner.startsWith(Vectors.PACKAGE)
                ? vectors.call(call.name, arguments)
                : switch (call.owner + "." + call.name) {
                    case "java/lang/ThreadLocal.withInitial" -> arguments.get(0);
                    case "java/lang/ThreadLocal.get" -> scratch(arguments.get(0));
                    case "java/lang/Object.getClass", "java/lang/invoke/MethodHandle.invokeExact" ->
                        vectors.call(call.name, arguments);
                    case "java/lang/System.arraycopy" -> copy(arguments);
                    default -> arithmetic.function(call, arguments);
                };
        if (result != null) {
            return result;
        }
        requireOnePath();
        return callOut(call, arguments);
    }

    /** The proof {@code Loans} has checked the order of these calls. Each loan gives an array of its own, whose cells are unknown. */
    private Value use(Pool pool, MethodInsnNode call, List<? extends Value> arguments) {
        requireOnePath();
        if (phase == Phase.CLASS && call.name.equals("<init>")) {
            pool.type = SymbolicArray.of(arguments.get(1)).type();
            pool.length = Values.polynomial(arguments.get(2));
            return Values.NULL;
        }
        if (phase == Phase.CALL && call.name.equals(ScratchPool.BORROW)) {
            return pool.holdsStrips
                    ? trace.array(pool.type, pool.length, ExpectedTrace.strip(strips++))
                    : new Scratch(pool.type, pool.length, trace);
        }
        if (phase == Phase.CALL
                && call.name.equals(ScratchPool.GIVE_BACK)
                && arguments.get(1) instanceof SymbolicArray array) {
            if (array instanceof Scratch spills) {
                spills.giveBack();
            }
            return Values.NULL;
        }
        throw new Fault("misuses its pool");
    }

    private @Nullable Value scratch(Value local) {
        if (phase == Phase.CALL && local instanceof Recipe recipe && !scratch.containsKey(local)) {
            phase = Phase.THREAD;
            Value made = run(recipe.method(), List.of());
            phase = Phase.CALL;
            scratch.put(local, made);
        }
        return scratch.get(local);
    }

    private Value copy(List<? extends Value> arguments) {
        if (phase == Phase.CLASS && arguments.get(0) instanceof ConcreteArray piece) {
            for (int cell = 0; cell < Values.known(arguments.get(4)); cell++) {
                store(
                        arguments.get(2),
                        Values.polynomial(arguments.get(3)).plus(cell),
                        piece.load(Values.polynomial(arguments.get(1)).plus(cell)));
            }
            return Values.NULL;
        }
        requireOnePath();
        trace.meet(new ExpectedTrace.Copy(
                address(arguments.get(0), arguments.get(1)),
                address(arguments.get(2), arguments.get(3)),
                Values.polynomial(arguments.get(4))));
        return Values.NULL;
    }

    private static BasicBlock.Address address(Value array, Value index) {
        return new BasicBlock.Address(SymbolicArray.of(array).name(), Values.polynomial(index));
    }

    @Override
    final Value link(InvokeDynamicInsnNode call, List<? extends Value> arguments) {
        if (call.name.equals("makeConcatWithConstants")) {
            return newValue(null);
        }
        if (phase == Phase.CLASS
                && arguments.isEmpty()
                && call.bsmArgs.length > 1
                && call.bsmArgs[1] instanceof Handle lambda
                && isOwn(lambda.getOwner())) {
            return new Recipe(lambda.getName() + lambda.getDesc());
        }
        throw new Fault("has a lambda or a pattern");
    }

    @Override
    final Value field(FieldInsnNode field, @Nullable Value object, @Nullable Value written) {
        if (object == null && written == null && !isOwn(field.owner)) {
            return Vectors.constant(field, code.name().substring(0, code.name().lastIndexOf('.') + 1));
        }
        if (written != null && phase == Phase.CLASS && isOwn(field.owner)) {
            requireOnePath();
            if (written instanceof Pool pool) {
                pool.holdsStrips = field.name.contains(ScratchPool.STRIP);
            }
            statics.put(field.name, written);
            return written;
        }
        Value value = statics.get(field.name);
        if (value == null || written != null || !code.isPrivateAndFinal(field.name)) {
            throw new Fault("uses the field " + field.name + ", which is not a constant of its own");
        }
        return value;
    }

    @Override
    final Value create(String className) {
        if (phase == Phase.CLASS && className.equals(code.poolClass())) {
            return new Pool();
        }
        String name = className.replace('/', '.');
        try {
            if (name.startsWith("java.") && Throwable.class.isAssignableFrom(Class.forName(name))) {
                return new Values.Raised(Class.forName(name));
            }
            throw new Fault("makes a " + name);
        } catch (ClassNotFoundException e) {
            throw new Fault("needs the missing class " + name);
        }
    }

    @Override
    final Value newArray(Class<?> type, List<? extends Value> lengths) {
        if (phase == Phase.THREAD) {
            Polynomial length = Values.polynomial(lengths.get(lengths.size() - 1));
            if (lengths.size() == 1) {
                return new Scratch(type, length, trace);
            }
            ConcreteArray strips = new ConcreteArray(
                    type,
                    Values.known(lengths.get(0)),
                    row -> trace.array(type.componentType(), length, ExpectedTrace.strip(row)));
            strips.becomeReadOnly();
            return strips;
        }
        if (phase == Phase.CALL && !unrolled) {
            throw new Fault("allocates an array");
        }
        return zeros(type, lengths);
    }

    @Override
    final Class<?> resolve(Type type) {
        if (!type.getDescriptor().matches("\\[+[A-KM-Z]")) {
            throw new Fault("uses the type " + type.getClassName());
        }
        return MethodType.fromMethodDescriptorString("()" + type.getDescriptor(), null)
                .returnType();
    }

    @Override
    final boolean isInstance(Value value, Class<?> type) {
        throw new Fault("has a branch on a type");
    }

    @Override
    final Condition same(Value one, Value other) {
        return Condition.same(
                SymbolicArray.of(one).name(), SymbolicArray.of(other).name());
    }

    @Override
    final boolean followsData() {
        return unrolled;
    }

    @Override
    final void requireWritable() {
        requireOnePath();
    }

    @Override
    final void raise(Class<?> exception) {
        if (phase != Phase.CALL || trace.step().hasStored()) {
            throw new Fault("throws after it has written");
        }
        paths.raise(exception);
    }

    @Override
    final void mayThrow(Class<?> exception, Term flag) {
        paths.fail(exception, flag);
    }

    @Override
    final void lock(Value object) {
        throw new Fault("takes a lock");
    }

    @Override
    final Term whereReached(Term operand, int harmless) {
        return operand;
    }

    @Override
    final Condition unknown() {
        throw new Fault("has a branch that depends on its data");
    }

    @Override
    final void refuse(Value thrown, List<Condition> when) {
        if (phase != Phase.CALL
                || trace.isStarted()
                || !thrown.equals(new Values.Raised(IllegalArgumentException.class))) {
            String what = thrown instanceof Values.Raised raised ? raised.type().getSimpleName() : "an exception";
            throw new Fault("throws " + what + ", where only a guard may throw, and only IllegalArgumentException");
        }
        facts.refuse(when.toArray(Condition[]::new));
    }

    /**
     * The helpers that compare and copy rows have Object parameters, and their loops have constant counts, so they are
     * simply run.
     */
    @Override
    final @Nullable ExpectedTrace traceOfLoops(MethodNode method) {
        return method.desc.contains("Ljava/lang/Object;") ? null : trace;
    }

    /** A helper goes through the rows of one matrix. */
    @Override
    final int maxIterations() {
        return UserSpec.MAX_CELLS;
    }

    private boolean isOwn(String internalName) {
        return internalName.replace('/', '.').equals(code.name());
    }
}
