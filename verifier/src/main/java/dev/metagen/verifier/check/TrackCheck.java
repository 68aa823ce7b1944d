package dev.metagen.verifier.check;

import dev.metagen.verifier.definition.Matrix;
import dev.metagen.verifier.definition.TrackDefinitions;
import dev.metagen.verifier.definition.Wide;
import dev.metagen.verifier.run.Cells;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.run.GuardedArray;
import dev.metagen.verifier.spec.DataType;
import dev.metagen.verifier.spec.Direction;
import dev.metagen.verifier.spec.Pass;
import dev.metagen.verifier.spec.PassSpec;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs a pass with tracks for two vectors' worth of steps, with guards between the tracks and a random table. */
final class TrackCheck {
    private final String name;
    private final Classes.Call call;
    private final Pass pass;
    private final DataType type;
    private final boolean forward;
    private final int steps;
    /** The cells from one track's start to the next. */
    private final int spacing;

    TrackCheck(String name, Classes.Call call, PassSpec spec, DataType type, Direction direction) {
        this.name = name;
        this.call = call;
        this.pass = spec.pass();
        this.type = type;
        this.forward = direction == Direction.FORWARD;
        this.steps = 2 * spec.cells(type);
        this.spacing = 4 * steps + GuardedArray.OFFSET;
    }

    double run() {
        int tableWidth = width(Pass.Role.TABLE);
        int sources = width(Pass.Role.SOURCE);
        int targets = width(Pass.Role.TARGET);
        // Halved, since one table holds the sine of a small angle.
        double[] table = Arrays.stream(RealCheck.randomCells(new Random(steps), type, steps * tableWidth))
                .map(cell -> cell / 2)
                .toArray();
        Matrix definition = new Matrix(steps * targets, steps * sources, (output, input) -> {
                    int step = input / sources;
                    double[] basis = new double[sources];
                    basis[input % sources] = 1;
                    return output / targets != step
                            ? Wide.ZERO
                            : TrackDefinitions.step(
                                            pass,
                                            basis,
                                            Arrays.copyOfRange(table, step * tableWidth, (step + 1) * tableWidth))
                                    .get(output % targets);
                })
                .transposedIf(!forward);
        return new RealCheck(new Subject(name, type, signal -> apply(signal, table)), definition.inputs())
                .linear(definition, false);
    }

    private long[] apply(long[] signal, double[] table) {
        List<GuardedArray> arrays =
                Stream.of(Pass.Role.values()).map(this::allocate).toList();
        GuardedArray read = arrays.get((forward ? Pass.Role.SOURCE : Pass.Role.TARGET).ordinal())
                .fill(signal, 0);
        arrays.get(Pass.Role.TABLE.ordinal()).fill(Cells.of(table), 0);
        Map<String, Object> arguments = new LinkedHashMap<>();
        for (Pass.Track track : pass.tracks()) {
            arguments.put(track.array(), arrays.get(track.role().ordinal()).array());
            arguments.put(track.start(), start(track));
        }
        arguments.put("steps", steps);
        call.with(arguments.values().toArray());
        arrays.forEach(array -> array.checkGuards("a track"));
        if (!Arrays.equals(read.contents(), signal)) {
            throw new Fault("wrote to its input");
        }
        return arrays.get((forward ? Pass.Role.TARGET : Pass.Role.SOURCE).ordinal())
                .contents();
    }

    /** All tracks of one role lie in one array. Its cells are numbered step by step. */
    private GuardedArray allocate(Pass.Role role) {
        IntStream.Builder positions = IntStream.builder();
        for (int step = 0; step < steps; step++) {
            for (Pass.Track track : pass.tracks()) {
                for (int cell = 0; track.role() == role && cell < track.width(); cell++) {
                    positions.add(start(track) + step * track.step() + cell);
                }
            }
        }
        return new GuardedArray(
                type, spacing * (pass.tracks().size() + 1), positions.build().toArray());
    }

    private int start(Pass.Track track) {
        return spacing * (pass.tracks().indexOf(track) + 1);
    }

    private int width(Pass.Role role) {
        return pass.tracks().stream()
                .filter(track -> track.role() == role)
                .mapToInt(Pass.Track::width)
                .sum();
    }
}
