package dev.metagen.verifier.proof;

import dev.metagen.spec.user.Frozen;
import dev.metagen.verifier.formula.DecisionDiagrams;
import dev.metagen.verifier.formula.Term;
import java.util.Map;
import java.util.Optional;

/** Compares the checks that an unrolled kernel makes on its data with those of its original. */
public final class Rejections {
    private Rejections() {}

    /** Says how the two differ in the inputs on which they throw, or in what they throw. */
    public static Optional<String> difference(
            DecisionDiagrams choices, PostState kernel, PostState original, Frozen frozen) {
        if (!any(choices, kernel).equals(any(choices, original))) {
            return Optional.of("it does not throw on just the data on which the original does");
        }
        for (Map.Entry<Class<?>, Term> found : kernel.thrown().entrySet()) {
            for (Map.Entry<Class<?>, Term> wanted : original.thrown().entrySet()) {
                if (!standsFor(found.getKey(), wanted.getKey(), frozen)
                        && !choices.and(found.getValue(), wanted.getValue()).equals(DecisionDiagrams.NO)) {
                    return Optional.of("it throws " + found.getKey().getName() + " where the original throws "
                            + wanted.getKey().getName());
                }
            }
        }
        return Optional.empty();
    }

    /**
     * A kernel can throw only the JDK's unchecked exceptions. Only the user can allow one exception in place of
     * another.
     */
    public static boolean standsFor(Class<?> found, Class<?> wanted, Frozen frozen) {
        if (found == wanted || !frozen.replaces(wanted)) {
            return found == wanted;
        }
        boolean unchecked = RuntimeException.class.isAssignableFrom(wanted) || Error.class.isAssignableFrom(wanted);
        return unchecked ? found.isAssignableFrom(wanted) : found == IllegalArgumentException.class;
    }

    private static Term any(DecisionDiagrams choices, PostState postState) {
        return postState.thrown().values().stream().reduce(DecisionDiagrams.NO, choices::or);
    }
}
