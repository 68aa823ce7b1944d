/** Unscaled complex FFTs, in place and in natural order. {@code sign} is the sign of the exponent. */
@NullMarked
package dev.metagen.templates.fft;

import org.jspecify.annotations.NullMarked;
