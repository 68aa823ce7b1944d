/** Dataflow graphs with exact constants. They know nothing of Java syntax. */
@NullMarked
package dev.metagen.generator.graph;

import org.jspecify.annotations.NullMarked;
