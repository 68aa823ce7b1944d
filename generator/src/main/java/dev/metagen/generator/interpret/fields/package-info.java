/** What a call does with fields, and whether a kernel may treat their values as constants. */
@NullMarked
package dev.metagen.generator.interpret.fields;

import org.jspecify.annotations.NullMarked;
