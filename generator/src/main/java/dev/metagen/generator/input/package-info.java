/** Finds and reads the users' files and libraries. */
@NullMarked
package dev.metagen.generator.input;

import org.jspecify.annotations.NullMarked;
