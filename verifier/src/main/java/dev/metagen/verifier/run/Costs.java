package dev.metagen.verifier.run;

import dev.metagen.spec.header.OpCount;
import org.objectweb.asm.Opcodes;

/** What an instruction counts as, if it works on data. */
public final class Costs {
    private Costs() {}

    /** For a method of Math, or of the Vector API. */
    public static OpCount of(String method) {
        return switch (method) {
            case "add", "sub" -> OpCount.ADD;
            case "mul", "multiplyHigh" -> OpCount.MUL;
            case "fma" -> OpCount.FMA;
            case "neg" -> OpCount.NEGATION;
            case "div", "abs", "min", "max", "sqrt" -> OpCount.OTHER;
            default -> OpCount.ZERO;
        };
    }

    /** The JVM numbers its arithmetic instructions by operation, and within that by type. */
    public static OpCount of(int opcode) {
        if (opcode < Opcodes.IADD || opcode > Opcodes.LXOR) {
            return OpCount.ZERO;
        }
        if (opcode >= Opcodes.INEG && opcode <= Opcodes.DNEG) {
            return OpCount.NEGATION;
        }
        return opcode <= Opcodes.DSUB ? OpCount.ADD : opcode <= Opcodes.DMUL ? OpCount.MUL : OpCount.OTHER;
    }
}
