/** Transforms of real signals that are built on an FFT, and the wavelet and slant transforms. */
@NullMarked
package dev.metagen.templates.real;

import org.jspecify.annotations.NullMarked;
