/**
 * The reference loops of the steps from which the runtime's passes are composed. Each works in place on the cells {@code x}. A step may
 * also be given its {@code table}, the {@code sign} of the exponent, whether the code will use {@code fused} multiply-adds, and for
 * residues whether it is {@code transposed}.
 */
@NullMarked
package dev.metagen.templates.steps;

import org.jspecify.annotations.NullMarked;
