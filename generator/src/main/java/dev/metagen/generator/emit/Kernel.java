package dev.metagen.generator.emit;

import dev.metagen.generator.graph.Constant;
import dev.metagen.generator.graph.Graph;
import dev.metagen.spec.header.OpCount;
import dev.metagen.spec.header.Routine;
import dev.metagen.verifier.SourceFile;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A printed class, with what reports say of its routines beyond the verifier's measurements. */
public record Kernel(SourceFile file, List<Profile> profiles) {
    /**
     * @param shape null for the loop form, which is no single graph
     * @param graph kept only if it is small enough to draw
     */
    public record Profile(
            Routine routine,
            String algorithm,
            @Nullable Shape shape,
            @Nullable Graph graph) {
        private static final int MAX_DRAWN_NODES = 260;

        static Profile of(Computation computation, int peakLive) {
            Graph graph = computation.graph();
            long constants = IntStream.range(0, graph.size())
                    .mapToObj(graph::constant)
                    .filter(Objects::nonNull)
                    .filter(constant -> !constant.isZero())
                    .map(Constant::abs)
                    .distinct()
                    .count();
            return new Profile(
                    computation.routine(),
                    computation.algorithm(),
                    new Shape(computation.before(), (int) constants, peakLive, graph.depth()),
                    graph.size() <= MAX_DRAWN_NODES ? graph : null);
        }
    }

    /** @param before the count as the loop wrote it */
    public record Shape(OpCount before, int constants, int peakLive, int depth) {}
}
