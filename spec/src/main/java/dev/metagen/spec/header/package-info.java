/** The header of a generated file, and the spec in it that says what the class computes. */
@NullMarked
package dev.metagen.spec.header;

import org.jspecify.annotations.NullMarked;
