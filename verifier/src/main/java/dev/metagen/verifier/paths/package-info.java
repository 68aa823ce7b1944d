/** Keeps track of the paths that branches on data open in a symbolic run. */
@NullMarked
package dev.metagen.verifier.paths;

import org.jspecify.annotations.NullMarked;
