package dev.metagen.verifier.check;

import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.OpCount;
import dev.metagen.spec.header.PassSpec;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.header.Spec;
import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Tally;
import dev.metagen.verifier.run.VerificationFailure;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/** Checks a class without running it: small methods, no unstated public one, and the arithmetic that its header states. */
public final class BytecodeCheck {
    /** HotSpot never compiles a method over 8,000 bytes. The rest is room for other compilers and for agents. */
    public static final int METHOD_LIMIT = 7000;

    private BytecodeCheck() {}

    public static void shape(Header header, Bytecode code) {
        List<String> promised = header.entries().stream().map(Bytecode::key).toList();
        for (MethodNode method : code.methods()) {
            String name = header.className() + "." + method.name;
            if (code.size(method) >= METHOD_LIMIT) {
                throw new VerificationFailure(name + " has " + code.size(method)
                        + " bytes of bytecode, but must stay under " + METHOD_LIMIT + " for the JIT to compile it.");
            }

            if ((method.access & Opcodes.ACC_PUBLIC) != 0 && !promised.contains(method.name + method.desc)) {
                throw new VerificationFailure(name + " is public, but the header does not state what it computes.");
            }
        }
    }

    /** Checks that the operations in the bytecode are those that the header states. */
    public static void count(Header header, Routine routine, Bytecode code) {
        Spec spec = header.spec();
        for (Entry entry : spec.entries(routine)) {
            Tally tally = code.tally(entry);
            // A kernel for columns does its work twice: on vectors, and on the columns that are left over.
            List<OpCount> counts = spec.vector() && !(spec instanceof PassSpec)
                    ? List.of(tally.vector(), tally.scalar())
                    : List.of(tally.vector().plus(tally.scalar()));
            counts.forEach(counted -> count(header, routine, entry, counted));
        }
    }

    public static void count(Header header, Routine routine, Entry entry, OpCount counted) {
        if (!counted.equals(header.costs().get(routine))) {
            throw new VerificationFailure(header.className() + "." + entry + " has " + counted
                    + " in its bytecode, but its header states "
                    + header.costs().get(routine) + ".");
        }
    }
}
