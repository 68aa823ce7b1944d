package dev.metagen.verifier.proof;

import dev.metagen.verifier.formula.Condition;
import dev.metagen.verifier.formula.Facts;
import dev.metagen.verifier.formula.Formula;
import dev.metagen.verifier.formula.Polynomial;
import dev.metagen.verifier.formula.Terms;
import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Fault;
import dev.metagen.verifier.spec.DataType;
import dev.metagen.verifier.spec.Direction;
import dev.metagen.verifier.spec.Entry;
import dev.metagen.verifier.spec.Pass;
import dev.metagen.verifier.spec.PassSpec;
import dev.metagen.verifier.spec.Routine;
import dev.metagen.verifier.symbolic.KernelMachine;
import dev.metagen.verifier.symbolic.Script;
import dev.metagen.verifier.symbolic.Step;
import dev.metagen.verifier.symbolic.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.tree.analysis.Value;

/**
 * Reads one of the runtime's passes for all offsets and counts at once. Its loops must be the stated ones, and each
 * round must apply one map, linear in the data, to the stated cells.
 */
public final class PassProof {
    /** No count that fits an array makes an index overflow, so the proof need not look further. */
    private static final int MAX_NUMBER = 1 << 26;

    private final PassSpec spec;
    private final DataType type;
    private final boolean forward;
    private final int cells;
    private final int lanes;
    private final Polynomial count;
    private final Terms terms = new Terms();
    private final Script script = new Script();
    private final Step step = new Step(terms);
    private final Set<Polynomial> starts = new HashSet<>();
    private int data;

    private PassProof(PassSpec spec, Routine routine) {
        this.spec = spec;
        type = routine.type();
        forward = routine.direction() == Direction.FORWARD;
        cells = spec.cells(type);
        lanes = spec.lanes(type);
        count = spec.fixedCount() > 0 ? Polynomial.of(spec.fixedCount()) : Polynomial.symbol("count");
    }

    /** The formula of one round. Its inputs are the data of the smallest call, and then that call's table. */
    public static Formula read(Bytecode code, PassSpec spec, Routine routine) {
        PassProof proof = new PassProof(spec, routine);
        proof.stateScript();
        Facts facts = new Facts();
        Entry entry = spec.entries(routine).get(0);
        new KernelMachine(code, proof.terms, facts, proof.script, false)
                .read(
                        entry,
                        entry.parameters().stream()
                                .map(parameter -> proof.argument(parameter, facts))
                                .toList());
        if (facts.refusesAny()) {
            throw new Fault("refuses some calls, but a pass has no guards");
        }
        Formula formula = proof.step.formula(output -> true);
        Degrees.requireLinear(formula, proof.data, term -> false);
        return formula;
    }

    private Value argument(Entry.Parameter parameter, Facts facts) {
        String name = parameter.name();
        if (!parameter.type().isArray()) {
            return Values.index(facts.declare(name, 0, MAX_NUMBER));
        }
        return name.equals("starts")
                ? script.table(name, starts)
                : script.array(parameter.type(), StatedGuards.length(facts, name), name);
    }

    private void stateScript() {
        Polynomial blocks = Polynomial.symbol("blocks");
        Polynomial offset = Polynomial.symbol("offset");
        int radix = spec.radix();
        switch (spec.pass()) {
            case FFT_LEAF -> loop(count, lanes, this::leaf);
            case FFT_COMBINE, FFT_SPREAD_COMBINE ->
                loop(
                        blocks,
                        1,
                        block -> loop(
                                count.times(2),
                                2 * lanes,
                                k -> twiddled(
                                        block.times(count).times(2L * radix).plus(k),
                                        radix,
                                        2 * lanes,
                                        count.times(2),
                                        k.times(radix - 1),
                                        (radix - 1) * 2 * lanes)));
            case FFT_WHOLE ->
                twiddled(
                        Polynomial.ZERO,
                        1,
                        2 * spec.size().points(),
                        Polynomial.ZERO,
                        Polynomial.ZERO,
                        2 * radix * (spec.fixedCount() - 1));
            case WALSH_COLUMNS ->
                loop(
                        blocks,
                        1,
                        block -> loop(
                                count,
                                cells,
                                k -> inPlace(matrix(
                                        "data",
                                        offset.plus(block.times(count).times(radix))
                                                .plus(k),
                                        radix,
                                        cells,
                                        count))));
            case WALSH_RUNS ->
                loop(
                        blocks,
                        1,
                        block -> inPlace(run("data", offset.plus(block.times((long) radix * cells)), radix * cells)));
            default -> loop(Polynomial.symbol("steps"), cells, this::tracks);
        }
    }

    /** The body takes a variable that goes from 0 up to the end. */
    private void loop(Polynomial end, int by, Consumer<Polynomial> body) {
        script.loop(round -> Condition.less(round.times(by), end), round -> body.accept(round.times(by)));
    }

    private void leaf(Polynomial next) {
        // The last vector goes back, so as not to pass the end of the row.
        Polynomial column = lanes == 1 || count.isConstant() ? next : Polynomial.call("min", next, count.plus(-lanes));
        List<Step.Address> written = new ArrayList<>();
        for (int lane = 0; lane < lanes; lane++) {
            Polynomial place = Polynomial.symbol("first").plus(column).plus(lane);
            starts.add(place);
            written.addAll(run(
                    "dst", Polynomial.symbol("dstOffset").plus(Polynomial.call("starts", place)), 2 * spec.radix()));
        }
        state(
                matrix(
                        "src",
                        Polynomial.symbol("srcOffset").plus(column.times(2)),
                        spec.radix(),
                        2 * lanes,
                        count.times(2)),
                List.of(),
                written);
    }

    private void twiddled(
            Polynomial start, int rows, int width, Polynomial row, Polynomial firstTwiddle, int twiddles) {
        int spread = spec.spreadsTwiddles() ? 2 : 1;
        step.allowInPlace();
        state(
                matrix("src", Polynomial.symbol("srcOffset").plus(start), rows, width, row),
                run("twiddles", firstTwiddle.times(spread), twiddles * spread),
                matrix("dst", Polynomial.symbol("dstOffset").plus(start), rows, width, row));
    }

    private void inPlace(List<Step.Address> places) {
        state(places, List.of(), places);
    }

    private void tracks(Polynomial first) {
        state(
                along(forward ? Pass.Role.SOURCE : Pass.Role.TARGET, first),
                along(Pass.Role.TABLE, first),
                along(forward ? Pass.Role.TARGET : Pass.Role.SOURCE, first));
    }

    private List<Step.Address> along(Pass.Role role, Polynomial first) {
        List<Step.Address> places = new ArrayList<>();
        for (int lane = 0; lane < cells; lane++) {
            for (Pass.Track track : spec.pass().tracks()) {
                if (track.role() == role) {
                    places.addAll(run(
                            track.array(),
                            Polynomial.symbol(track.start())
                                    .plus(first.plus(lane).times(track.step())),
                            track.width()));
                }
            }
        }
        return places;
    }

    private void state(List<Step.Address> read, List<Step.Address> table, List<Step.Address> written) {
        data = read.size();
        Stream.concat(read.stream(), table.stream()).forEach(place -> step.reads(place, type));
        written.forEach(step::writes);
        script.add(step);
    }

    private static List<Step.Address> run(String array, Polynomial start, int length) {
        return matrix(array, start, 1, length, Polynomial.ZERO);
    }

    private static List<Step.Address> matrix(String array, Polynomial start, int rows, int width, Polynomial row) {
        return IntStream.range(0, rows * width)
                .mapToObj(cell -> new Step.Address(
                        array, start.plus(row.times(cell / width)).plus(cell % width)))
                .toList();
    }
}
