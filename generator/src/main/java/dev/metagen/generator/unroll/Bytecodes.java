package dev.metagen.generator.unroll;

import dev.metagen.generator.source.SourceUnit;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.user.Original;
import dev.metagen.verifier.escape.EscapeAnalysis;
import java.util.Set;

/** What the unroller needs of the files and the compiler, which it does not know itself. */
public interface Bytecodes {
    /** Completes the description of an original with the files that it has used. */
    Original locate(Original call, Set<SourceUnit> used);

    EscapeAnalysis analyse(Original original, Entry entry, EscapeAnalysis.Scope scope);
}
