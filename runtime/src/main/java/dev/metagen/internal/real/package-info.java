/** The engines of the real Fourier transform and the Hartley transform. */
@NullMarked
package dev.metagen.internal.real;

import org.jspecify.annotations.NullMarked;
