package dev.metagen.generator.interpret;

import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.Callable;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.JavaType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses among overloads (JLS 15.12.2): by widening first, then with boxing, then with varargs. */
final class Overloads {
    private enum Phase {
        WIDENING,
        BOXING,
        VARARGS
    }

    private Overloads() {}

    static <C extends Callable> @Nullable C choose(List<C> candidates, List<JavaType> arguments) {
        for (Phase phase : Phase.values()) {
            C best = null;
            for (C candidate : candidates) {
                if (accepts(candidate, arguments, phase)
                        && (best == null || accepts(best, parameters(candidate, arguments.size(), phase), phase))) {
                    best = candidate;
                }
            }
            if (best != null) {
                return best;
            }
        }
        return null;
    }

    /** Whether the trailing arguments of this call must be gathered into an array. */
    static boolean gathers(Callable method, List<Value> arguments) {
        return method.isVarArgs()
                && !accepts(method, arguments.stream().map(Value::type).toList(), Phase.BOXING);
    }

    private static boolean accepts(Callable method, List<JavaType> arguments, Phase phase) {
        List<JavaType> parameters = parameters(method, arguments.size(), phase);
        if (parameters.size() != arguments.size()) {
            return false;
        }
        for (int i = 0; i < arguments.size(); i++) {
            // Without its source, we cannot tell what a foreign type accepts.
            boolean loosely = phase != Phase.WIDENING && parameters.get(i) instanceof ForeignType;
            if (!arguments.get(i).fits(parameters.get(i)) && !loosely) {
                return false;
            }
        }
        return true;
    }

    private static List<JavaType> parameters(Callable method, int count, Phase phase) {
        if (phase != Phase.VARARGS || !method.isVarArgs()) {
            return method.parameterTypes();
        }
        List<JavaType> parameters = new ArrayList<>(method.parameterTypes());
        JavaType repeated = ((ArrayType) parameters.remove(parameters.size() - 1)).component();
        while (parameters.size() < count) {
            parameters.add(repeated);
        }
        return parameters;
    }
}
