package dev.metagen.spec.pass;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Passes whose kernels have the same signature, and so the same Java type. The generator writes one factory for each family.
 *
 * @param name the factory's name, without {@code Kernels}
 * @param constants what the factory tells the runtime about the passes' geometry, by the name of a Java constant
 */
public record Family(String name, Map<String, Kind> parameters, Map<String, Integer> constants) {
    /** The Java type of a parameter. */
    public enum Kind {
        /** An array of the kernel's own type. */
        CELLS,
        /** An {@code int[]} of positions in another array. */
        INDICES,
        NUMBER
    }

    /** @param signature as in Java, with {@code A} for the kernel's array type: {@code "A data, int offset, int[] starts"} */
    public static Family of(String name, String signature) {
        Map<String, Kind> parameters = new LinkedHashMap<>();
        for (String parameter : signature.split(", ", -1)) {
            String[] words = parameter.split(" ", -1);
            parameters.put(
                    words[1], words[0].equals("A") ? Kind.CELLS : words[0].equals("int") ? Kind.NUMBER : Kind.INDICES);
        }
        return new Family(name, parameters, Map.of());
    }

    /** Whether a parameter says where an operand begins in its array. The name of such a parameter ends in "offset". */
    public static boolean isOffset(String parameter) {
        return parameter.equals("offset") || parameter.endsWith("Offset");
    }

    public Family withConstant(String constant, int value) {
        return new Family(name, parameters, Map.of(constant, value));
    }

    /** A pass of this family that is a single loop nest. */
    public Pass pass(String pass, Pass.Inverse inverse, Bundle bundle, Function<PassShape, Nest> nest) {
        return new Pass(pass, this, inverse, false, bundle, shape -> List.of(nest.apply(shape)));
    }
}
