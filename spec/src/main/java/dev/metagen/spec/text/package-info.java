/** Keywords, the fields of a header, and the exception for bad input. */
@NullMarked
package dev.metagen.spec.text;

import org.jspecify.annotations.NullMarked;
