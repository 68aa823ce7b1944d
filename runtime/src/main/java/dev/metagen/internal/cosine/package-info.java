/** The engines of the cosine and sine transforms. */
@NullMarked
package dev.metagen.internal.cosine;

import org.jspecify.annotations.NullMarked;
