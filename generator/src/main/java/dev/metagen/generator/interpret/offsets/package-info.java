/** Indices that depend on offsets and pitches, and the blocks of arrays that they reach. */
@NullMarked
package dev.metagen.generator.interpret.offsets;

import org.jspecify.annotations.NullMarked;
