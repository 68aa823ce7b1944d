/** The methods that the interpreter knows without their source. */
@NullMarked
package dev.metagen.generator.interpret.library;

import org.jspecify.annotations.NullMarked;
