/** The values of a symbolic run, the places that hold them, and the operators on them. */
@NullMarked
package dev.metagen.generator.interpret.values;

import org.jspecify.annotations.NullMarked;
