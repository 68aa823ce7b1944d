package dev.metagen.verifier.symbolic;

import dev.metagen.verifier.formula.Condition;
import dev.metagen.verifier.formula.Facts;
import dev.metagen.verifier.formula.Terms;
import dev.metagen.verifier.math.Polynomial;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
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

    private static final int MAX_ROUNDS = 60_000_000;

    private final Linker linker;
    private final Heap heap;
    private final Library library;
    private final Set<List<String>> compared = new HashSet<>();
    private boolean catches;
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

    /** Says what the method does that its formulas do not show. */
    public Optional<String> doubt() {
        return catches
                ? Optional.of("may catch a division by zero")
                : heap.state().map(field -> "carries state in the field " + field);
    }

    private Value run(MethodNode method, List<? extends Value> arguments) {
        if (++depth > MAX_DEPTH) {
            throw new Fault("nests too deeply");
        }
        int divisions = arithmetic.divisions;
        Value result = new Execution(this, method, arguments).run();
        catches |= arithmetic.divisions > divisions
                && method.tryCatchBlocks.stream()
                        .anyMatch(block -> block.type != null
                                && linker.type(block.type).isAssignableFrom(ArithmeticException.class));
        depth--;
        return result;
    }

    @Override
    Value invoke(MethodInsnNode call, List<? extends Value> arguments) {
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
        return call.name.equals("makeConcatWithConstants")
                ? library.concatenate(call, arguments)
                : newValue(Type.getReturnType(call.desc));
    }

    @Override
    Value field(FieldInsnNode field, @Nullable Value object, @Nullable Value written) {
        if (written == null) {
            return heap.get(linker.field(field), object);
        }
        requireOnePath();
        heap.set(linker.field(field), object, written);
        return written;
    }

    @Override
    Value create(String className) {
        Class<?> type = linker.type(className);
        return linker.isUsers(type) || type == Object.class ? new Heap.Instance(type, null) : newValue(null);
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
    Condition unknown() {
        return Condition.equal(Polynomial.symbol("#unknown" + unknowns++), Polynomial.ZERO);
    }

    @Override
    void refuse(Value thrown, List<Condition> when) {
        throw new Fault("throws on arguments that the kernel takes");
    }

    @Override
    int maxRounds() {
        return MAX_ROUNDS;
    }

    @Override
    @Nullable
    Script scriptOfLoops(MethodNode method) {
        return null;
    }
}
