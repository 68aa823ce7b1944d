/** Writes an output folder, whole or not at all. */
@NullMarked
package dev.metagen.generator.output;

import org.jspecify.annotations.NullMarked;
