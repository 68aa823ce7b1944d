/** Turns the graph of one step of a pass into the graph of a round, whose values are vectors. */
@NullMarked
package dev.metagen.generator.lanes;

import org.jspecify.annotations.NullMarked;
