package dev.metagen.generator.interpret.syntax;

import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.BoxType;
import dev.metagen.generator.source.Callable;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Chooses among overloads (JLS 15.12.2): by widening first, then with boxing, then with varargs. */
public final class Overloads {
    private enum Phase {
        WIDENING,
        BOXING,
        VARARGS
    }

    private Overloads() {}

    public static <C extends Callable> @Nullable C choose(List<C> candidates, List<JavaType> arguments) {
        for (Phase phase : Phase.values()) {
            C best = null;
            for (C candidate : candidates) {
                if (accepts(candidate, arguments, phase)
                        && (best == null || isAsSpecific(candidate, best, arguments.size(), phase))) {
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

    private static boolean isAsSpecific(Callable one, Callable other, int arguments, Phase phase) {
        int count = Math.max(
                arguments,
                Math.max(one.parameterTypes().size(), other.parameterTypes().size()));
        return match(parameters(one, count, phase), parameters(other, count, phase), JavaType::fits);
    }

    private static boolean accepts(Callable method, List<JavaType> arguments, Phase phase) {
        return match(
                arguments,
                parameters(method, arguments.size(), phase),
                phase == Phase.WIDENING ? JavaType::fits : Overloads::converts);
    }

    private static boolean converts(JavaType argument, JavaType parameter) {
        if (argument instanceof Primitive primitive) {
            return primitive.fits(parameter) || new BoxType(primitive).fits(parameter);
        }
        // Without its source, we cannot tell what a foreign type accepts.
        return argument.fits(parameter)
                || argument.unboxed().fits(parameter)
                || (parameter instanceof ForeignType && !(argument instanceof BoxType));
    }

    private static boolean match(
            List<JavaType> given, List<JavaType> parameters, BiPredicate<JavaType, JavaType> fits) {
        boolean match = given.size() == parameters.size();
        for (int i = 0; match && i < given.size(); i++) {
            match = fits.test(given.get(i), parameters.get(i));
        }
        return match;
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
