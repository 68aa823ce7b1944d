package dev.metagen.generator.unroll;

import dev.metagen.generator.interpret.Freeze;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the user says about a method's parameters and its object. Values are Java, and may use {@code n}.
 * @param data the paths of the fields and objects that become parameters, in order
 * @param receiver empty for the default
 *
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
        Freeze freeze) {
    /** The same, as if the user had added these to the data option and the freeze option. */
    Bindings with(Collection<String> moreData, Collection<String> moreFrozen) {
        return new Bindings(
                arguments,
                lengths,
                offsets,
                pitches,
                Stream.concat(data.stream(), moreData.stream()).toList(),
                aliases,
                receiver,
                setup,
                new Freeze(
                        Stream.concat(freeze.names().stream(), moreFrozen.stream())
                                .collect(Collectors.toSet()),
                        freeze.values()));
    }
}
