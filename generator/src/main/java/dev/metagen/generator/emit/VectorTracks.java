package dev.metagen.generator.emit;

import dev.metagen.generator.graph.Cell;
import dev.metagen.generator.graph.Graph;
import dev.metagen.verifier.spec.Pass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Vector code for a pass with tracks. Each cell of a step gets a vector, with one step a lane. */
final class VectorTracks {
    private final List<Pass.Track> tracks;
    private final VectorCode code;
    private final Shuffles shuffles;
    private final Map<Integer, IntFunction<String>> loaded = new HashMap<>();
    private final Map<Cell, String> results = new HashMap<>();

    VectorTracks(List<Pass.Track> tracks, VectorCode code, Shuffles shuffles) {
        this.tracks = tracks;
        this.code = code;
        this.shuffles = shuffles;
    }

    /** The graph's array numbers are positions in the list of tracks. */
    void print(Graph graph) {
        code.run(graph, this::read, this::write);
    }

    private String read(Cell cell) {
        Pass.Track track = tracks.get(cell.array());
        return loaded.computeIfAbsent(
                        cell.array(),
                        key -> shuffles.fields(
                                track.width(),
                                first -> code.load(track.array(), index(track, first)),
                                lane -> place(track, lane)))
                .apply(cell.index());
    }

    private void write(Cell cell, String value) {
        results.put(cell, value);
        Pass.Track track = tracks.get(cell.array());
        List<String> fields = IntStream.range(0, track.width())
                .mapToObj(field -> results.get(new Cell(cell.array(), field)))
                .filter(Objects::nonNull)
                .toList();
        if (fields.size() == track.width()) {
            IntFunction<String> memory = shuffles.records(fields, lane -> place(track, lane));
            for (int vector = 0; vector < fields.size(); vector++) {
                code.store(memory.apply(vector), track.array(), index(track, vector * code.cells()));
            }
        }
    }

    /** Converts between a step's lane and its place in memory, in either direction. */
    private int place(Pass.Track track, int lane) {
        return track.step() > 0 ? lane : code.cells() - 1 - lane;
    }

    private String index(Pass.Track track, int cell) {
        int lowest = track.step() > 0 ? 0 : (code.cells() - 1) * track.step();
        return Places.index(track.start(), track.step(), "k", lowest + cell);
    }
}
