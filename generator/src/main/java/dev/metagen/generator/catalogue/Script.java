package dev.metagen.generator.catalogue;

/**
 * Java statements that call the reference loops on an array {@code x} of {@code n} elements.
 *
 * @param transposed whether the kernel computes the transposed matrix of what the statements do
 */
public record Script(String statements, boolean transposed) {
    public static Script of(String statements) {
        return new Script(statements, false);
    }
}
