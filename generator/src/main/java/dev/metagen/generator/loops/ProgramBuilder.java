package dev.metagen.generator.loops;

import static java.util.Objects.requireNonNull;

import dev.metagen.generator.graph.Graph;
import dev.metagen.generator.passes.PassGraphs;
import dev.metagen.spec.header.PassSpec;
import dev.metagen.spec.math.Polynomial;
import dev.metagen.spec.pass.Address;
import dev.metagen.spec.pass.Factor;
import dev.metagen.spec.pass.Family;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.pass.Operand;
import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.pass.PassLayout;
import dev.metagen.spec.passes.RealPasses;
import dev.metagen.spec.passes.Steps;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Size;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes the parts of one program, and keeps track of its tables and its scratch. */
final class ProgramBuilder {
    private final PassGraphs graphs;
    private final boolean fused;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Deque<Loop> around = new ArrayDeque<>();
    private int scratch;

    ProgramBuilder(PassGraphs graphs, boolean fused) {
        this.graphs = graphs;
        this.fused = fused;
    }

    /** Java for the cells of a table, if the twiddle's angle is k n-ths of a turn. */
    static Stream<String> values(List<Factor> factors, Polynomial k, int n) {
        return factors.stream().map(factor -> {
            String term = (factor.sign() < 0 ? "-" : "") + (factor.sine() ? "sin(" : "cos(")
                    + k.times(factor.multiple()) + ", " + n + ")";
            return (factor.constant() == 0 ? term : "(" + factor.constant() + " + " + term + ")")
                    + (factor.divisor() == 1 ? "" : " / " + factor.divisor());
        });
    }

    /** The two cells of exp(-2 pi i k / n). */
    static Stream<String> root(Polynomial k, int n) {
        return values(Steps.TWIDDLE.twiddle(), k, n);
    }

    /** The table that a pass states for one step, if the twiddle's angle is k n-ths of a turn. */
    static Stream<String> twiddles(Pass pass, Size size, Polynomial k, int n) {
        return values(layout(pass, size).twiddledStage().orElseThrow().factors(), k, n);
    }

    static Loop loop(String variable, int iterations) {
        return Loop.over(variable, Polynomial.of(iterations));
    }

    @SafeVarargs
    static List<Statement> inTurn(List<? extends Statement>... parts) {
        List<Statement> all = new ArrayList<>();
        for (List<? extends Statement> part : parts) {
            all.addAll(part);
        }
        return all;
    }

    List<Table> tables() {
        return List.copyOf(tables.values());
    }

    int scratchCells() {
        return scratch;
    }

    /** Cells that nothing else in the program uses. */
    Place scratch(int cells) {
        scratch += cells;
        return new Place(Program.SCRATCH, Polynomial.of(scratch - cells));
    }

    /** @param body gets the number of the iteration */
    List<Statement> repeat(String variable, int iterations, Function<Polynomial, List<Statement>> body) {
        if (iterations == 1) {
            return body.apply(Polynomial.ZERO);
        }
        Loop loop = loop(variable, iterations);
        around.addLast(loop);
        List<Statement> statements = body.apply(loop.variable());
        around.removeLast();
        return List.of(new Repeat(loop, statements));
    }

    /**
     * A call of one of the runtime's passes, in scalar code.
     *
     * @param conjugate whether it is the inverse, for a pass that has a conjugate one
     * @param arguments as its kernel takes them: names of arrays, and numbers. A place stands for its array and its offset
     */
    PassCall call(Pass pass, Size size, boolean conjugate, Object... arguments) {
        PassLayout layout = layout(pass, size);
        Iterator<Object> given = Stream.of(arguments)
                .flatMap(argument -> argument instanceof Place place
                        ? Stream.of(place.array(), place.at())
                        : Stream.of(argument instanceof Integer number ? Polynomial.of(number) : argument))
                .iterator();
        Map<String, String> arrays = new HashMap<>();
        Map<String, Polynomial> numbers = new HashMap<>();
        layout.parameters().forEach((name, kind) -> {
            if (kind == Family.Kind.NUMBER) {
                numbers.put(name, (Polynomial) given.next());
            } else {
                arrays.put(name, (String) given.next());
            }
        });
        Function<Operand.Role, List<Address>> cells = role -> layout.bodies().get(0).addresses(role, 0).stream()
                .map(address -> address.with(numbers).in(name -> requireNonNull(arrays.get(name))))
                .toList();
        String name = pass.name();
        return new PassCall(
                Character.toLowerCase(name.charAt(0))
                        + name.substring(1)
                        + (size.points() > 1 ? size : "")
                        + (conjugate ? "Back" : ""),
                layout.loops().stream().map(loop -> loop.with(numbers)).toList(),
                step(pass, size, conjugate),
                cells.apply(Operand.Role.SOURCE),
                cells.apply(Operand.Role.TABLE),
                cells.apply(Operand.Role.TARGET));
    }

    /** The steps of a pass, for a call that has other addresses than the pass's own. */
    Graph step(Pass pass, Size size, boolean conjugate) {
        return graphs.steps(
                layout(pass, size).nests().get(0), conjugate ? Pass.Inverse.CONJUGATE : Pass.Inverse.NONE, fused);
    }

    /** The step that some statements make of the reference loops. */
    Graph step(String statements, int cells) {
        return graphs.step(statements, cells);
    }

    /** Writes the sum and the difference of two cells. */
    PassCall butterfly(String name, List<Loop> loops, List<Address> sources, List<Address> targets) {
        return new PassCall(
                name, loops, step(RealPasses.WALSH_COLUMNS, Size.of(2), false), sources, List.of(), targets);
    }

    /**
     * Defines the value of each cell in a call's table, in terms of its loops and the loops around it. Returns the
     * call.
     */
    PassCall withTable(PassCall call, Stream<String> values) {
        List<Polynomial> cells = call.factors().stream()
                .map(address -> address.index(lookup -> Polynomial.ZERO))
                .toList();
        List<Loop> loops = Stream.concat(around.stream(), call.loops().stream())
                .filter(loop -> cells.get(0).symbols().anyMatch(loop.name()::equals))
                .toList();
        add(new Table(call.factors().get(0).array(), false, loops, cells, values.toList()));
        return call;
    }

    /** Returns its name. */
    String offsets(String name, List<Loop> loops, Polynomial cell, String value) {
        add(new Table(name, true, loops, List.of(cell), List.of(value)));
        return name;
    }

    private void add(Table table) {
        if (table.loops().stream().allMatch(loop -> loop.iterations() > 0)) {
            tables.put(table.name(), table);
        }
    }

    private static PassLayout layout(Pass pass, Size size) {
        return pass.layout(new PassSpec(pass, size, 0).shape(DataType.DOUBLE));
    }
}
