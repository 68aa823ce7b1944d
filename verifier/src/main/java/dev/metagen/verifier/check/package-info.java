/** The checks, one kind of class a file. */
@NullMarked
package dev.metagen.verifier.check;

import org.jspecify.annotations.NullMarked;
