/** The metagen command. */
@NullMarked
package dev.metagen.cli;

import org.jspecify.annotations.NullMarked;
