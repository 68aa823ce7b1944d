/** Prints schedules as Java classes, in scalar code or for the Vector API. */
@NullMarked
package dev.metagen.generator.emit;

import org.jspecify.annotations.NullMarked;
