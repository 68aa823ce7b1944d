package dev.metagen.verifier.formula;

import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.user.Original;
import dev.metagen.verifier.run.Fault;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/** The JDK's static methods from numbers to a number. */
public final class NumberFunctions {
    private static final Pattern OWNER =
            Pattern.compile("java/lang/(Math|StrictMath|Integer|Long|Short|Byte|Float|Double)");
    private static final Pattern DESCRIPTOR = Pattern.compile("\\([BCSIJFDZ]{1,3}\\)[BCSIJFDZ]");

    private NumberFunctions() {}

    public static boolean has(MethodInsnNode call) {
        return call.getOpcode() == Opcodes.INVOKESTATIC
                && OWNER.matcher(call.owner).matches()
                && DESCRIPTOR.matcher(call.desc).matches();
    }

    public static DataType resultOf(MethodInsnNode call) {
        return DataType.of(type(call).returnType());
    }

    /** A NOP before a call of StrictMath says that the class was written with Math, and has been rewritten. */
    public static Mapping mapping(MethodInsnNode call) {
        boolean inMath = call.owner.equals("java/lang/Math");
        boolean rewritten = call.getPrevious() != null && call.getPrevious().getOpcode() == Opcodes.NOP;
        boolean loose = (inMath || rewritten) && Original.LOOSE_FUNCTIONS.contains(call.name);
        try {
            Class<?> owner = loose ? StrictMath.class : Class.forName(call.owner.replace('/', '.'));
            return new Mapping.Call(owner.getMethod(call.name, type(call).parameterArray()), loose);
        } catch (ReflectiveOperationException e) {
            throw new Fault("calls " + call.name + ", which this JDK lacks");
        }
    }

    /** What a call throws on some data, if anything. */
    public static @Nullable Class<?> hazard(String name, List<Term> operands) {
        // Constants other than 0 are harmless as a divisor. As bounds, a real run shows whether they are.
        boolean byData = !operands.stream().skip(1).allMatch(Term::isConstant);
        if (name.endsWith("Exact") || (byData && name.matches("(floor|ceil)(Div|Mod)|(divide|remainder)Unsigned"))) {
            return ArithmeticException.class;
        }
        return byData && name.equals("clamp") ? IllegalArgumentException.class : null;
    }

    private static MethodType type(MethodInsnNode call) {
        return MethodType.fromMethodDescriptorString(call.desc, null);
    }
}
