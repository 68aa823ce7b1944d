/** The slow definitions of the transforms, in extended precision. */
@NullMarked
package dev.metagen.verifier.definition;

import org.jspecify.annotations.NullMarked;
