package dev.metagen.generator.loops;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.metagen.generator.emit.Guards;
import dev.metagen.generator.emit.JavaText;
import dev.metagen.generator.emit.Kernel;
import dev.metagen.generator.emit.KernelClass;
import dev.metagen.generator.emit.Literals;
import dev.metagen.generator.emit.LoopPrinter;
import dev.metagen.generator.emit.Naming;
import dev.metagen.generator.emit.ScalarDialect;
import dev.metagen.generator.emit.ScratchPools;
import dev.metagen.generator.graph.IterationGraph;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.header.OpCount;
import dev.metagen.spec.header.Routine;
import dev.metagen.spec.pass.Address;
import dev.metagen.spec.pass.Loop;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;

/**
 * Prints a class of the loop form. Each call of a pass becomes a method, whose parameters are only the values that
 * differ between its calls.
 */
public final class LoopClass {
    private final KernelSpec spec;
    private final Literals literals = new Literals();
    private final Guards guards = new Guards();
    private final TableFields tables = new TableFields();
    private final ScratchPools pools = new ScratchPools();
    private final List<MethodSpec> entries = new ArrayList<>();
    private final List<MethodSpec> helpers = new ArrayList<>();

    /** The name of each pass's method, by its parameters and its code. */
    private final Map<List<Object>, String> names = new HashMap<>();

    private final Set<List<Object>> signatures = new LinkedHashSet<>();

    private LoopClass(KernelSpec spec) {
        this.spec = spec;
    }

    public static Kernel print(Naming naming, KernelSpec spec, String javadoc, List<Program> programs) {
        Map<Routine, OpCount> costs = new LinkedHashMap<>();
        programs.forEach(program -> costs.put(program.routine(), Statement.count(program.body())));
        Header header = new Header(naming.packageName(), naming.prefix(), spec, naming.command(), costs);
        LoopClass printer = new LoopClass(spec);
        programs.forEach(printer::add);
        TypeSpec.Builder type = JavaText.type(header.simpleName(), javadoc);
        printer.literals.addTo(type);
        printer.tables.addTo(type);
        printer.pools.addTo(type);
        type.addMethods(printer.entries).addMethods(printer.helpers).addMethods(printer.guards.helpers());
        return new Kernel(
                JavaText.file(header, type),
                programs.stream()
                        .map(program -> new Kernel.Profile(program.routine(), Form.LOOPS.keyword(), null, null))
                        .toList());
    }

    private void add(Program program) {
        List<Entry> overloads = spec.entries(program.routine());
        Entry passes = spec.passes(program.routine());
        entries.add(KernelClass.overload(
                spec,
                overloads,
                0,
                program.javadoc(),
                KernelClass.withZeroOffsets(overloads.get(0), overloads.get(1))));
        entries.add(KernelClass.overload(
                spec,
                overloads,
                1,
                program.javadoc(),
                guards.statements(overloads.get(1), spec) + passes.name() + "(" + passes.arguments() + ");\n"));
        DataType type = program.routine().type();
        int place = helpers.size();
        String code = statements(program.body(), program);
        if (program.scratch() > 0) {
            ScratchPools.Pool pool = pools.scratch(type, program.scratch(), "", "Holds the data between two passes.");
            code = pool.borrowNew(Program.SCRATCH) + code + pool.giveBack(Program.SCRATCH);
        }
        helpers.add(place, method(passes.name(), passes.parameters(), code));
    }

    private String statements(List<Statement> statements, Program program) {
        return statements.stream()
                .map(statement -> statement instanceof Repeat repeat
                        ? LoopPrinter.around(List.of(repeat.loop()), statements(repeat.body(), program))
                        : call((PassCall) statement, program))
                .collect(joining());
    }

    private String call(PassCall call, Program program) {
        if (call.iterations() == 0) {
            return "";
        }
        List<Loop> loops =
                call.loops().stream().filter(loop -> loop.iterations() > 1).toList();
        Predicate<String> inner =
                name -> loops.stream().anyMatch(loop -> loop.name().equals(name));
        PassCallScope scope = new PassCallScope(program, tables);
        IterationGraph iteration = call.iteration();
        List<Address> addresses = iteration.addresses().stream()
                .map(address -> scope.within(address, inner))
                .toList();
        String code = scope.declarations()
                + LoopPrinter.print(
                        new IterationGraph(iteration.graph(), addresses),
                        loops,
                        address -> address.array().equals(PassCallScope.FACTORS)
                                && address.start().symbols().noneMatch(inner),
                        new ScalarDialect(),
                        literals,
                        scope.parameters().stream().map(Entry.Parameter::name));
        String name = names.computeIfAbsent(List.of(scope.parameters(), code), key -> {
            String free = call.name();
            List<Class<?>> types = scope.parameters().stream()
                    .<Class<?>>map(Entry.Parameter::type)
                    .toList();
            for (int copy = 2; !signatures.add(List.of(free, types)); copy++) {
                free = call.name() + "_" + copy;
            }
            helpers.add(method(free, scope.parameters(), code));
            return free;
        });
        return name + "(" + scope.arguments() + ");\n";
    }

    private static MethodSpec method(String name, List<Entry.Parameter> parameters, String code) {
        return JavaText.method(name, Modifier.PRIVATE, void.class, parameters)
                .addCode(JavaText.code(code))
                .build();
    }
}
