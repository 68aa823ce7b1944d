/** The slow definitions of the transforms, in extended precision. */
@NullMarked
package dev.metagen.spec.definition;

import org.jspecify.annotations.NullMarked;
