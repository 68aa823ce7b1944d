package dev.metagen.verifier.symbolic;

import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.user.FieldAdapter;
import dev.metagen.spec.user.Logging;
import dev.metagen.verifier.formula.Condition;
import dev.metagen.verifier.formula.DecisionDiagrams;
import dev.metagen.verifier.formula.Facts;
import dev.metagen.verifier.formula.Term;
import dev.metagen.verifier.formula.Terms;
import dev.metagen.verifier.original.Linker;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Value;

/** Reads a user's method as javac compiled it, so the formula owes nothing to the generator's own reading of Java. */
public final class OriginalMachine extends Machine {
    /** Both are above what the generator allows an original. */
    private static final int MAX_DEPTH = 6000;

    private static final int MAX_ITERATIONS = 60_000_000;

    private final Linker linker;
    private final Heap heap;
    private final Library library;
    private final Set<List<String>> compared = new HashSet<>();
    private boolean locks;
    private int unknowns;
    private int depth;

    /** @param classes which have been set up, and have run once for real */
    public OriginalMachine(Classes classes, Terms terms, Facts facts) {
        super(terms, facts);
        linker = new Linker(classes);
        heap = new Heap(linker);
        library = new Library(this, linker, heap);
    }

    /** Follows a call of a method whose name no other method of its class has. */
    public Value read(String className, String method, @Nullable Object receiver, List<Value> arguments) {
        try {
            return run(
                    linker.named(linker.type(className), method),
                    Stream.concat(
                                    Stream.ofNullable(receiver).map(real -> heap.copy(real, Object.class)),
                                    arguments.stream())
                            .toList());
        } catch (LinkageError | TypeNotPresentException | StackOverflowError e) {
            throw new Fault("fails with " + e);
        }
    }

    /** The pairs of the caller's arrays that the method took to be different ones. */
    public Set<List<String>> compared() {
        return compared;
    }

    /** A field in which the method carries a number from one call to the next. */
    public Optional<String> state() {
        return heap.state();
    }

    /** Whether the method takes a lock that another thread could take too. */
    public boolean locks() {
        return locks;
    }

    private Value run(MethodNode method, List<? extends Value> arguments) {
        if (++depth > MAX_DEPTH) {
            throw new Fault("nests too deeply");
        }
        if (Modifier.isSynchronized(method.access)) {
            lock(Modifier.isStatic(method.access) ? Values.NULL : arguments.get(0));
        }
        try {
            return new Execution(this, method, arguments).run();
        } finally {
            depth--;
        }
    }

    @Override
    Value invoke(MethodInsnNode call, List<? extends Value> arguments) {
        if (!arguments.isEmpty()
                && arguments.get(0) instanceof Values.Raised raised
                && call.getOpcode() != Opcodes.INVOKESTATIC) {
            return raised;
        }
        if (call.name.equals(FieldAdapter.GET) || call.name.equals(FieldAdapter.SET)) {
            return wire(arguments);
        }
        if (Logging.isLogger(call.owner)) {
            Value level = arguments.size() > 1 ? arguments.get(1) : Values.NULL;
            boolean ofJdk = call.desc.matches("\\(Ljava/[\\w/$]+Level;.*");
            if (!Logging.isQuiet(
                    call.owner, call.name, ofJdk && level instanceof Values.Known known ? "" + known.object() : "")) {
                throw new Fault("logs with " + call.name + ", which may be a warning");
            }
            return newValue(Type.getReturnType(call.desc));
        }
        boolean virtual = call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE;
        Linker.Callee callee =
                linker.callee(call, virtual && arguments.get(0) instanceof Heap.Instance object ? object.type : null);
        if (callee.code() == null) {
            return library.call(callee.owner(), call, arguments);
        }
        if (virtual && !(arguments.get(0) instanceof Heap.Instance)) {
            throw new Fault("calls " + call.name + " on an object that is null or unknown");
        }
        return run(callee.code(), arguments);
    }

    @Override
    Value link(InvokeDynamicInsnNode call, List<? extends Value> arguments) {
        if (call.name.equals("typeSwitch") || call.name.equals("enumSwitch")) {
            return Term.of(PatternSwitches.match(this, call, arguments.get(0), Values.known(arguments.get(1))));
        }
        return call.name.equals("makeConcatWithConstants")
                ? library.concatenate(call, arguments)
                : newValue(Type.getReturnType(call.desc));
    }

    @Override
    Value field(FieldInsnNode field, @Nullable Value object, @Nullable Value written) {
        return field(linker.field(field), object, written);
    }

    private Value field(Field field, @Nullable Value object, @Nullable Value written) {
        if (object instanceof Heap.Instance instance && instance.either != null) {
            Heap.Either either = instance.either;
            Value yes = field(field, either.yes(), null);
            Value no = field(field, either.no(), null);
            if (written != null) {
                field(field, either.yes(), select(either.flag(), written, yes));
                field(field, either.no(), select(either.flag(), no, written));
            }
            return select(either.flag(), yes, no);
        }
        if (written == null) {
            return heap.get(field, object);
        }
        requireWritable();
        if (forks > 0 && !(object instanceof Heap.Instance instance && instance.born == paths.epoch())) {
            paths.remember(new Heap.FieldSlot(heap, field, object));
        }
        heap.set(field, object, written);
        return written;
    }

    /** What the methods of {@link FieldAdapter} do by reflection. */
    private Value wire(List<? extends Value> arguments) {
        Value owner = arguments.get(0);
        Class<?> type = owner instanceof Values.Known known && known.object() instanceof String name
                ? linker.type(name)
                : Heap.classOf(owner);
        Field field = Linker.field(type, String.valueOf(((Values.Known) arguments.get(1)).object()));
        Value object = owner instanceof Values.Known ? null : owner;
        if (arguments.size() > 2) {
            return field(
                    field,
                    object,
                    field.getType().isPrimitive() ? Library.unboxed(arguments.get(2)) : arguments.get(2));
        }
        Value value = field(field, object, null);
        return field.getType().isPrimitive() ? Library.boxed(field.getType(), value) : value;
    }

    @Override
    Value create(String className) {
        Class<?> type = linker.type(className);
        if (Throwable.class.isAssignableFrom(type)) {
            return new Values.Raised(type);
        }
        Heap.Instance instance = new Heap.Instance(type, null);
        instance.born = paths.epoch();
        return linker.isUsers(type) || type == Object.class || Library.isBox(type) ? instance : newValue(null);
    }

    @Override
    Value newArray(Class<?> type, List<? extends Value> lengths) {
        return zeros(type, lengths);
    }

    @Override
    Class<?> resolve(Type type) {
        return linker.type(type.getInternalName());
    }

    @Override
    boolean isInstance(Value value, Class<?> type) {
        return !value.equals(Values.NULL) && type.isAssignableFrom(Heap.classOf(value));
    }

    @Override
    Condition same(Value one, Value other) {
        if (one instanceof EitherArray || other instanceof EitherArray) {
            return unknown();
        }
        if (one instanceof SymbolicArray a
                && other instanceof SymbolicArray b
                && a.type() == b.type()
                && !a.name().isEmpty()
                && !b.name().isEmpty()) {
            compared.add(List.of(a.name(), b.name()));
        }
        return Branches.NEVER;
    }

    @Override
    boolean followsData() {
        return true;
    }

    @Override
    void requireWritable() {
        if (doubts > 0) {
            throw new Fault("has a branch that cannot be followed");
        }
    }

    @Override
    void raise(Class<?> exception) {
        raised.add(exception);
        paths.raise(exception);
    }

    @Override
    void mayThrow(Class<?> exception, Term flag) {
        if (!flag.equals(DecisionDiagrams.NO)) {
            requireWritable();
            raised.add(exception);
            paths.fail(exception, flag);
        }
    }

    @Override
    void lock(Value object) {
        locks |= !(object instanceof Heap.Instance instance && instance.real == null && instance.either == null);
    }

    @Override
    Term whereReached(Term operand, int harmless) {
        DataType type = operand.type();
        return choices.select(
                paths.reach(), operand, type.isFloating() ? Term.real(type, harmless) : Term.constant(type, harmless));
    }

    @Override
    Condition unknown() {
        return Condition.equal(Polynomial.symbol("#unknown" + unknowns++), Polynomial.ZERO);
    }

    @Override
    void refuse(Value thrown, List<Condition> when) {
        throw new Fault("throws on arguments that the kernel takes");
    }

    @Override
    int maxIterations() {
        return MAX_ITERATIONS;
    }

    @Override
    @Nullable
    ExpectedTrace traceOfLoops(MethodNode method) {
        return null;
    }
}
