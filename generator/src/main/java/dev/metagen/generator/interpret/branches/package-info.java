/** Branches and array indices that depend on data. Both sides of such a branch are run, and then merged. */
@NullMarked
package dev.metagen.generator.interpret.branches;

import org.jspecify.annotations.NullMarked;
