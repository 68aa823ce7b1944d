package dev.metagen.generator.passes;

import dev.metagen.generator.catalogue.Templates;
import dev.metagen.generator.graph.IterationGraph;
import dev.metagen.generator.lanes.ScalarFallback;
import dev.metagen.spec.header.PassSpec;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.pass.Nest;
import dev.metagen.spec.pass.Part;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.pass.PassShape;
import dev.metagen.spec.text.InputException;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Direction;
import dev.metagen.verifier.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes the classes of one pass at one size: a kernel for each width, cut into parts if it is too long, and their scalar fallbacks. */
public final class PassKernels {
    /** HotSpot cannot shuffle a vector of so few cells in registers. */
    private static final int UNSHUFFLED_CELLS = 2;

    private static final int NARROWEST_BITS = 128;

    private final PassGraphs graphs;
    private final C1Limit limit;
    private final Map<List<Object>, IterationGraph> iterations = new HashMap<>();
    private final Map<PassSpec, PassClass> classes = new LinkedHashMap<>();

    public PassKernels(Templates templates, C1Limit limit) {
        this.graphs = new PassGraphs(templates);
        this.limit = limit;
    }

    /** Adds the routines for one width and type, if that is a kernel worth having. */
    public void add(PassSpec spec, DataType type) {
        List<Routine> routines = Stream.of(Direction.values())
                .filter(direction ->
                        direction == Direction.FORWARD || spec.pass().inverse() != Pass.Inverse.NONE)
                .map(direction -> new Routine(direction, type))
                .toList();
        if (spec.vector() && !suitsVectors(spec, routines.get(0))) {
            return;
        }
        for (Part part : parts(spec, routines)) {
            PassSpec kernel = spec.cut(part);
            for (Routine routine : routines) {
                IterationGraph iteration = iteration(kernel, routine);
                PassLayout layout = kernel.layout(routine);
                classes.computeIfAbsent(kernel, PassClass::new).add(routine, iteration);
                if (layout.hasFallback()) {
                    classes.computeIfAbsent(kernel.asFallback(), PassClass::new)
                            .add(routine, ScalarFallback.of(iteration, layout));
                }
            }
        }
    }

    public List<SourceFile> files(String packageName) {
        return classes.values().stream()
                .map(printer -> printer.finish(packageName))
                .toList();
    }

    private static boolean suitsVectors(PassSpec spec, Routine routine) {
        PassShape shape = spec.shape(routine.type());
        List<Nest> nests = spec.layout(routine).nests();
        // A built-in count only makes a loop faster, and few of the runtime's users have the narrowest vectors.
        boolean dispensable = shape.count() > 0 && shape.bits() == NARROWEST_BITS && nests.size() == 1;
        return routine.type().isFloating()
                && shape.cells() != UNSHUFFLED_CELLS
                && !dispensable
                && nests.stream().allMatch(Nest::fillsVectors);
    }

    /** As few parts as fit. None for a pass that keeps its data in registers, since that is of no use once it is cut. */
    private List<Part> parts(PassSpec spec, List<Routine> routines) {
        PassLayout layout = spec.layout(routines.get(0));
        if (fits(spec, routines)) {
            return List.of(Part.WHOLE);
        }
        List<Part> parts = new ArrayList<>();
        int places = Part.places(layout);
        for (int first = 0;
                first < places && layout.nests().size() == 1;
                first = parts.get(parts.size() - 1).end()) {
            int end = first == 0 ? places - 1 : places;
            while (end > first && !fits(spec.cut(new Part(first, end)), routines)) {
                end--;
            }
            if (end == first) {
                throw new InputException(
                        spec.simpleName("")
                                + " is too long for the JIT, and cannot be cut into parts that fit. Choose a smaller radix, or shorter steps.");
            }
            parts.add(new Part(first, end));
        }
        return parts;
    }

    private boolean fits(PassSpec spec, List<Routine> routines) {
        return !spec.vector()
                || routines.stream()
                        .allMatch(
                                routine -> limit.allows(iteration(spec, routine).graph()));
    }

    private IterationGraph iteration(PassSpec spec, Routine routine) {
        return iterations.computeIfAbsent(List.of(spec, routine), key -> graphs.iteration(spec, routine));
    }
}
