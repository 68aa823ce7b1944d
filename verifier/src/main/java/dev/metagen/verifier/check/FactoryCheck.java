package dev.metagen.verifier.check;

import dev.metagen.spec.header.Binding;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.PassSpec;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.pass.Part;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.transform.DataType;
import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.VerificationFailure;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Checks that a kernel factory has an object for just its members' keys and types, which does nothing but call the right members. */
public final class FactoryCheck {
    private final Header factory;
    private final Classes classes;

    private FactoryCheck(Header factory, Classes classes) {
        this.factory = factory;
        this.classes = classes;
    }

    public static void run(Header factory, String source, List<Header> members) {
        FactoryCheck check = new FactoryCheck(factory, DispatcherCheck.compileWithStandIns(factory, source, members));
        List<Binding> bindings = Binding.of(members);
        Set<List<Object>> known = bindings.stream()
                .map(binding -> List.<Object>of(binding.type(), binding.key()))
                .collect(Collectors.toSet());
        bindings.forEach(check::bound);
        bindings.stream()
                .flatMap(binding -> DispatcherCheck.around(binding.key()).stream())
                .distinct()
                .forEach(key -> Stream.of(DataType.values())
                        .forEach(type -> check.supported(type, key, known.contains(List.of(type, key)))));
    }

    private void bound(Binding binding) {
        Object kernels = ask("bind", binding.type(), binding.key());
        requireCalls(kernels, binding, false);
        if (kernels != null && binding.spec() instanceof PassSpec spec) {
            PassLayout whole = spec.cut(Part.WHOLE).layout(binding.routines().get(0));
            require(coversPass(binding.kernels(), whole), binding.key());
            if (spec.vector() && whole.hasFallback()) {
                require(coversPass(binding.fallbacks(), whole), binding.key());
                requireCalls(get(kernels, "fallback"), binding, true);
            }
            require(!spec.vector() || get(kernels, "lanes").equals(whole.lanes()), binding.key());
            require(
                    whole.twiddledStage().isEmpty()
                            || Arrays.equals((double[]) get(kernels, "twiddleFormat"), whole.twiddleFormat()),
                    binding.key());
        }
    }

    /** Whether these classes are the pass itself, or parts that have each of its steps once. */
    private static boolean coversPass(List<Header> members, PassLayout whole) {
        int done = 0;
        for (Header member : members) {
            Part part = ((PassSpec) member.spec()).part();
            if (part.first() != done) {
                return false;
            }
            done = part.equals(Part.WHOLE) ? Part.places(whole) : part.end();
        }
        return done == Part.places(whole);
    }

    private void requireCalls(@Nullable Object kernels, Binding binding, boolean fallback) {
        for (Routine routine : binding.routines()) {
            Entry target = binding.entry(routine);
            List<Header> callees = binding.callees(routine, fallback);
            List<MethodNode> methods = kernels == null
                    ? List.of()
                    : new Bytecode(classes.bytecode(kernels.getClass().getName()))
                            .methods().stream()
                                    .filter(method -> method.name.equals(target.name()))
                                    .toList();
            if (kernels == null || methods.size() != 1 || !onlyCalls(path(methods.get(0), kernels), callees, target)) {
                throw new VerificationFailure(factory.className() + " does not bind " + binding.key() + " to "
                        + callees.get(0).simpleName() + "." + target + ".");
            }
        }
    }

    private void supported(DataType type, List<Integer> key, boolean known) {
        require(
                Boolean.valueOf(known).equals(ask("supports", type, key)) && (ask("bind", type, key) != null) == known,
                key);
    }

    private void require(boolean holds, List<Integer> key) {
        if (!holds) {
            throw new VerificationFailure(
                    factory.className() + " is wrong about " + key + ". Generate the folder again.");
        }
    }

    /** Null if the factory throws. */
    private @Nullable Object ask(String method, DataType type, List<Integer> key) {
        try {
            return classes.declared(factory.className(), method, null)
                    .with(Stream.concat(Stream.of(type.primitive().arrayType()), key.stream())
                            .toArray());
        } catch (Classes.Thrown e) {
            return null;
        }
    }

    private Object get(Object kernels, String name) {
        try {
            Method getter = kernels.getClass().getMethod(name);
            getter.setAccessible(true);
            return getter.invoke(kernels);
        } catch (ReflectiveOperationException e) {
            throw new VerificationFailure(factory.className() + " gives no " + name + ". Generate the folder again.");
        }
    }

    /** Whether some code passes its parameters, in order, to each of the callees, and then returns. */
    private static boolean onlyCalls(List<AbstractInsnNode> code, List<Header> callees, Entry target) {
        int length = target.parameters().size() + 1;
        return code.size() == callees.size() * length + 1
                && code.get(code.size() - 1).getOpcode() == Opcodes.RETURN
                && IntStream.range(0, code.size() - 1)
                        .allMatch(i -> (i + 1) % length != 0
                                ? code.get(i) instanceof VarInsnNode load && load.var == i % length + 1
                                : code.get(i) instanceof MethodInsnNode call
                                        && call.owner.equals(callees.get(i / length)
                                                .className()
                                                .replace('.', '/'))
                                        && (call.name + call.desc).equals(Bytecode.key(target)));
    }

    /**
     * The instructions that a method of this object executes, up to the first return. A switch on 0, or on a final field of the object,
     * always goes one way. Casts change no value, and are left out.
     */
    private static List<AbstractInsnNode> path(MethodNode method, Object kernels) {
        List<AbstractInsnNode> code = new ArrayList<>();
        AbstractInsnNode next = method.instructions.getFirst();
        // A path that is longer than the method has a loop.
        for (int steps = 0; next != null && steps < method.instructions.size(); steps++) {
            AbstractInsnNode instruction = next;
            Integer key = instruction instanceof TableSwitchInsnNode || instruction instanceof LookupSwitchInsnNode
                    ? takeKey(code, kernels)
                    : null;
            if (key != null) {
                next = target(instruction, key);
            } else {
                if (!isMark(instruction) && instruction.getOpcode() != Opcodes.CHECKCAST) {
                    code.add(instruction);
                }
                next = instruction.getOpcode() == Opcodes.RETURN ? null : instruction.getNext();
            }
        }
        return code;
    }

    /** If the code so far only pushes a known number, this removes that code, and returns the number. */
    private static @Nullable Integer takeKey(List<AbstractInsnNode> code, Object kernels) {
        Integer key = code.size() == 1 && code.get(0).getOpcode() == Opcodes.ICONST_0 ? 0 : null;
        if (code.size() == 2
                && code.get(0) instanceof VarInsnNode self
                && self.var == 0
                && code.get(1) instanceof FieldInsnNode read
                && read.getOpcode() == Opcodes.GETFIELD) {
            try {
                Field field = kernels.getClass().getDeclaredField(read.name);
                field.setAccessible(true);
                key = Modifier.isFinal(field.getModifiers()) ? field.getInt(kernels) : null;
            } catch (ReflectiveOperationException e) {
                return null;
            }
        }
        if (key != null) {
            code.clear();
        }
        return key;
    }

    private static AbstractInsnNode target(AbstractInsnNode jump, int key) {
        if (jump instanceof TableSwitchInsnNode table) {
            return key < table.min || key > table.max ? table.dflt : table.labels.get(key - table.min);
        }
        LookupSwitchInsnNode lookup = (LookupSwitchInsnNode) jump;
        return lookup.keys.contains(key) ? lookup.labels.get(lookup.keys.indexOf(key)) : lookup.dflt;
    }

    /** A label or a frame. */
    private static boolean isMark(AbstractInsnNode node) {
        return node.getOpcode() < 0;
    }
}
