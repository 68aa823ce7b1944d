/**
 * One step of each of the runtime's passes. A class's public methods are its stages, which run in order on the cells
 * {@code x}. They may also ask, by name, for the {@code table}, for the {@code sign} of the exponent, and whether the code
 * will be {@code fused}. Vector code for complex numbers needs the products with the table in a stage of their own.
 * A modular step works on longs, and is asked whether it is {@code transposed}.
 */
@NullMarked
package dev.metagen.templates.passes;

import org.jspecify.annotations.NullMarked;
