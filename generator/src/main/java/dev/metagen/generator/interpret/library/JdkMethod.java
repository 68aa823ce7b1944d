package dev.metagen.generator.interpret.library;

import dev.metagen.generator.interpret.Refusal;
import dev.metagen.generator.interpret.values.Value;
import dev.metagen.generator.source.Callable;
import dev.metagen.generator.source.ForeignType;
import dev.metagen.generator.source.JavaType;
import dev.metagen.generator.source.Primitive;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A pure function of the JDK from numbers to a number. These are the only methods that the interpreter really executes.
 */
public record JdkMethod(Method method, List<JavaType> parameterTypes, Primitive returnType) implements Callable {
    private static final List<Class<?>> ALLOWED = List.of(
            Math.class,
            StrictMath.class,
            Integer.class,
            Long.class,
            Short.class,
            Byte.class,
            Double.class,
            Float.class);
    private static final Map<String, List<JdkMethod>> BY_NAME = index();

    public static List<JdkMethod> named(ForeignType owner, String name) {
        return BY_NAME.getOrDefault(owner.name() + "." + name, List.of());
    }

    /** The allowed class of this name, if it is one. */
    static @Nullable Class<?> allowedClass(ForeignType type) {
        return ALLOWED.stream()
                .filter(allowed -> allowed.getName().equals(type.name()))
                .findFirst()
                .orElse(null);
    }

    private static Map<String, List<JdkMethod>> index() {
        Map<String, List<JdkMethod>> index = new HashMap<>();
        for (Class<?> owner : ALLOWED) {
            for (Method method : owner.getMethods()) {
                List<JavaType> parameters = new ArrayList<>();
                for (Class<?> parameter : method.getParameterTypes()) {
                    Primitive type = Primitive.named(parameter.getName());
                    if (type != null && parameter.isPrimitive()) {
                        parameters.add(type);
                    }
                }
                Primitive result = Primitive.named(method.getReturnType().getName());
                // Without parameters there is only Math.random, which is not a function.
                if (Modifier.isStatic(method.getModifiers())
                        && result != null
                        && !parameters.isEmpty()
                        && parameters.size() == method.getParameterCount()) {
                    index.computeIfAbsent(owner.getName() + "." + method.getName(), key -> new ArrayList<>())
                            .add(new JdkMethod(portable(method), parameters, result));
                }
            }
        }
        return index;
    }

    /** The counterpart of a method that gives the same result on every JDK and processor. */
    private static Method portable(Method method) {
        Class<?> owner = method.getDeclaringClass() == Math.class ? StrictMath.class : method.getDeclaringClass();
        try {
            return owner.getMethod(method.getName().replace("Raw", ""), method.getParameterTypes());
        } catch (NoSuchMethodException e) {
            return method;
        }
    }

    @Override
    public boolean isVarArgs() {
        return false;
    }

    /** The arguments must be known, and of the parameters' types. */
    Object invoke(List<Value> arguments) {
        try {
            return method.invoke(null, arguments.stream().map(JdkMethod::boxed).toArray());
        } catch (InvocationTargetException e) {
            throw Refusal.thrown(String.valueOf(e.getCause()));
        } catch (IllegalAccessException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    public static Object boxed(Value known) {
        if (known instanceof Value.Real real) {
            return real.type() == Primitive.FLOAT ? (Object) (float) real.value() : (Object) real.value();
        }
        Value.Whole whole = (Value.Whole) known;
        return switch (whole.type()) {
            case BOOLEAN -> (Object) (whole.value() != 0);
            case BYTE -> (Object) (byte) whole.value();
            case SHORT -> (Object) (short) whole.value();
            case CHAR -> (Object) (char) whole.value();
            case INT -> (Object) (int) whole.value();
            default -> (Object) whole.value();
        };
    }
}
