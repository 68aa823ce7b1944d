package dev.metagen.generator.emit;

import static java.util.Objects.requireNonNull;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.graph.Op;
import dev.metagen.verifier.spec.Direction;
import dev.metagen.verifier.spec.Pass;
import dev.metagen.verifier.spec.PassSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One step of each pass in vector code: the pass's graph in every lane, between the shuffles that feed the lanes. */
final class VectorSteps {
    private final PassSpec spec;
    private final Direction direction;
    private final VectorCode code;
    private final Places places;
    private final Shuffles shuffles;

    VectorSteps(PassSpec spec, Direction direction, VectorCode code, Places places) {
        this.spec = spec;
        this.direction = direction;
        this.code = code;
        this.places = places;
        this.shuffles = new Shuffles(code, spec.sparesShuffles());
    }

    /** @param graphs for the FFT passes, the halfcomplex DFT of a real signal for each radix */
    void print(List<Graph> graphs) {
        Graph graph = graphs.get(0);
        switch (spec.pass()) {
            case FFT_LEAF ->
                leaf(
                        graph,
                        this::load,
                        (lane, bin, value) -> code.store(value, "dst", Places.index("to" + lane, 0, "", 2 * bin)));
            case FFT_COMBINE, FFT_SPREAD_COMBINE ->
                fourier(graph, row -> twiddled(load(row), row, "w", 0), this::store);
            case FFT_WHOLE -> whole(graph, graphs.get(1));
            case WALSH_COLUMNS ->
                code.run(graph, cell -> load(cell.index()), (cell, value) -> store(cell.index(), value));
            case WALSH_RUNS ->
                code.run(graph, cell -> acrossLanes(load(cell.index())), (cell, value) -> store(cell.index(), value));
            default -> new VectorTracks(spec.pass().tracks(), code, shuffles).print(graph);
        }
    }

    private String load(int row) {
        Places.Place place = places.read(new Cell(0, row * rowCells()));
        return code.load(place.array(), place.index());
    }

    private void store(int row, String value) {
        Places.Place place = places.written(new Cell(0, row * rowCells()));
        code.store(value, place.array(), place.index());
    }

    private int rowCells() {
        return spec.pass() == Pass.WALSH_COLUMNS || spec.pass() == Pass.WALSH_RUNS ? 1 : 2;
    }

    /**
     * The DFT has real coefficients apart from one factor i. So a real DFT of whole complex vectors gives the cosine
     * sums c and the sine sums s, and bins k and -k are c + i s and c - i s.
     */
    private void fourier(Graph realDft, IntFunction<String> rows, BiConsumer<Integer, String> bins) {
        int radix = realDft.outputs().size();
        Map<Integer, String> sums = new HashMap<>();
        code.run(realDft, cell -> rows.apply(cell.index()), (cell, value) -> {
            int k = Math.min(cell.index(), radix - cell.index());
            sums.put(cell.index(), value);
            if (2 * k % radix == 0) {
                bins.accept(k, value);
            } else if (sums.containsKey(k) && sums.containsKey(radix - k)) {
                String swapped = swapParts(requireNonNull(sums.get(radix - k)));
                bins.accept(k, code.apply(Op.FMA, swapped, timesI(true), sums.get(k)));
                bins.accept(radix - k, code.apply(Op.FMA, swapped, timesI(false), sums.get(k)));
            }
        });
    }

    private String twiddled(String value, int row, String base, int first) {
        if (row == 0) {
            return value;
        }
        int place = first + (row - 1) * code.cells();
        if (spec.spreadsTwiddles()) {
            String straight = code.apply(Op.MUL, value, twiddles(base, 2 * place));
            String sines = twiddles(base, 2 * place + code.cells());
            return direction == Direction.FORWARD
                    ? code.apply(Op.FMA, swapParts(value), sines, straight)
                    : code.apply(Op.SUB, straight, code.apply(Op.MUL, swapParts(value), sines));
        }
        String factors = twiddles(base, place);
        String cross = code.apply(Op.MUL, swapParts(value), code.rearrange(factors, lane -> lane | 1));
        return code.apply(
                Op.FMA, cross, timesI(true), code.apply(Op.MUL, value, code.rearrange(factors, lane -> lane & ~1)));
    }

    private String twiddles(String base, int place) {
        return code.load("twiddles", Places.index(base, 0, "", place));
    }

    private String swapParts(String value) {
        return code.rearrange(value, lane -> lane ^ 1);
    }

    /** The signs that make swapped parts a product with i, or with -i. The inverse takes the conjugate. */
    private String timesI(boolean positive) {
        return code.signs(lane -> (lane % 2 == 0) == (positive == (direction == Direction.FORWARD)));
    }

    private void whole(Graph leaf, Graph combine) {
        int radix = spec.radix();
        int count = spec.fixedCount();
        int lanes = code.cells() / 2;
        String[][] spectra = new String[count][radix];
        IntStream.range(0, count / lanes)
                .map(group -> group * lanes)
                .forEach(first -> leaf(
                        leaf,
                        row -> code.load("src", Places.index("srcOffset", 0, "", 2 * (row * count + first))),
                        (lane, bin, value) -> spectra[first + lane][bin] = value));
        IntStream.range(0, radix / lanes)
                .map(group -> group * lanes)
                .forEach(bin -> fourier(
                        combine,
                        row -> twiddled(spectra[row][bin], row, "", 2 * bin * (count - 1)),
                        (row, value) ->
                                code.store(value, "dst", Places.index("dstOffset", 0, "", 2 * (row * radix + bin)))));
    }

    /** Takes a vector of bins, from {@code bin} on, of the column that came in a lane. */
    @FunctionalInterface
    private interface Spectra {
        void accept(int lane, int bin, String value);
    }

    /** The lanes hold columns, but each column's bins must end up side by side. */
    private void leaf(Graph realDft, IntFunction<String> rows, Spectra spectra) {
        int lanes = code.cells() / 2;
        Map<Integer, String> bins = new HashMap<>();
        fourier(realDft, rows, (k, value) -> {
            bins.put(k, value);
            int first = k - k % lanes;
            if (IntStream.range(first, first + lanes).allMatch(bins::containsKey)) {
                String[] square = shuffles.transposed(IntStream.range(first, first + lanes)
                        .mapToObj(bins::get)
                        .toArray(String[]::new));
                for (int column = 0; column < lanes; column++) {
                    spectra.accept(column, first, square[column]);
                }
            }
        });
    }

    /** The Walsh transform of one vector's own lanes. */
    private String acrossLanes(String value) {
        String result = value;
        for (int distance = 1; distance < code.cells(); distance *= 2) {
            int bit = distance;
            result = code.apply(
                    Op.FMA, result, code.signs(lane -> (lane & bit) != 0), code.rearrange(result, lane -> lane ^ bit));
        }
        return result;
    }
}
