/** The terms in which a pass of the runtime is defined: parameters, loops, operands and one step. */
@NullMarked
package dev.metagen.spec.pass;

import org.jspecify.annotations.NullMarked;
