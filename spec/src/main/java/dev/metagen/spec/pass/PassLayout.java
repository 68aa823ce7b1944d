package dev.metagen.spec.pass;

import static java.util.Objects.requireNonNull;

import dev.metagen.spec.math.Polynomial;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The parameters, loops and addresses of one kernel of a pass.
 *
 * @param nests if there are several, their loops have known ends and are unrolled. An array between them that is no
 *     parameter then lives in registers
 * @param inPlace whether a caller may put the targets where the sources are
 */
public record PassLayout(Map<String, Family.Kind> parameters, List<Nest> nests, boolean inPlace) {
    /** Whether each lane has a work item of its own, so that scalar code can do the lanes one after the other. */
    public boolean hasFallback() {
        return nests.size() == 1 && lanes() > 1;
    }

    /** The layout of the scalar fallback of this vector kernel. */
    public PassLayout fallback() {
        return new PassLayout(parameters, List.of(nests.get(0).scalar()), inPlace);
    }

    /** How many work items one iteration does. */
    public int lanes() {
        return nests.get(0).lanes();
    }

    /** Whether its results are quadratic in the data, and not linear. */
    public boolean isQuadratic() {
        return nests.stream()
                .flatMap(nest -> nest.stages().stream())
                .anyMatch(stage -> stage.step().quadratic());
    }

    /** The first step whose table holds twiddles, if there is one. */
    public Optional<Stage> twiddledStage() {
        return nests.stream()
                .flatMap(nest -> nest.stages().stream())
                .filter(stage -> !stage.factors().isEmpty())
                .findFirst();
    }

    /**
     * The form in which the runtime learns how to fill the twiddle table: the width of a row, and then the {@link Factor#encoded}
     * cells of one twiddle.
     */
    public double[] twiddleFormat() {
        return twiddledStage()
                .map(stage -> DoubleStream.concat(
                                DoubleStream.of(stage.table().get(0).width()),
                                stage.step().twiddle().stream().flatMapToDouble(Factor::encoded))
                        .toArray())
                .orElse(new double[] {1});
    }

    /** The loops of the printed method, the outermost first. */
    public List<Loop> loops() {
        return nests.size() == 1 ? nests.get(0).vectorLoops() : List.of();
    }

    /** What one iteration of those loops does, in order. */
    public List<Body> bodies() {
        return nests.size() == 1
                ? List.of(new Body(nests.get(0), Map.of()))
                : nests.stream()
                        .flatMap(nest -> iterations(nest.vectorLoops(), Map.of()).stream()
                                .map(values -> new Body(nest, constants(values))))
                        .toList();
    }

    /** The arguments and the loops' variables, in each iteration of one call. */
    public List<Map<String, Long>> iterations(Map<String, Long> arguments) {
        return iterations(loops(), arguments);
    }

    /** Whether this cell is the same in all iterations of the innermost loop. If it belongs to a table, it is read before that loop. */
    public boolean isInvariant(Address cell) {
        List<Loop> loops = loops();
        if (loops.isEmpty() || cell.lookup() != null) {
            return false;
        }
        Loop innermost = loops.get(loops.size() - 1);
        return cell.start()
                .plus(cell.offset())
                .symbols()
                .noneMatch(innermost.names().toList()::contains);
    }

    public boolean isInMemory(Address address) {
        return parameters.containsKey(address.array());
    }

    private static List<Map<String, Long>> iterations(List<Loop> loops, Map<String, Long> arguments) {
        Stream<Map<String, Long>> iterations = Stream.of(arguments);
        for (Loop loop : loops) {
            iterations = iterations.flatMap(loop::items);
        }
        return iterations.toList();
    }

    private static Map<String, Polynomial> constants(Map<String, Long> values) {
        return values.keySet().stream()
                .collect(Collectors.toMap(name -> name, name -> Polynomial.of(requireNonNull(values.get(name)))));
    }
}
