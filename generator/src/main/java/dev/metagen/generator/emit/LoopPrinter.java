package dev.metagen.generator.emit;

import dev.metagen.generator.graph.IterationGraph;
import dev.metagen.generator.schedule.Memory;
import dev.metagen.generator.schedule.Schedule;
import dev.metagen.generator.schedule.Scheduler;
import dev.metagen.spec.pass.Address;
import dev.metagen.spec.pass.Loop;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints loops, and the graph of one iteration within them. */
public final class LoopPrinter {
    private LoopPrinter() {}

    /** @param scope the names that are taken, apart from the loops' own */
    public static String print(
            IterationGraph iteration,
            List<Loop> loops,
            Predicate<Address> isInvariant,
            Dialect dialect,
            Literals literals,
            Stream<String> scope) {
        IterationPlaces places = new IterationPlaces(iteration.addresses(), loops, isInvariant);
        List<String> taken =
                Stream.concat(scope, loops.stream().flatMap(Loop::names)).toList();
        Schedule schedule = Scheduler.schedule(iteration.graph(), Memory.UNCUT, false);
        PartPrinter printer = new PartPrinter(schedule, schedule.parts().get(0), dialect, literals, places, taken);
        String body = places.declarations() + printer.print();
        int outer = Math.max(0, loops.size() - 1);
        return places.invariants()
                + around(
                        loops.subList(0, outer),
                        printer.invariantLoads() + around(loops.subList(outer, loops.size()), body));
    }

    /** @param loops the outermost first */
    public static String around(List<Loop> loops, String body) {
        return loops.isEmpty() ? body : around(loops.get(0), around(loops.subList(1, loops.size()), body));
    }

    private static String around(Loop loop, String body) {
        String counter = loop.backsUp() ? loop.name() + "Next" : loop.name();
        String backUp = loop.backsUp()
                ? "int " + loop.name() + " = Math.min(" + counter + ", "
                        + loop.end().plus(-loop.stride()) + ");\n"
                : "";
        String digits = loop.digits().stream()
                .map(digit ->
                        "int " + digit.name() + " = " + loop.name() + (digit.weight() > 1 ? " / " + digit.weight() : "")
                                + (digit.base() > 0 ? " % " + digit.base() : "") + ";\n")
                .collect(Collectors.joining());
        return "for (int " + counter + " = 0; " + counter + " < " + loop.end() + "; " + counter
                + (loop.stride() == 1 ? "++" : " += " + loop.stride()) + ") {\n" + (backUp + digits + body).indent(4)
                + "}\n";
    }
}
