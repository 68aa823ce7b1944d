package dev.metagen.generator.interpret;

/**
 * A field that the method depends on or writes, and its kernel does not.
 *
 * @param field with its class
 * @param value what the kernel takes it to hold, or empty for one that the kernel leaves unwritten
 * @param accepted whether the user has named it with the freeze option
 */
public record FieldNote(String field, String value, boolean accepted) {
    public String sentence() {
        return value.isEmpty()
                ? "The kernel does not write the field " + field + ", which other code could read."
                : "The kernel takes the field " + field + " to be " + value + ", whatever other code sets it to.";
    }
}
