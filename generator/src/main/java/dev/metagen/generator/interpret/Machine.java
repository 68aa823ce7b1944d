package dev.metagen.generator.interpret;

import dev.metagen.generator.graph.GraphBuilder;
import dev.metagen.generator.interpret.branches.Branches;
import dev.metagen.generator.interpret.branches.Conditions;
import dev.metagen.generator.interpret.branches.DataChecks;
import dev.metagen.generator.interpret.branches.Lookups;
import dev.metagen.generator.interpret.branches.Merges;
import dev.metagen.generator.interpret.branches.Paths;
import dev.metagen.generator.interpret.fields.AccessLog;
import dev.metagen.generator.interpret.fields.TaintedState;
import dev.metagen.generator.interpret.library.ArrayIntrinsics;
import dev.metagen.generator.interpret.library.FieldAccessors;
import dev.metagen.generator.interpret.library.Intrinsics;
import dev.metagen.generator.interpret.library.LogCalls;
import dev.metagen.generator.interpret.offsets.Bounds;
import dev.metagen.generator.interpret.offsets.OffsetHints;
import dev.metagen.generator.interpret.syntax.Calls;
import dev.metagen.generator.interpret.syntax.Construction;
import dev.metagen.generator.interpret.syntax.Expressions;
import dev.metagen.generator.interpret.syntax.Handlers;
import dev.metagen.generator.interpret.syntax.Implicits;
import dev.metagen.generator.interpret.syntax.Initializers;
import dev.metagen.generator.interpret.syntax.Loops;
import dev.metagen.generator.interpret.syntax.Names;
import dev.metagen.generator.interpret.syntax.Patterns;
import dev.metagen.generator.interpret.syntax.Statements;
import dev.metagen.generator.interpret.syntax.StaticTypes;
import dev.metagen.generator.interpret.syntax.Statics;
import dev.metagen.generator.interpret.syntax.Switches;
import dev.metagen.generator.interpret.values.ArrayValue;
import dev.metagen.generator.interpret.values.Conversions;
import dev.metagen.generator.interpret.values.Identity;
import dev.metagen.generator.interpret.values.Operators;
import dev.metagen.generator.interpret.values.Ranges;
import dev.metagen.generator.interpret.values.Reals;
import dev.metagen.generator.interpret.values.Symbols;
import dev.metagen.generator.source.ArrayType;
import dev.metagen.generator.source.FieldUses;

/** The parts of one run, which call each other through here. */
public final class Machine {
    public final GraphBuilder graph = new GraphBuilder();
    public final Fidelity fidelity;
    public final Limits limits;
    public final Tracer tracer;
    public final FieldUses fieldUses;
    public final Freeze freeze;
    public final Ranges ranges = new Ranges(graph);
    public final OffsetHints offsetHints = new OffsetHints(graph);
    public final LogCalls logCalls = new LogCalls(this);
    public final Findings findings = new Findings();
    public final AccessLog accessLog = new AccessLog(this);
    public final Paths paths = new Paths(this);
    public final Merges merges = new Merges(this);
    public final Conditions conditions = new Conditions(this);
    public final Branches branches = new Branches(this);
    public final DataChecks checks = new DataChecks(this);
    public final Lookups lookups = new Lookups(this);
    public final Patterns patterns = new Patterns(this);
    public final TaintedState taintedState = new TaintedState(this);
    public final Implicits implicits = new Implicits(this);
    public final FieldAccessors accessors = new FieldAccessors(this);
    public final Initializers initializers = new Initializers(this);
    public final Identity identity = new Identity(this);
    public final Handlers handlers = new Handlers(this);
    public final Bounds bounds = new Bounds(this);
    public final Symbols symbols = new Symbols(this);
    public final Reals reals = new Reals(this);
    public final Conversions conversions = new Conversions(this);
    public final Operators operators = new Operators(this);
    public final Statements statements = new Statements(this);
    public final Loops loops = new Loops(this);
    public final Switches switches = new Switches(this);
    public final Expressions expressions = new Expressions(this);
    public final Names names = new Names(this);
    public final StaticTypes staticTypes = new StaticTypes(this);
    public final Calls calls = new Calls(this);
    public final Construction construction = new Construction(this);
    public final Statics statics = new Statics(this);
    public final Intrinsics intrinsics = new Intrinsics(this);
    public final ArrayIntrinsics arrays = new ArrayIntrinsics(this);

    Machine(Fidelity fidelity, boolean trace, FieldUses fieldUses, Freeze freeze) {
        this.freeze = freeze;
        this.fieldUses = fieldUses;
        this.fidelity = fidelity;
        this.limits = new Limits(fidelity == Fidelity.IDEAL);
        this.tracer = new Tracer(trace);
    }

    public ArrayValue newArray(ArrayType type, int length) {
        if (length < 0) {
            throw Refusal.thrown("NegativeArraySizeException (" + length + ")");
        }
        limits.allocate(length + 1L);
        return new ArrayValue(type, length, this);
    }
}
