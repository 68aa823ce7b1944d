/** A pass as data: its loops, operands, steps and twiddle tables. The generator prints it, and the verifier checks the result against it. */
@NullMarked
package dev.metagen.spec.pass;

import org.jspecify.annotations.NullMarked;
