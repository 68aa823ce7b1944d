/** What each kind of class must do for all arguments, and the arguments from formulas that it does. */
@NullMarked
package dev.metagen.verifier.proof;

import org.jspecify.annotations.NullMarked;
