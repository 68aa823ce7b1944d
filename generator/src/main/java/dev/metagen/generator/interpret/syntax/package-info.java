/** Executes Java's expressions and statements. */
@NullMarked
package dev.metagen.generator.interpret.syntax;

import org.jspecify.annotations.NullMarked;
