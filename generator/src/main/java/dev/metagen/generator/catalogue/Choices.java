package dev.metagen.generator.catalogue;

import dev.metagen.spec.transform.Size;
import java.util.List;

/**
 * How to compute a transform, as opposed to what it computes.
 *
 * @param algorithms the candidates, of which the one with the fewest operations is taken
 */
public record Choices(List<Algorithm> algorithms, boolean fused, boolean trace) {
    public List<Algorithm> algorithmsFor(int length) {
        return algorithms.stream()
                .filter(algorithm -> algorithm.lengths().test(length))
                .toList();
    }

    public boolean supports(Size size) {
        return size.lengths().stream().noneMatch(length -> algorithmsFor(length).isEmpty());
    }
}
