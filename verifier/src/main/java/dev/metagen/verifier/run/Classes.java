package dev.metagen.verifier.run;

import dev.metagen.spec.header.Entry;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Freshly compiled classes. They see the JDK, each other and a class path, and nothing of Metagen. */
public class Classes extends URLClassLoader {
    private final Function<String, byte @Nullable []> compiled;

    /** Such a loader needs no closing. */
    public Classes(Function<String, byte @Nullable []> compiled) {
        this(compiled, List.of());
    }

    protected Classes(Function<String, byte @Nullable []> compiled, List<Path> classPath) {
        super(classPath.stream().map(Classes::url).toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        this.compiled = compiled;

        // Assertions are off in a kernel, whatever the flags of this JVM.
        clearAssertionStatus();
    }

    /** Final, since the constructor calls it. */
    @Override
    public final void clearAssertionStatus() {
        super.clearAssertionStatus();
    }

    /** A public static method, ready to call. What it throws reaches the caller as a {@link Thrown}. */
    @FunctionalInterface
    public interface Call {
        @Nullable
        Object with(Object... arguments);
    }

    /** Carries what the code under test threw. */
    public static final class Thrown extends RuntimeException {
        private static final long serialVersionUID = 1;

        Thrown(@Nullable Throwable cause) {
            super(describe(cause), cause);
        }

        /** A user's exception may build its message from a file, which it cannot read here. */
        private static String describe(@Nullable Throwable cause) {
            try {
                return String.valueOf(cause);
            } catch (RuntimeException e) {
                return Objects.requireNonNull(cause).getClass().getName();
            }
        }
    }

    public boolean has(String className) {
        return compiled.apply(className) != null;
    }

    public byte[] bytecode(String className) {
        byte[] bytes = compiled.apply(className);
        if (bytes == null) {
            throw new VerificationFailure("The file of " + className + " does not declare that class.");
        }
        return bytes;
    }

    /** The bytes of a class that was compiled, or that lies on the class path. */
    public final byte[] bytesOf(String className) throws IOException {
        byte[] fresh = compiled.apply(className);
        return fresh != null ? fresh : fromClassPath(className);
    }

    /** The bytes that a proof reads. */
    public byte[] classFile(String className) throws IOException {
        return bytesOf(className);
    }

    /** The bytes from which a class is defined. */
    protected byte[] runnable(String className) throws IOException {
        return classFile(className);
    }

    private byte[] fromClassPath(String className) throws IOException {
        try (InputStream in = getResourceAsStream(className.replace('.', '/') + ".class")) {
            if (in == null) {
                throw new IOException(className + " is missing");
            }
            return in.readAllBytes();
        }
    }

    public Call method(String className, Entry entry) {
        return calling(find(className, entry), null);
    }

    /** A method of any access, whose name no other method of its class has. */
    public Call declared(String className, String name, @Nullable Object receiver) {
        try {
            Method method = Stream.of(loadClass(className).getDeclaredMethods())
                    .filter(found -> found.getName().equals(name))
                    .findFirst()
                    .orElseThrow(NoSuchMethodException::new);
            method.setAccessible(true);
            return calling(method, receiver);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new Thrown(e);
        }
    }

    private static URL url(Path path) {
        try {
            return path.toUri().toURL();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Call calling(Method method, @Nullable Object receiver) {
        return arguments -> {
            try {
                return method.invoke(receiver, arguments);
            } catch (InvocationTargetException e) {
                throw new Thrown(e.getCause());
            } catch (IllegalAccessException | LinkageError e) {
                throw new Thrown(e);
            }
        };
    }

    private Method find(String className, Entry entry) {
        try {
            Method method = loadClass(className).getMethod(entry.name(), entry.types());
            if (Modifier.isStatic(method.getModifiers()) && method.getReturnType() == entry.returns()) {
                return method;
            }
            throw new NoSuchMethodException();
        } catch (ReflectiveOperationException e) {
            throw new VerificationFailure(className + " has no public static method " + entry + ".");
        }
    }

    /** All classes are defined alike, so a compiled one may join a package of a sealed or signed jar. */
    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try {
            byte[] bytes = runnable(name);
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException | IllegalArgumentException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
