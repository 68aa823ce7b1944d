/** Compiles sources in memory, reads their bytecode, and calls it on guarded arrays. */
@NullMarked
package dev.metagen.verifier.run;

import org.jspecify.annotations.NullMarked;
