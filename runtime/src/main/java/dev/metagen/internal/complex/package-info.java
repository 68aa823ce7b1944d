/** The engines of the complex Fourier transform. */
@NullMarked
package dev.metagen.internal.complex;

import org.jspecify.annotations.NullMarked;
