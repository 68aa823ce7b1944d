/** Turns the scalar graph of a pass's steps into the graph of one iteration, whose values are vectors. */
@NullMarked
package dev.metagen.generator.lanes;

import org.jspecify.annotations.NullMarked;
