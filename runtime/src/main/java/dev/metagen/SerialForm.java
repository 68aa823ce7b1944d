package dev.metagen;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/**
 * What a stream holds of a plan or a shape: a call of its factory. Reading makes that call, with all its checks. Released names and
 * their arguments stay readable.
 *
 * <p>This class is not a record, because Java ignores the {@code serialVersionUID} of a record when it reads one.
 */
@SuppressWarnings("serial")
final class SerialForm implements Serializable {
    /** A new format raises {@link #FORMAT}, and not this. Java refuses another value here before this class can name the remedy. */
    private static final long serialVersionUID = 1;

    private static final int FORMAT = 1;

    private static final String UNKNOWN = "This program has no such plan. Use the release of Metagen that wrote it,"
            + " and if the program is shrunk, keep the plan's class";

    /** The version of the format. Streams of 0.2.0 lack this field, and count as format 1. */
    private int format = FORMAT;

    /** The simple name of a class, and perhaps a dot and one of its factories. */
    private String factory;

    private Object[] arguments;

    private SerialForm(String factory, Object[] arguments) {
        this.factory = factory;
        this.arguments = arguments;
    }

    /** The result is an Object, so that a program that writes no plan never loads this class. */
    static Object of(String factory, Object... arguments) {
        return new SerialForm(factory, arguments);
    }

    /** It throws by itself, since a throw in a plan would load the exception with every program. */
    @SuppressWarnings("DoNotCallSuggester")
    static void refuseFields() throws InvalidObjectException {
        throw new InvalidObjectException(
                "The stream holds the fields of a plan or a shape, not its parameters. Write it again");
    }

    static IllegalArgumentException unknown() {
        return new IllegalArgumentException(UNKNOWN);
    }

    /** The plan or the shape that a form stands for. Any other value is returned as it is. */
    static Object resolved(Object value) {
        return value instanceof SerialForm form ? form.call() : value;
    }

    String factory() {
        return factory;
    }

    <T> T get(int index, Class<T> type) {
        return type.cast(resolved(arguments[index]));
    }

    boolean hasShape() {
        return arguments[0] instanceof Shape;
    }

    Shape shape(int index) {
        return get(index, Shape.class);
    }

    int whole(int index) {
        return get(index, Integer.class);
    }

    double real(int index) {
        return get(index, Double.class);
    }

    /** Calls the class's method {@code read}. Naming the classes here would make a shrinker keep every plan, with all its kernels. */
    private Object call() {
        String name = "dev.metagen." + factory.split("\\.", -1)[0];
        try {
            Method read = Class.forName(name, false, SerialForm.class.getClassLoader())
                    .getDeclaredMethod("read", SerialForm.class);
            return requireNonNull(read.invoke(null, this));
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) requireNonNull(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw unknown();
        }
    }

    /** The format is checked first, since a later one may have other fields, or classes that this release lacks. */
    private void readObject(ObjectInputStream stream) throws IOException, ClassNotFoundException {
        ObjectInputStream.GetField fields = stream.readFields();
        format = fields.get("format", 1);
        if (format > FORMAT) {
            throw new InvalidObjectException("The stream holds a plan or a shape in format " + format
                    + ", but this release of Metagen reads only up to format " + FORMAT
                    + ". Use the release that wrote it, or a later one");
        }
        // If a class of an argument is missing, JDK 17 gives null here, and later ones throw.
        try {
            factory = (String) requireNonNull(fields.get("factory", null));
            arguments = (Object[]) requireNonNull(fields.get("arguments", null));
        } catch (Exception e) {
            throw new InvalidObjectException(UNKNOWN);
        }
    }

    private Object readResolve() throws InvalidObjectException {
        try {
            return call();
        } catch (RuntimeException e) {
            throw new InvalidObjectException("The stream holds no valid " + factory + ": " + e.getMessage());
        }
    }
}
