package dev.metagen.generator.interpret;

/**
 * A field that the method depends on or writes, and its kernel does not.
 *
 * @param field with its class
 * @param value what the kernel takes it to hold, or empty for one that the kernel leaves unwritten
 * @param path how the data option names it, or empty if that cannot take it
 * @param accepted whether the user has named it with the freeze option
 */
public record FieldNote(String field, String value, String path, boolean accepted) {
    /** How to make it data, as a sentence after another. */
    public static String offer(String path) {
        return path.isEmpty() ? "" : " To make it a parameter of the kernel, use --data " + path + ".";
    }

    public String sentence() {
        return value.isEmpty()
                ? "The kernel does not write the field " + field + ", which other code could read."
                : "The kernel takes the field " + field + " to be " + value + ", whatever other code sets it to.";
    }
}
