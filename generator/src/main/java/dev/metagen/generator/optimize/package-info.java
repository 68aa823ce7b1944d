/** Rewrites that make a graph cheaper. Each is a function from graph to graph. */
@NullMarked
package dev.metagen.generator.optimize;

import org.jspecify.annotations.NullMarked;
