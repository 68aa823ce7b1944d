package dev.metagen.generator.interpret;

import dev.metagen.generator.graph.GraphBuilder;
import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.Mentions;

/** The parts of one run, which call each other through here. */
final class Machine {
    final GraphBuilder graph = new GraphBuilder();
    final Fidelity fidelity;
    final Limits limits;
    final Tracer tracer;
    final Mentions mentions;
    final Freeze freeze;
    final Ranges ranges = new Ranges(graph);
    final OffsetHints offsetHints = new OffsetHints(graph);
    final LogCalls logCalls = new LogCalls(this);
    final Findings findings = new Findings();
    final Journal journal = new Journal(this);
    final Paths paths = new Paths(this);
    final Merges merges = new Merges(this);
    final Conditions conditions = new Conditions(this);
    final Branches branches = new Branches(this);
    final DataChecks checks = new DataChecks(this);
    final Lookups lookups = new Lookups(this);
    final Patterns patterns = new Patterns(this);
    final Spoilage spoilage = new Spoilage(this);
    final Implicits implicits = new Implicits(this);
    final Wires wires = new Wires(this);
    final Initializers initializers = new Initializers(this);
    final Identity identity = new Identity(this);
    final Handlers handlers = new Handlers(this);
    final Bounds bounds = new Bounds(this);
    final Symbols symbols = new Symbols(this);
    final Reals reals = new Reals(this);
    final Conversions conversions = new Conversions(this);
    final Operators operators = new Operators(this);
    final Statements statements = new Statements(this);
    final Loops loops = new Loops(this);
    final Switches switches = new Switches(this);
    final Expressions expressions = new Expressions(this);
    final Names names = new Names(this);
    final StaticTypes staticTypes = new StaticTypes(this);
    final Calls calls = new Calls(this);
    final Construction construction = new Construction(this);
    final Statics statics = new Statics(this);
    final Intrinsics intrinsics = new Intrinsics(this);
    final ArrayIntrinsics arrays = new ArrayIntrinsics(this);

    Machine(Fidelity fidelity, boolean trace, Mentions mentions, Freeze freeze) {
        this.freeze = freeze;
        this.mentions = mentions;
        this.fidelity = fidelity;
        this.limits = new Limits(fidelity == Fidelity.IDEAL);
        this.tracer = new Tracer(trace);
    }

    ArrayValue newArray(ArrayType type, int length) {
        if (length < 0) {
            throw Refusal.thrown("NegativeArraySizeException (" + length + ")");
        }
        limits.allocate(length + 1L);
        return new ArrayValue(type, length, this);
    }
}
