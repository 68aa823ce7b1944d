/** Runs Java with some values unknown, and records what is done to those as a graph. */
@NullMarked
package dev.metagen.generator.interpret;

import org.jspecify.annotations.NullMarked;
