/** Transforms of files that are larger than memory. */
@NullMarked
package dev.metagen.internal.files;

import org.jspecify.annotations.NullMarked;
