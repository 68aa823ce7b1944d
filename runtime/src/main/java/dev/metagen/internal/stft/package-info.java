/** Transforms of the overlapping frames of a signal, and the mel bands of their spectra. */
@NullMarked
package dev.metagen.internal.stft;

import org.jspecify.annotations.NullMarked;
