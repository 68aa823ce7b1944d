package dev.metagen.generator.unroll;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the user says about a method's parameters and its object. Values are Java, and may use {@code n}.
 * @param data the paths of the fields and objects that become parameters, in order
 * @param receiver empty for the default
 * @param frozen the fields that may keep the values that they have after the set-up
 */
public record Bindings(
        Map<String, String> arguments,
        Map<String, String> lengths,
        Set<String> offsets,
        Set<String> pitches,
        List<String> data,
        Map<String, String> aliases,
        String receiver,
        String setup,
        Set<String> frozen) {}
