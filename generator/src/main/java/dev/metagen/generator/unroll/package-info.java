/** Turns a user's method into a graph, a signature and a way to call the original. */
@NullMarked
package dev.metagen.generator.unroll;

import org.jspecify.annotations.NullMarked;
